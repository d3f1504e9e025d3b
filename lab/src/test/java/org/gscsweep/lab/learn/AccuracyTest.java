package org.gscsweep.lab.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.Dyes;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.Sizes;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.lab.exact.ExactRow;
import org.gscsweep.lab.exact.ExactTable;
import org.junit.jupiter.api.Test;

/** Holds the manual's tables to Monte Carlo of molecules that no fit or training has seen. A failure prints the table to use. */
class AccuracyTest {
    private static final Solver SCREENED = Solver.screened().withoutEnergySlope();
    private static final Solver PAPERS = Solver.standard().withoutEnergySlope().withSearch(Search.SINGLE);

    private record Miss(double deviation, double claim, double noise) {
        boolean isCovered() {
            return Math.abs(deviation) < 2 * Math.hypot(claim, noise);
        }
    }

    private record Case(ExactRow exact, Equilibrium theory) {
        Prediction learnt() {
            return theory.prediction().orElseThrow();
        }

        double off(ToDoubleFunction<Sizes> size) {
            return Math.log(size.applyAsDouble(learnt().sizes()) / size.applyAsDouble(exact.sizes()));
        }

        Miss ofNetworks() {
            return new Miss(off(Sizes::squaredRadiusOfGyration), learnt().error(), exact.noise());
        }

        Miss ofTheory() {
            return new Miss(
                    Math.log(theory.squaredRadiusOfGyration() / exact.number("rg2")),
                    theory.theoryError().orElseThrow(),
                    exact.noise());
        }

        boolean isKept() {
            return learnt().error() <= 0.03 && !learnt().warnings().contains(Warning.DOUBTFUL_SEARCH);
        }

        Dyes dyes() {
            return LabelledPair.dyes(exact.point().orElseThrow()).orElseThrow();
        }

        Miss ofEfficiency(double value, double claim) {
            return new Miss(value - exact.number("fret_efficiency"), claim, exact.number("fret_efficiency_error"));
        }

        Miss ofLearntEfficiency() {
            Estimate learnt = theory.predictedFretEfficiency(dyes()).orElseThrow();
            return ofEfficiency(learnt.value(), learnt.error());
        }

        Miss ofTheorysEfficiency() {
            return ofEfficiency(
                    theory.fretEfficiency(dyes()),
                    theory.fretEfficiencyError(dyes()).orElseThrow());
        }
    }

    static List<ExactRow> rows(String... sets) throws IOException {
        List<ExactRow> rows = new ArrayList<>();
        for (String set : sets) {
            rows.addAll(ExactTable.named(Path.of("data"), set));
        }
        return rows;
    }

    private static List<Case> solved(Solver solver, List<ExactRow> rows) {
        return rows.parallelStream()
                .map(row -> new Case(row, solver.solve(row.molecule())))
                .toList();
    }

    private static List<Case> byThePaper(List<ExactRow> rows) {
        return solved(
                PAPERS,
                rows.stream()
                        .filter(row -> row.molecule() instanceof Polymer
                                && row.point()
                                                .orElseThrow()
                                                .template()
                                                .outline()
                                                .blockRows()
                                        <= 300)
                        .toList());
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Of those that are known, as a cell. */
    static String rms(String pattern, DoubleStream values) {
        OptionalDouble mean = values.filter(Double::isFinite).map(x -> x * x).average();
        return mean.isEmpty() ? "–" : format(pattern, Math.sqrt(mean.getAsDouble()));
    }

    private static String rmsAndWorst(String pattern, double scale, Stream<Miss> misses) {
        return rmsAndWorst(pattern, misses.mapToDouble(miss -> scale * miss.deviation));
    }

    static String rmsAndWorst(String pattern, DoubleStream misses) {
        double[] sizes = misses.map(Math::abs).toArray();
        return rms(pattern, Arrays.stream(sizes)) + " ("
                + format(pattern, Arrays.stream(sizes).max().orElseThrow()) + ")";
    }

    private static String inPerCent(Stream<Miss> misses) {
        return rmsAndWorst("%.1f%%", 100, misses);
    }

    static <T> String share(List<T> all, Predicate<T> counts) {
        return format("%.0f%%", 100.0 * all.stream().filter(counts).count() / all.size());
    }

    private static Stream<Case> kept(List<Case> all) {
        return all.stream().filter(Case::isKept);
    }

    private static String line(String heading, List<List<Case>> sets, Function<List<Case>, String> cell) {
        return sets.stream().map(cell).collect(Collectors.joining(" | ", "| " + heading + " | ", " |\n"));
    }

    static void assertInTheManual(String table) throws IOException {
        assertThat(Files.readString(Path.of("../docs/accuracy.md")).contains(table))
                .as("docs/accuracy.md has%n%s", table)
                .isTrue();
    }

    @Test
    void theManualGivesWhatTheTestSetsShowOfSizes() throws IOException {
        List<List<Case>> sets = List.of(
                solved(SCREENED, rows("beads-test", "beads-test-wide")),
                solved(SCREENED, rows("calvados2-test", "calvados3-test")),
                solved(SCREENED, rows("designed-test")));

        assertInTheManual(line("Cases", sets, all -> "" + all.size())
                + line(
                        "The noise of their Monte Carlo",
                        sets,
                        all -> rms("%.1f%%", all.stream().mapToDouble(each -> 100 * each.exact.noise())))
                + line("Share that `auto` samples", sets, all -> share(all, each -> !each.isKept()))
                + line(
                        "**`rg2` of those that it keeps**",
                        sets,
                        all -> inPerCent(kept(all).map(Case::ofNetworks)))
                + line(
                        "Their `rh`",
                        sets,
                        all -> rms("%.1f%%", kept(all).mapToDouble(each -> 100 * each.off(Sizes::hydrodynamicRadius))))
                + line(
                        "Their `re2`",
                        sets,
                        all -> rms(
                                "%.1f%%",
                                kept(all).mapToDouble(each -> 100 * each.off(Sizes::squaredEndToEndDistance))))
                + line(
                        "Their `nu_apparent`",
                        sets,
                        all -> rms(
                                "%.3f",
                                kept(all)
                                        .mapToDouble(each -> each.learnt()
                                                        .sizes()
                                                        .apparentExponent()
                                                        .orElse(Double.NaN)
                                                - each.exact
                                                        .sizes()
                                                        .apparentExponent()
                                                        .orElse(Double.NaN))))
                + line(
                        "Their `energy`, in kT a monomer",
                        sets,
                        all -> rms("%.2f", kept(all).mapToDouble(AccuracyTest::energyOff)))
                + line(
                        "Their `de_du0`, where Monte Carlo has it to 5%",
                        sets, all -> rms("%.0f%%", kept(all).mapToDouble(AccuracyTest::slopeOff)))
                + line(
                        "`rg2` with nothing sampled",
                        sets,
                        all -> inPerCent(all.stream().map(Case::ofNetworks)))
                + line(
                        "Within twice their `theory_error`",
                        sets,
                        all -> share(all, each -> each.ofNetworks().isCovered()))
                + line(
                        "`rg2` by `screened`",
                        sets,
                        all -> inPerCent(all.stream().map(Case::ofTheory)))
                + line(
                        "Within twice its `theory_error`",
                        sets,
                        all -> share(all, each -> each.ofTheory().isCovered())));
        assertThat(sets.stream().flatMap(List::stream).map(Case::ofNetworks))
                .noneMatch(miss -> Math.abs(miss.deviation) > 0.1 && miss.claim < 0.03);
    }

    private static double energyOff(Case each) {
        return each.learnt()
                .energies()
                .map(learnt -> (learnt.total() - each.exact.number("energy"))
                        / each.theory.molecule().size())
                .orElse(Double.NaN);
    }

    private static double slopeOff(Case each) {
        double exact = each.exact.ifGiven("de_du0").orElse(Double.NaN);
        return each.exact.ifGiven("de_du0_error").orElse(Double.NaN) < 0.05 * Math.abs(exact)
                ? 100 * (each.learnt().energies().orElseThrow().slope() / exact - 1)
                : Double.NaN;
    }

    @Test
    void theManualGivesTheErrorOfThePapersTheory() throws IOException {
        List<Miss> misses = byThePaper(rows("beads-test", "beads-test-wide")).stream()
                .map(Case::ofTheory)
                .toList();

        assertInTheManual(format(
                "On %d of the beads above, ln `rg2` is %s rms from Monte Carlo and claims %s, and %s are within twice their claim.",
                misses.size(),
                rms("%.2f", misses.stream().mapToDouble(Miss::deviation)),
                rms("%.2f", misses.stream().mapToDouble(Miss::claim)),
                share(misses, Miss::isCovered)));
    }

    @Test
    void theManualGivesWhatTheTestSetShowsOfFret() throws IOException {
        List<Case> all = solved(SCREENED, rows("fret-test"));
        List<List<Case>> sets = List.of(
                all.stream()
                        .filter(each -> each.theory.molecule() instanceof Polymer)
                        .toList(),
                all.stream()
                        .filter(each -> each.theory.molecule() instanceof Protein)
                        .toList(),
                solved(SCREENED, rows("fret-charged-test")));
        Predicate<Case> isKept = each -> each.isKept() && each.ofLearntEfficiency().claim <= 0.012;

        assertInTheManual(line("Cases", sets, some -> "" + some.size())
                + line(
                        "The noise of their Monte Carlo",
                        sets,
                        some -> rms(
                                "%.3f", some.stream().mapToDouble(each -> each.exact.number("fret_efficiency_error"))))
                + line("Share that `auto` samples", sets, some -> share(some, isKept.negate()))
                + line(
                        "**Those that it keeps**",
                        sets,
                        some -> rmsAndWorst(
                                "%.3f", 1, some.stream().filter(isKept).map(Case::ofLearntEfficiency)))
                + line(
                        "With nothing sampled",
                        sets,
                        some -> rmsAndWorst("%.3f", 1, some.stream().map(Case::ofLearntEfficiency)))
                + line(
                        "Within twice their error",
                        sets,
                        some -> share(some, each -> each.ofLearntEfficiency().isCovered()))
                + line(
                        "By `screened`",
                        sets,
                        some -> rmsAndWorst("%.3f", 1, some.stream().map(Case::ofTheorysEfficiency)))
                + line(
                        "Within twice its error",
                        sets,
                        some -> share(some, each -> each.ofTheorysEfficiency().isCovered())));
        assertThat(byThePaper(rows("fret-test")).stream().map(Case::ofTheorysEfficiency))
                .isNotEmpty()
                .allMatch(miss -> Math.abs(miss.deviation) < 3 * Math.hypot(miss.claim, miss.noise));
    }

    @Test
    void aChangeThatMonteCarloResolvesHasItsSignAndNearlyItsSize() throws IOException {
        List<Case> all = solved(SCREENED, rows("calvados2-changes"));
        List<double[]> changes = new ArrayList<>();
        for (Case changed : all) {
            Case wild = all.stream()
                    .filter(other -> isWildTypeOf(
                            changed.exact.point().orElseThrow(),
                            other.exact.point().orElseThrow()))
                    .findFirst()
                    .orElseThrow();
            double exact = Math.log(changed.exact.number("rg2") / wild.exact.number("rg2"));
            if (Math.abs(exact) > 3 * Math.hypot(changed.exact.noise(), wild.exact.noise())) {
                changes.add(new double[] {
                    exact,
                    changed.ofNetworks().deviation - wild.ofNetworks().deviation,
                    changed.ofTheory().deviation - wild.ofTheory().deviation
                });
            }
        }

        assertThat(changes).allMatch(change -> change[1] / change[0] > -1 && change[2] / change[0] > -1);
        assertInTheManual(format(
                "resolves %d changes, of %s rms in `rg2`. `auto` misses them by %s and `screened` by %s,",
                changes.size(),
                rms("%.1f%%", changes.stream().mapToDouble(change -> 100 * change[0])),
                rms("%.1f%%", changes.stream().mapToDouble(change -> 100 * change[1])),
                rms("%.1f%%", changes.stream().mapToDouble(change -> 100 * change[2]))));
    }

    private static boolean isWildTypeOf(Point changed, Point wild) {
        return Objects.equals(wild.column(Parameter.SEQUENCE), changed.column(Parameter.SEQUENCE))
                && "none".equals(Objects.requireNonNullElse(wild.column(Parameter.MUTATIONS), "none"))
                && wild.number(Parameter.IONIC_STRENGTH) == 0.15;
    }
}
