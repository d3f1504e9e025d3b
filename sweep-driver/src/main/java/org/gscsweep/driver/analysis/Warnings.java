package org.gscsweep.driver.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.kernel.Warning;
import org.jspecify.annotations.Nullable;

/** The keywords of the {@code warning} column, over all the points that a result rests on, in alphabetical order. */
public record Warnings(List<String> keywords) {
    public static final Warnings NONE = new Warnings(List.of());

    static final Warnings STRADDLES_COLLAPSE = new Warnings(List.of("straddles_collapse"));
    static final Warnings SEEDS_DISAGREE = new Warnings(List.of("seeds_disagree"));
    static final Warnings CROSSOVER = new Warnings(List.of("crossover"));

    /** From a cell of the column. */
    public static Warnings parse(@Nullable Object cell) {
        return cell == null ? NONE : of(Pattern.compile(",").splitAsStream(cell.toString()));
    }

    private static Warnings of(Stream<String> keywords) {
        return new Warnings(keywords.map(String::strip)
                .filter(word -> !word.isEmpty())
                .distinct()
                .sorted()
                .toList());
    }

    /** Of the points at these positions in a group. */
    static Warnings of(PointGroup group, IntPredicate used) {
        return IntStream.range(0, group.size())
                .filter(used)
                .mapToObj(k -> group.results().warnings(group.row(k)))
                .reduce(NONE, Warnings::and);
    }

    Warnings and(Warnings other) {
        return other.isEmpty() || equals(other) ? this : of(Stream.concat(keywords.stream(), other.keywords.stream()));
    }

    public boolean isEmpty() {
        return keywords.isEmpty();
    }

    /** As in the column. */
    public String text() {
        return String.join(",", keywords);
    }

    /** For each keyword, what it means and what to do. */
    public List<String> explanations() {
        return keywords.stream()
                .map(keyword -> UserText.printable(keyword) + ": " + explanation(keyword))
                .toList();
    }

    /** As a notice. */
    public String explained(String subject) {
        return subject + " (" + text() + "). " + String.join(". ", explanations());
    }

    private static String explanation(String keyword) {
        return switch (keyword) {
            case "straddles_collapse" ->
                "the sizes are neither all coils nor all globules, so the exponent describes neither; fit a narrower window, add larger sizes, or move u0 away from the collapse";
            case "seeds_disagree" ->
                "runs of one system differ by more than their errors, so some are stuck; add seeds, and trust only their scatter";
            case "crossover" ->
                "the exponent still changes with size, so that of the whole fit is no limit; read the local one, and add larger sizes";
            default ->
                Arrays.stream(Warning.values())
                        .filter(known -> Keywords.lowerCase(known).equals(keyword))
                        .findFirst()
                        .map(Warnings::explanation)
                        .orElse("a later release gave this warning; see its manual");
        };
    }

    private static String explanation(Warning warning) {
        return switch (warning) {
            case SHORT_BONDS ->
                "bonds are so short that this theory puts much of them inside the hard core; lower `kappa`, or use method=mc";
            case OVERPACKED ->
                "the monomers are denser than a liquid can be, so the size is too small; use method=screened or mc";
            case DOUBTFUL_SEARCH -> "a state of lower free energy may exist; try search=thorough";
            case NEAR_COLLAPSE ->
                "the error is large, most likely because the chain or a part of it collapses; use method=mc, or auto at its usual accuracy";
            case CHARGE_PATCHES ->
                "the error is large, most likely because oppositely charged stretches bind; use method=mc, or auto at its usual accuracy";
            case UNCALIBRATED ->
                "the error is large, because the data have few polymers like this one or the theory misses them; use method=mc, or auto at its usual accuracy";
            case HYDROPHOBIC ->
                "a stretch that is solved as disordered looks as if it folds, which would make it far too large; unless you know that it is disordered, give a `structure_file` with model=calvados3, or solve only the disordered regions";
            case OVER_BUDGET ->
                "the budget is too small to sample it to half of `accuracy`, so read the row's own error; method=mc has a larger budget";
            case ROUGH_VIRIAL ->
                "the networks know `second_virial` only to a factor of two or worse; use method=mc, or auto at its usual accuracy";
            case COUNTERIONS ->
                "the charges are closer than a Bjerrum length, so counterions would condense and the size is too large; use Manning's effective `charge`, the bond's length over `bjerrum`";
            case STRETCHED_BONDS ->
                "the charges lengthen the bonds by a tenth or more, so the contour length is not the one meant; raise `kappa`, or lower `charge`";
            case UNTITRATED ->
                "at this pH, residues or ends whose charge the model holds fixed would have another; use titration=all, give them a `pKa` in a `residues` file, or stay near pH 7";
        };
    }
}
