package org.gscsweep.driver.input.spec;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Parameter;

/** Reads a value, a range, or a list of either, into sorted distinct numbers. */
final class NumericAxis {
    private static final String EXAMPLE = "{from: 0, to: 6, step: 0.1}";
    private static final List<String> RANGE_KEYS = List.of("from", "to", "step", "count", "scale");
    private static final Set<String> INFINITE = Set.of("unscreened", "none", "inf", ".inf", "infinity", "∞");
    // Few enough digits that 0.01 between 0.001 and 0.1 is exactly the 0.01 that a user would type.
    private static final MathContext LOG_DIGITS = new MathContext(12);

    private enum Spacing {
        LINEAR,
        LOG
    }

    private static final Choices<Spacing> SCALES =
            Choices.of("scale", Spacing.values()).withSynonyms(Map.of("lin", Spacing.LINEAR));

    private final String column;
    private final String name;
    private final boolean whole;
    private final Parameter.Bounds bounds;
    private final Consumer<String> notices;

    NumericAxis(String name, ValueType type, Parameter.Bounds bounds, Consumer<String> notices) {
        column = name;
        this.name = "`" + name + "`";
        whole = type == ValueType.INTEGER;
        this.bounds = bounds;
        this.notices = notices;
    }

    static double[] read(Parameter parameter, SpecNode item, Consumer<String> notices) {
        return new NumericAxis(parameter.column(), parameter.type(), parameter.bounds(), notices).read(item);
    }

    double[] read(SpecNode item) {
        if (item instanceof SpecNode.Text) {
            return new double[] {single(item)};
        }
        DoubleStream.Builder values = DoubleStream.builder();
        double size = 0;
        for (SpecNode part : item.flattened()) {
            double[] more = part instanceof SpecNode.Entries ? range(part) : new double[] {single(part)};
            size += more.length;
            requireFewEnough(size, part.place());
            Arrays.stream(more).forEach(values);
        }
        if (size == 0) {
            throw item.place().error(name + " has no values; give at least one");
        }
        double[] sorted = values.build().sorted().toArray();
        return IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
    }

    private double single(SpecNode item) {
        if (bounds.orInfinite()
                && (item.isEmpty()
                        || (item instanceof SpecNode.Text text && INFINITE.contains(Names.standard(text.text()))))) {
            return Double.POSITIVE_INFINITY;
        }
        double given = allowed(item, name).doubleValue();
        double value = checked(given, item.place());
        UsualUnits.doubt(column, value).ifPresent(doubt -> notices.accept(item.place() + ": " + doubt));
        if (value != given) {
            notices.accept(item.place() + ": " + name + " is a whole number, so " + NumberText.exact(given)
                    + " is taken as " + NumberText.exact(value));
        }
        return value;
    }

    /** A number within the bounds. */
    private BigDecimal allowed(SpecNode item, String what) {
        try {
            BigDecimal given = number(item, what);
            checked(given.doubleValue(), item.place());
            return given;
        } catch (BadInputException e) {
            String advice = item instanceof SpecNode.Text written ? UsualUnits.advice(column, written.text()) : "";
            throw advice.isEmpty() ? e : new BadInputException(e.getMessage() + advice, e);
        }
    }

    private BigDecimal number(SpecNode item, String what) {
        return whole ? Numbers.count(item, what) : Numbers.decimal(item, what);
    }

    private double checked(double value, SourceLine place) {
        return Numbers.requireWithin(
                whole ? Math.floor(value + 0.5) : value, place, name, bounds.least(), bounds.most());
    }

    private double[] range(SpecNode item) {
        SourceLine place = item.place();
        String what = "the range of " + name;
        Map<String, SpecNode> keys = item.asMap(what, RANGE_KEYS, EXAMPLE);
        SpecNode first = keys.get("from");
        SpecNode last = keys.get("to");
        SpecNode step = keys.get("step");
        SpecNode count = keys.get("count");
        SpecNode scale = keys.get("scale");
        if (first == null || last == null || (step == null) == (count == null)) {
            throw place.error(what + " needs `from`, `to`, and either `step` or `count`, such as " + EXAMPLE);
        }
        BigDecimal from = allowed(first, "`from`");
        BigDecimal to = allowed(last, "`to`");
        if (from.compareTo(to) > 0) {
            throw place.error(what + " runs backwards, from " + from + " to " + to + "; swap them");
        }
        boolean logarithmic = scale != null && SCALES.read(scale) == Spacing.LOG;
        if (count != null) {
            return counted(from, to, count, logarithmic);
        }
        if (logarithmic || step == null) {
            throw place.error(what + " has a log scale, which needs `count` in place of `step`");
        }
        return stepped(from, to, step);
    }

    private double[] stepped(BigDecimal from, BigDecimal to, SpecNode item) {
        BigDecimal step = number(item, "`step`");
        if (step.signum() <= 0) {
            throw item.place().error("the step of " + name + " must be positive, but is " + step);
        }
        BigDecimal steps = to.subtract(from).divide(step, 0, RoundingMode.DOWN);
        requireFewEnough(steps.doubleValue() + 1, item.place());
        BigDecimal last = from.add(step.multiply(steps));
        if (last.compareTo(to) != 0) {
            notices.accept(item.place() + ": steps of " + step + " do not land on " + to + ", so " + name + " ends at "
                    + NumberText.exact(last.doubleValue()));
        }
        return values(
                steps.intValue() + 1,
                i -> from.add(step.multiply(BigDecimal.valueOf(i))).doubleValue(),
                item.place());
    }

    private double[] counted(BigDecimal from, BigDecimal to, SpecNode item, boolean logarithmic) {
        SourceLine place = item.place();
        int count = Numbers.wholeNumber(item, "`count`", from.compareTo(to) == 0 ? 1 : 2, Limits.AXIS_VALUES);
        if (logarithmic && !(from.doubleValue() > 0)) {
            throw place.error("the range of " + name + " has a log scale, so it must start above 0");
        }
        BigDecimal intervals = BigDecimal.valueOf(count - 1L);
        double logRatio = StrictMath.log(to.doubleValue()) - StrictMath.log(from.doubleValue());
        IntToDoubleFunction inner = logarithmic
                ? i -> new BigDecimal(from.doubleValue() * StrictMath.exp(logRatio * i / (count - 1)), LOG_DIGITS)
                        .doubleValue()
                : i -> from.add(to.subtract(from)
                                .multiply(BigDecimal.valueOf(i))
                                .divide(intervals, MathContext.DECIMAL128))
                        .doubleValue();
        return values(
                count,
                i -> i == 0 || i == count - 1 ? (i == 0 ? from : to).doubleValue() : inner.applyAsDouble(i),
                place);
    }

    private double[] values(int count, IntToDoubleFunction valueAt, SourceLine place) {
        return IntStream.range(0, count)
                .mapToDouble(i -> checked(valueAt.applyAsDouble(i), place))
                .toArray();
    }

    private void requireFewEnough(double count, SourceLine place) {
        if (count > Limits.AXIS_VALUES) {
            throw place.error(name + " has more than the limit of " + NumberText.count(Limits.AXIS_VALUES)
                    + " values; use a coarser step");
        }
    }
}
