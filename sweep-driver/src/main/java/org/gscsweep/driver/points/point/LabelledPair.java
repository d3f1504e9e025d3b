package org.gscsweep.driver.points.point;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.kernel.Dyes;

/** The value of {@code labels}: two positions from 1, in the parent's numbering. Either may be on the partner. */
public record LabelledPair(Label first, Label second) {
    private static final String ON_THE_PARTNER = "partner:";
    private static final String LABEL = "(partner\\s*:?\\s*)?([1-9]\\d{0,8})";
    private static final Pattern FORM = Pattern.compile(LABEL + "\\s*[-–,:/]\\s*" + LABEL, Pattern.CASE_INSENSITIVE);

    public record Label(boolean isOnThePartner, int position) {
        @Override
        public String toString() {
            return (isOnThePartner ? ON_THE_PARTNER : "") + position;
        }
    }

    /** Throws {@link IllegalArgumentException}, naming the fault. */
    public static LabelledPair parse(String text) {
        Matcher both = FORM.matcher(text);
        List<Label> labels = !both.matches()
                ? List.of()
                : Stream.of(1, 3)
                        .map(group -> new Label(both.group(group) != null, Integer.parseInt(both.group(group + 1))))
                        .distinct()
                        .sorted(Comparator.comparing(Label::isOnThePartner).thenComparing(Label::position))
                        .toList();
        if (labels.size() != 2) {
            throw new IllegalArgumentException(
                    "`labels` is two different positions from 1, as in 5-63, or 5-partner:20 for one on each chain, but is "
                            + UserText.quote(text));
        }
        return new LabelledPair(labels.get(0), labels.get(1));
    }

    /** Those on the first chain, or those on the partner. */
    public Stream<Integer> positions(boolean onThePartner) {
        return Stream.of(first, second)
                .filter(label -> label.isOnThePartner == onThePartner)
                .map(Label::position);
    }

    /** The two monomers, from 0 and on through any partner; none if it has no labels. Throws {@link IllegalArgumentException} if it lacks one. */
    public static int[] monomers(PointTemplate template) {
        if (!(template.value(Parameter.LABELS) instanceof String text)) {
            return new int[0];
        }
        LabelledPair pair = parse(text);
        return Stream.of(pair.first, pair.second)
                .mapToInt(label -> monomer(label, template))
                .toArray();
    }

    private static int monomer(Label label, PointTemplate template) {
        if (label.isOnThePartner && !template.hasPartner()) {
            throw new IllegalArgumentException("the label at " + label + " needs a `partner`");
        }
        long size = label.isOnThePartner ? template.partnerMonomers() : template.monomers();
        boolean isOfTheConstruct = template.model().isProtein()
                && (!label.isOnThePartner || PointTemplate.SELF.equals(template.value(Parameter.PARTNER)));
        OptionalInt index = isOfTheConstruct
                ? Construct.of(template::value).indexOf(label.position)
                : label.position <= size ? OptionalInt.of(label.position - 1) : OptionalInt.empty();
        return (label.isOnThePartner ? (int) template.monomers() : 0)
                + index.orElseThrow(() -> new IllegalArgumentException("the label at " + label
                        + " is on no monomer of this chain, which has " + NumberText.count(size)
                        + "; positions count from 1, and a region keeps its parent's"
                        + (template.hasPartner() && !label.isOnThePartner
                                ? ". One on the partner is written as in 5-partner:20"
                                : "")));
    }

    /** The dyes' linkers lengthen the s bonds between them as those of an ideal chain would, which is the same as a shorter R₀. */
    public static Optional<Dyes> dyes(Point point) {
        int[] monomers = monomers(point.template());
        if (monomers.length == 0) {
            return Optional.empty();
        }
        double added = point.has(Parameter.DYE_LENGTH) ? point.number(Parameter.DYE_LENGTH) : 0;
        if (added > 0
                && monomers[0] < point.template().monomers()
                && monomers[1] >= point.template().monomers()) {
            throw new IllegalArgumentException(
                    "`dye_length` lengthens the chain between two labels, so it must be 0 for labels on two chains");
        }
        return Optional.of(new Dyes(
                monomers[0],
                monomers[1],
                point.length(Parameter.FORSTER_RADIUS) / Math.sqrt(1 + added / (monomers[1] - monomers[0]))));
    }

    /** As stored. */
    @Override
    public String toString() {
        return first + "-" + second;
    }
}
