package org.gscsweep.driver.point;

import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.SequenceText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.jspecify.annotations.Nullable;

/** One thing to solve: a template, and a value of each condition, NaN where it does not apply. */
public final class Point {
    private final PointTemplate template;
    private final double[] conditions;

    Point(PointTemplate template, double[] conditions) {
        this.template = template;
        this.conditions = conditions;
    }

    /** The open homopolymer with this many monomers, and the conditions and search of a stored GSC point. */
    public static Point openChain(int monomers, Function<Parameter, @Nullable Object> columns) {
        Object search = Objects.requireNonNull(columns.apply(Parameter.SEARCH));
        PointTemplate template = PointTemplate.of(
                Map.of(
                        Parameter.ARCHITECTURE,
                        "open",
                        Parameter.N,
                        monomers,
                        Parameter.METHOD,
                        "gsc",
                        Parameter.SEARCH,
                        search),
                null,
                null);
        return of(template, columns);
    }

    /** A template under the conditions of a stored row. */
    static Point of(PointTemplate template, Function<Parameter, @Nullable Object> columns) {
        double[] values = new double[Parameter.CONDITIONS.size()];
        for (Parameter condition : Parameter.CONDITIONS) {
            double absent = template.uses(condition) ? condition.conditionDefault() : Double.NaN;
            values[condition.slot()] = columns.apply(condition) instanceof Number n ? n.doubleValue() : absent;
        }
        return new Point(template, values);
    }

    public PointTemplate template() {
        return template;
    }

    double[] conditions() {
        return conditions;
    }

    public double number(Parameter condition) {
        return conditions[condition.slot()];
    }

    public Point with(Parameter condition, double value) {
        double[] changed = conditions.clone();
        changed[condition.slot()] = value;
        return new Point(template, changed);
    }

    /** As stored: null where the parameter does not apply, and for an infinite Debye length. */
    public @Nullable Object column(Parameter parameter) {
        if (!parameter.isCondition()) {
            return template.value(parameter);
        }
        double value = number(parameter);
        if (!Double.isFinite(value)) {
            return null;
        }
        if (parameter.type() == ValueType.INTEGER) {
            return (int) value;
        }
        return value;
    }

    public String id() {
        return PointId.of(this::column);
    }

    public Polymer polymer() {
        Polymer.Builder builder = Polymer.on(template.topology())
                .springConstant(number(Parameter.KAPPA))
                .stiffness(number(Parameter.STIFFNESS))
                .attraction(number(Parameter.U0))
                .bjerrumLength(number(Parameter.BJERRUM))
                .debyeLength(number(Parameter.DEBYE));
        if (template.uses(Parameter.A)) {
            builder.packingFactor(number(Parameter.A));
        }
        Composition composition = template.composition();
        if (composition == null) {
            builder.monomer(Monomer.STANDARD.withCharge(number(Parameter.CHARGE)));
        } else {
            composition.applyTo(builder);
        }
        return builder.build();
    }

    /** The parameters that differ from their defaults, as {@code key=value} words. */
    public static String describe(Function<Parameter, @Nullable Object> columns) {
        StringJoiner words = new StringJoiner(" ");
        for (Parameter parameter : Parameter.values()) {
            Object value = columns.apply(parameter);
            if (value != null
                    && (parameter.isSettable() || parameter == Parameter.SEQUENCE_NAME)
                    && !PointId.isDefault(parameter, value)) {
                String text = value instanceof Double real
                        ? NumberText.exact(real)
                        : parameter == Parameter.SEQUENCE
                                ? SequenceText.runLengths(value.toString())
                                : value.toString();
                words.add(parameter.column() + "=" + UserText.printable(UserText.abbreviate(text, 40)));
            }
        }
        return words.toString();
    }

    @Override
    public String toString() {
        return describe(this::column);
    }
}
