package org.gscsweep.lab.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gscsweep.kernel.Closeness.assertRelative;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.ReferenceRow;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.calibration.Constant;
import org.gscsweep.kernel.model.ProteinModel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A calibration's name is in every id, so under one name no result may change. */
class PinnedCalibrationsTest {
    static List<ReferenceRow> pins() {
        return ReferenceRow.read("calibrations.csv");
    }

    static Stream<String> names() {
        return Stream.concat(
                        Stream.of(BeadForceField.CALIBRATION),
                        ProteinModel.ALL.stream().map(ProteinModel::calibration))
                .distinct();
    }

    private static List<ReferenceRow> pinsOf(String name) {
        return pins().stream()
                .filter(row -> row.text("calibration").equals(name))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pins")
    void aNameGivesWhatItFirstGave(ReferenceRow row) {
        Equilibrium state = Solver.screened().solve(row.molecule());

        assertThat(ForceField.of(row.molecule()).calibration()).isEqualTo(row.text("calibration"));
        assertRelative("rg2", state.squaredRadiusOfGyration(), row.number("rg2"), 1e-7);
        assertRelative("re2", state.squaredEndToEndDistance(), row.number("re2"), 1e-7);
        assertRelative("rh", state.hydrodynamicRadius(), row.number("rh"), 1e-7);
        assertRelative("energy", state.energy(), row.number("energy"), 1e-6);
        assertRelative("free energy", state.freeEnergy(), row.number("free_energy"), 1e-8);
    }

    @ParameterizedTest
    @MethodSource("names")
    void thePinsFeelEveryFittedConstant(String name) {
        Calibration shipped = Calibration.named(name);
        List<ReferenceRow> pins = pinsOf(name);
        double[] pinned = pins.stream().mapToDouble(row -> radius(row, shipped)).toArray();

        for (Constant.Stage stage : Constant.Stage.values()) {
            assertThat(shipped.fitted(stage))
                    .isNotEmpty()
                    .allMatch(constant -> IntStream.range(0, pinned.length)
                            .anyMatch(k -> Math.abs(radius(pins.get(k), shipped.moved(constant, 0.01)) / pinned[k] - 1)
                                    > 2e-7));
        }
    }

    private static double radius(ReferenceRow row, Calibration constants) {
        return new SolvedPolymer(row.molecule(), constants, new EjmlAlgebra())
                .statistics(constants)
                .hydrodynamicRadius();
    }
}
