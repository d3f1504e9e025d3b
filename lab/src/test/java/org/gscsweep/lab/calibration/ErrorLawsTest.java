package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.Dyes;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.theory.validity.ErrorTerm;
import org.gscsweep.kernel.internal.theory.validity.FretError;
import org.gscsweep.kernel.internal.theory.validity.GscError;
import org.gscsweep.kernel.internal.theory.validity.GscMinimum;
import org.gscsweep.kernel.internal.theory.validity.GscRange;
import org.gscsweep.kernel.internal.theory.validity.SourceVariances;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.lab.fit.Measured;
import org.junit.jupiter.api.Test;

/** The rough laws for the errors of the paper's theory and of FRET follow from their training sets, and hold on other polymers. */
class ErrorLawsTest {
    private static final double[] OTHER_PACKING_FACTORS = {0.6, 1.2, 0.75, 1.05, 0.3, 1.5, 0};
    private static final Solver GSC = Solver.standard().withoutEnergySlope().withSearch(Search.SINGLE);

    private record Miss<T>(T at, double deviation, double noise, double claim) {
        double surprise() {
            return Math.abs(deviation) / Math.hypot(claim, noise);
        }
    }

    private static <T> void assertFitted(List<? extends ErrorTerm<T>> terms, List<Miss<T>> misses) {
        SourceVariances fitted = new SourceVariances(
                misses.stream()
                        .map(miss -> terms.stream()
                                .mapToDouble(term -> Math.pow(term.size(miss.at), 2))
                                .toArray())
                        .toArray(double[][]::new),
                misses.stream().mapToDouble(Miss::deviation).toArray(),
                misses.stream().mapToDouble(Miss::noise).toArray());
        double[] weights = IntStream.range(0, terms.size())
                .mapToDouble(k -> Math.sqrt(fitted.of(k)))
                .toArray();

        assertThat(IntStream.range(0, terms.size()))
                .as("the fit to %d misses gives %s", misses.size(), Arrays.toString(weights))
                .allMatch(k -> Math.abs(terms.get(k).weight() / weights[k] - 1) < 0.03);
    }

    /** A claim can fail by being too large, too. */
    private static <T> void assertHonest(String what, List<Miss<T>> misses) {
        double[] surprises =
                misses.stream().mapToDouble(Miss::surprise).sorted().toArray();
        double covered = Arrays.stream(surprises).filter(each -> each < 2).count() / (double) surprises.length;
        System.out.printf(
                Locale.ROOT,
                "%s: %d cases, %.3f rms, median claim %.3f, %.1f%% within twice the claim, worst %.1f claims%n",
                what,
                misses.size(),
                Math.sqrt(misses.stream()
                        .mapToDouble(miss -> miss.deviation * miss.deviation)
                        .average()
                        .orElseThrow()),
                misses.stream().mapToDouble(Miss::claim).sorted().toArray()[misses.size() / 2],
                100 * covered,
                surprises[surprises.length - 1]);

        assertThat(covered).isGreaterThan(0.9);
        assertThat(surprises[surprises.length / 2]).isBetween(0.4, 1.0);
    }

    /** The exact size does not depend on a, so every third polymer is solved at another one too. The costliest are left out. */
    private static List<Miss<GscMinimum>> missesOfGsc(String set, boolean withOtherFactors) throws IOException {
        CalibrationData data = CalibrationTest.data(set);
        List<Miss<GscMinimum>> misses = new ArrayList<>();
        for (int k = 0; k < data.points().size(); k++) {
            Point point = Methods.under(Methods.GSC, data.points().get(k));
            if (point.template().outline().blockRows() <= 200) {
                missOfGsc(point, data.measured().get(k)).ifPresent(misses::add);
                if (withOtherFactors && k % 3 == 0) {
                    double factor = OTHER_PACKING_FACTORS[k / 3 % OTHER_PACKING_FACTORS.length];
                    missOfGsc(point.with(Parameter.A, factor), data.measured().get(k))
                            .ifPresent(misses::add);
                }
            }
        }
        return misses;
    }

    private static Optional<Miss<GscMinimum>> missOfGsc(Point point, Measured exact) {
        Polymer polymer = (Polymer) point.polymer();
        Equilibrium state = GSC.solve(polymer);
        EnergyTerms terms = new EnergyTerms(
                state.bondEnergy(),
                state.lennardJonesEnergy(),
                state.coulombEnergy(),
                state.hardSphereFreeEnergy(),
                state.entropy());
        GscMinimum at = new GscMinimum(
                polymer,
                terms,
                state.squaredRadiusOfGyration(),
                state.largestPackingFraction(),
                GscRange.shortestBond(polymer, state::meanSquaredDistance));
        return state.theoryError().stream()
                .mapToObj(claim -> new Miss<>(
                        at, Math.log(at.squaredRadius() / exact.size()), exact.sizeError() / exact.size(), claim))
                .findFirst();
    }

    @Test
    void theWeightsOfThePapersTheoryAreThoseOfTheTrainingSet() throws IOException {
        assertFitted(GscError.ALL, missesOfGsc("beads-training", true));
    }

    @Test
    void thePapersTheoryClaimsItsErrorOnASurveyThatNoFitHasSeen() throws IOException {
        assertHonest("gsc", missesOfGsc("beads-test", false));
        assertHonest("gsc, with other packing factors too", missesOfGsc("beads-test", true));
    }

    private static List<Miss<FretError.Reading>> missesOfFret(String set, Method theory, Solver solver)
            throws IOException {
        Grid grid = SpecReader.read("data/fret-" + set + ".yaml", List.of()).grid();
        Map<String, Point> points = IntStream.range(0, grid.size())
                .mapToObj(grid::point)
                .collect(Collectors.toMap(Point::id, point -> point));
        Map<String, Equilibrium> states = new HashMap<>();
        return Files.readAllLines(Path.of("data/fret-" + set + ".csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(cells -> theory.solves(points.get(cells[0]).template().model()))
                .map(cells -> {
                    Equilibrium state = states.computeIfAbsent(
                            cells[0],
                            id -> solver.withoutEnergySlope()
                                    .solve(points.get(id).polymer()));
                    Dyes dyes = LabelledPair.dyes(points.get(cells[0])).orElseThrow();
                    FretError.Reading at = new FretError.Reading(
                            state.fretEfficiency(dyes),
                            state.theoryError().orElseThrow(),
                            theory.equals(Methods.GSC),
                            ChargePatches.bindingAround(
                                    ForceField.of(state.molecule()), dyes.donor(), dyes.acceptor()));
                    return new Miss<>(
                            at,
                            at.efficiency() - Double.parseDouble(cells[1]),
                            Double.parseDouble(cells[2]),
                            state.fretEfficiencyError(dyes).orElseThrow());
                })
                .toList();
    }

    @Test
    void theWeightsOfFretAreThoseOfTheTrainingSet() throws IOException {
        assertFitted(
                FretError.ALL,
                Stream.concat(
                                missesOfFret("training", Methods.SCREENED, Solver.screened()).stream(),
                                missesOfFret("training", Methods.GSC, GSC).stream())
                        .toList());
    }

    @Test
    void anEfficiencyClaimsItsErrorOnPolymersThatNoFitHasSeen() throws IOException {
        List<Miss<FretError.Reading>> misses = missesOfFret("test", Methods.SCREENED, Solver.screened());

        assertHonest("FRET", misses);
        assertHonest(
                "FRET that auto keeps",
                misses.stream()
                        .filter(miss -> miss.claim <= 0.015 && miss.at.sizeError() <= 0.03)
                        .toList());
        assertThat(missesOfFret("test", Methods.GSC, GSC)).isNotEmpty().allMatch(miss -> miss.surprise() < 3);
    }
}
