package org.gscsweep.lab.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.correction.PairNetworks;
import org.gscsweep.kernel.internal.theory.condensation.TransferFreeEnergy;
import org.gscsweep.kernel.model.Protein;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.QRDecomposition;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** This is the fit of the constants: least squares, in which a slab that gives only a bound counts where it is broken. */
class CondensationFitTest {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Slab(int family, String state, double value, double dense, double[] terms) {
        boolean separates() {
            return state.equals("two_phases");
        }

        double miss(double[] constants) {
            double miss = MathArrays.linearCombination(constants, terms) - value;
            return separates() ? miss : state.equals("below_floor") ? Math.max(0, miss) : Math.min(0, miss);
        }
    }

    private static List<Slab> slabs = List.of();

    @BeforeAll
    static void solveTheSlabs() throws IOException {
        slabs = Files.readAllLines(Path.of("data/slabs.csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .toList()
                .parallelStream()
                .map(line -> line.split(",", -1))
                .map(cells -> {
                    Protein protein = Protein.of(cells[2])
                            .ph(Double.parseDouble(cells[3]))
                            .build();
                    return new Slab(
                            Integer.parseInt(cells[1]),
                            cells[4],
                            !cells[5].isEmpty()
                                    ? Double.parseDouble(cells[5])
                                    : cells[4].equals("below_floor") ? -10 : -2.3,
                            cells[6].isEmpty() ? Double.NaN : Double.parseDouble(cells[6]) * protein.size() / 1000,
                            TransferFreeEnergy.terms(
                                    protein,
                                    Solver.screened().solve(protein).lennardJonesEnergy(),
                                    new PairNetworks(protein, protein).reduced()));
                })
                .toList();
    }

    private static double[] fit(List<Slab> data) {
        List<Slab> active = data.stream().filter(Slab::separates).toList();
        double[] constants = {};
        for (int round = 0; round < 10; round++) {
            double[] found = new QRDecomposition(MatrixUtils.createRealMatrix(
                            active.stream().map(Slab::terms).toArray(double[][]::new)))
                    .getSolver()
                    .solve(MatrixUtils.createRealVector(
                            active.stream().mapToDouble(Slab::value).toArray()))
                    .toArray();
            active = data.stream()
                    .filter(slab -> slab.separates() || slab.miss(found) != 0)
                    .toList();
            constants = found;
        }
        return constants;
    }

    @Test
    void theConstantsAreThoseOfTheSlabs() {
        assertThat(Arrays.stream(fit(slabs)).boxed().toList())
                .as(Arrays.toString(fit(slabs)))
                .zipSatisfy(
                        TransferFreeEnergy.CONSTANTS,
                        (fitted, shipped) -> assertThat(fitted).isCloseTo(shipped, withinPercentage(0.05)));
        assertThat(Math.exp(slabs.stream()
                        .filter(Slab::separates)
                        .mapToDouble(slab -> Math.log(slab.dense / TransferFreeEnergy.density(slab.value)))
                        .average()
                        .orElseThrow()))
                .isCloseTo(TransferFreeEnergy.CRITICAL_RESIDUES, within(0.01));
        double[] marginal = slabs.stream()
                .filter(slab -> slab.state.equals("marginal"))
                .mapToDouble(slab -> MathArrays.linearCombination(fit(slabs), slab.terms))
                .sorted()
                .toArray();
        assertThat(marginal[marginal.length / 2]).isCloseTo(TransferFreeEnergy.CRITICAL, within(0.05));
    }

    @Test
    void aFamilyThatTheFitHasNotSeenIsPredicted() {
        Function<Slab, double[]> without = own ->
                fit(slabs.stream().filter(other -> other.family != own.family).toList());
        double rms = Math.sqrt(slabs.stream()
                .filter(Slab::separates)
                .mapToDouble(slab ->
                        Math.pow(TransferFreeEnergy.of(slab.value + slab.miss(without.apply(slab))) - slab.value, 2))
                .average()
                .orElseThrow());
        double told = slabs.stream()
                .filter(slab -> slab.value == -2.3)
                .mapToDouble(slab -> MathArrays.linearCombination(without.apply(slab), slab.terms) >= -2.4 ? 1 : 0)
                .average()
                .orElseThrow();

        assertThat(rms).isLessThan(0.8);
        assertThat(told).isGreaterThan(0.75);
    }
}
