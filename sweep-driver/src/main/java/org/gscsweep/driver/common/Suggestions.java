package org.gscsweep.driver.common;

import info.debatty.java.stringsimilarity.OptimalStringAlignment;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What to offer for a name that is not known. */
public final class Suggestions {
    private static final int MOST_LISTED = 12;

    /** Words for what no model here has, which would otherwise get a nearest name that means something else. */
    private static final Map<Pattern, String> NOT_MODELLED = Map.of(
            Pattern.compile("(ss|ds)?(rna|dna)|nucleic.*|calvados.?rna"),
            "RNA and DNA have no model of their own here; a chain of beads with `charge` and `stiffness` is the nearest",
            Pattern.compile("confine.*|slit.*|pore.*|walls?|cavity.*|box.*|surface|adsor.*|graft.*"),
            "confinement and surfaces are not modelled; every chain is free in solution",
            Pattern.compile(".*knot.*|trefoil|catenan.*"),
            "knots are not modelled; a ring passes through itself, so its results average over all knots",
            Pattern.compile("conc(entration.*)?|volume_fraction|phi|density|melt|crowd.*|n_?chains|chains"),
            "concentration is not modelled; a chain is at infinite dilution, and `partner` gives the second virial coefficient");

    // It counts a swap of neighbours as one edit, since that is the commonest slip.
    private static final OptimalStringAlignment EDITS = new OptimalStringAlignment();

    private Suggestions() {}

    /** The choice that was probably meant; failing that, all of a few choices, or the nearest of many. */
    public static String suggestion(String given, Collection<String> choices) {
        return notModelled(given)
                .or(() -> closest(given, choices).map(best -> "did you mean `" + best + "`?"))
                .orElseGet(() -> choices.size() <= MOST_LISTED
                        ? "the choices are " + String.join(", ", choices)
                        : "the nearest of the " + choices.size() + " choices is `"
                                + nearest(given, choices).orElseThrow() + "`");
    }

    /** Says so if the word asks for physics that we lack. */
    public static Optional<String> notModelled(String given) {
        return NOT_MODELLED.entrySet().stream()
                .filter(topic -> topic.getKey().matcher(typed(given)).matches())
                .map(Map.Entry::getValue)
                .sorted()
                .findFirst();
    }

    /** Empty if no choice is close enough to be what was meant. */
    public static Optional<String> closest(String given, Collection<String> choices) {
        String typed = typed(given);
        return nearest(given, choices)
                .filter(best -> EDITS.distance(typed, best) <= Math.min((typed.length() + 1) / 3, best.length() - 1));
    }

    private static Optional<String> nearest(String given, Collection<String> choices) {
        return choices.stream().min(Comparator.comparingDouble(choice -> EDITS.distance(typed(given), choice)));
    }

    private static String typed(String given) {
        return UserText.abbreviate(given, UserText.LONGEST_QUOTE).toLowerCase(Locale.ROOT);
    }
}
