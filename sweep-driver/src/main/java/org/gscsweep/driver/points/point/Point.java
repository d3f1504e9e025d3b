package org.gscsweep.driver.points.point;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Predicate;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.SequenceText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Water;
import org.jspecify.annotations.Nullable;

/** One thing to solve: a template, and a value of each condition, NaN where it does not apply. */
public final class Point {
    private final PointTemplate template;
    private final double[] conditions;

    Point(PointTemplate template, double[] conditions) {
        this.template = template;
        this.conditions = conditions;
    }

    /** A template under the conditions of a stored row. One that applies and that the row lacks is at its default. */
    public static Point of(
            PointTemplate template, Predicate<Parameter> applies, Function<Parameter, @Nullable Object> columns) {
        double[] values = new double[Parameter.CONDITIONS.size()];
        for (Parameter condition : Parameter.CONDITIONS) {
            double absent = applies.test(condition) ? condition.conditionDefault() : Double.NaN;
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

    public boolean has(Parameter condition) {
        return !Double.isNaN(number(condition));
    }

    /** With the units of its row. */
    public Model model() {
        return Models.of(this::column);
    }

    /** The kernel's unit of length, in those units. */
    public double unitOfLength() {
        return has(Parameter.BEAD_LENGTH) ? number(Parameter.BEAD_LENGTH) : 1;
    }

    /** A condition in the kernel's unit. */
    public double length(Parameter condition) {
        return number(condition) / unitOfLength();
    }

    /** In kT over the kernel's unit of length. Beads with no temperature have the default. */
    public double force() {
        double temperature =
                has(Parameter.TEMPERATURE) ? number(Parameter.TEMPERATURE) : Parameter.TEMPERATURE.conditionDefault();
        return number(Parameter.FORCE)
                * (model().units().angstroms().isEmpty()
                        ? 1
                        : unitOfLength() / new Water(temperature, 0).thermalForce());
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

    public Macromolecule polymer() {
        return template.model().polymer(this);
    }

    /** Given what {@link #polymer} gave, which is the partner too for {@code self}. */
    public Optional<Macromolecule> partner(Macromolecule first) {
        return Optional.ofNullable(template.value(Parameter.PARTNER))
                .map(given -> given.equals(PointTemplate.SELF)
                        ? first
                        : template.model().partner(this));
    }

    /** The parameters that differ from their defaults, as {@code key=value} words. */
    public static String describe(Function<Parameter, @Nullable Object> columns) {
        StringJoiner words = new StringJoiner(" ");
        for (Parameter parameter : Parameter.values()) {
            Object value = columns.apply(parameter);
            if (value != null
                    && (parameter.isSettable() || parameter == Parameter.PARTNER_NAME)
                    && !PointId.isDefault(parameter, value)) {
                String text = value instanceof Double real
                        ? NumberText.exact(real)
                        : parameter == Parameter.SEQUENCE || parameter == Parameter.PARTNER
                                ? SequenceText.brief(value.toString())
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
