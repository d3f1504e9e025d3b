package org.gscsweep.driver.points.point;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.kernel.Dyes;

/** The value of {@code labels}: two positions from 1, in the parent's numbering. */
public record LabelledPair(int first, int second) {
    private static final Pattern FORM = Pattern.compile("([1-9]\\d{0,8})\\s*[-–,:/]\\s*([1-9]\\d{0,8})");

    /** Throws {@link IllegalArgumentException}, naming the fault. */
    public static LabelledPair parse(String text) {
        Matcher both = FORM.matcher(text);
        if (!both.matches() || both.group(1).equals(both.group(2))) {
            throw new IllegalArgumentException(
                    "`labels` is two different positions from 1, as in 5-63, but is " + UserText.quote(text));
        }
        int one = Integer.parseInt(both.group(1));
        int other = Integer.parseInt(both.group(2));
        return new LabelledPair(Math.min(one, other), Math.max(one, other));
    }

    /** The two monomers, from 0; none if it has no labels. Throws {@link IllegalArgumentException} if it lacks one. */
    public static int[] monomers(PointTemplate template) {
        if (!(template.value(Parameter.LABELS) instanceof String text)) {
            return new int[0];
        }
        LabelledPair pair = parse(text);
        IntFunction<OptionalInt> index = template.model().isProtein()
                ? Construct.of(template::value)::indexOf
                : position -> position <= template.monomers() ? OptionalInt.of(position - 1) : OptionalInt.empty();
        return IntStream.of(pair.first, pair.second)
                .map(position -> index.apply(position)
                        .orElseThrow(() -> new IllegalArgumentException("the label at " + position
                                + " is on no monomer of this chain, which has " + NumberText.count(template.monomers())
                                + "; positions count from 1, and a region keeps its parent's")))
                .toArray();
    }

    /** The dyes' linkers lengthen the s bonds between them as those of an ideal chain would, which is the same as a shorter R₀. */
    public static Optional<Dyes> dyes(Point point) {
        int[] monomers = monomers(point.template());
        if (monomers.length == 0) {
            return Optional.empty();
        }
        double added = point.has(Parameter.DYE_LENGTH) ? point.number(Parameter.DYE_LENGTH) : 0;
        return Optional.of(new Dyes(
                monomers[0],
                monomers[1],
                point.number(Parameter.FORSTER_RADIUS) / Math.sqrt(1 + added / (monomers[1] - monomers[0]))));
    }

    /** As stored. */
    @Override
    public String toString() {
        return first + "-" + second;
    }
}
