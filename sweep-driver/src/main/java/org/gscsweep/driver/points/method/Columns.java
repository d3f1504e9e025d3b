package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.OptionalDouble;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Observables;

/** The formula of each column of {@code points}. docs/results.md defines them. */
final class Columns {
    private final Map<Measure, Object> cells;

    private Columns(Map<Measure, Object> cells) {
        this.cells = cells;
    }

    /** Adds every column that applies to what was found. */
    static void fill(Observables found, Point point, Map<Measure, Object> cells) {
        Columns columns = new Columns(cells);
        columns.ofAnyMethod(found);
        if (found instanceof GaussianState state) {
            columns.ofState(state, point);
        }
        if (found instanceof Equilibrium state) {
            columns.ofEquilibrium(state, point);
        }
        if (found instanceof Ensemble run) {
            columns.ofEnsemble(run, point);
        }
    }

    private void ofAnyMethod(Observables found) {
        cells.put(Measure.ENERGY, found.energy());
        cells.put(Measure.E_BOND, found.bondEnergy());
        cells.put(Measure.E_LJ, found.lennardJonesEnergy());
        cells.put(Measure.E_COULOMB, found.coulombEnergy());
        cells.put(Measure.RG2, found.squaredRadiusOfGyration());
        cells.put(Measure.RE2, found.squaredEndToEndDistance());
        cells.put(Measure.RH, found.hydrodynamicRadius());
        cells.put(Measure.RG, found.radiusOfGyration());
        cells.put(Measure.RE, found.endToEndDistance());
        cells.put(Measure.NET_CHARGE, ChargeMeasures.net(found.molecule()));
        cells.put(Measure.CHARGED_FRACTION, ChargeMeasures.chargedFraction(found.molecule()));
        putIfPresent(Measure.SCD, ChargeMeasures.decoration(found.molecule()));
        putIfPresent(Measure.NU_APPARENT, found.apparentExponent());
        putIfPresent(Measure.PERSISTENCE_LENGTH, found.persistenceLength());
    }

    private void ofState(GaussianState state, Point point) {
        cells.put(Measure.A_HS, state.hardSphereFreeEnergy());
        cells.put(Measure.ENTROPY, state.entropy());
        cells.put(Measure.FREE_ENERGY, state.freeEnergy());
        cells.put(Measure.ETA_MAX, state.largestPackingFraction());
        cells.put(Measure.REPRESENTATION, Keywords.lowerCase(state.representation()));
        LabelledPair.dyes(point).ifPresent(dyes -> cells.put(Measure.FRET_EFFICIENCY, state.fretEfficiency(dyes)));
    }

    private void ofEquilibrium(Equilibrium state, Point point) {
        putIfPresent(Measure.DE_DU0, state.energySlope());
        putIfPresent(Measure.DA_DU0, state.freeEnergySlope());
        putIfPresent(Measure.THEORY_ERROR, state.theoryError());
        LabelledPair.dyes(point)
                .ifPresent(dyes -> putIfPresent(Measure.FRET_EFFICIENCY_ERROR, state.fretEfficiencyError(dyes)));
        cells.put(Measure.RESIDUAL, state.residual());
        cells.put(Measure.STABILITY, Keywords.lowerCase(state.stability()));
        cells.put(Measure.ITERATIONS, state.iterations());
        if (state.converged()) {
            cells.put(Measure.MINIMA, state.minima().size());
        }
    }

    private void ofEnsemble(Ensemble run, Point point) {
        cells.put(Measure.ENERGY_ERROR, run.energyError());
        cells.put(Measure.RG2_ERROR, run.squaredRadiusOfGyrationError());
        cells.put(Measure.RG_ERROR, run.radiusOfGyrationError());
        cells.put(Measure.RE2_ERROR, run.squaredEndToEndDistanceError());
        cells.put(Measure.RH_ERROR, run.hydrodynamicRadiusError());
        cells.put(Measure.ITERATIONS, (int) Math.min(Integer.MAX_VALUE, run.sweeps()));
        run.fretEfficiency().ifPresent(found -> putWithError(Measure.FRET_EFFICIENCY, found));
        run.secondVirial().ifPresent(found -> putWithError(Measure.SECOND_VIRIAL, found));
        run.energySlope().ifPresent(found -> {
            putWithError(Measure.DE_DU0, found);
            cells.put(Measure.DA_DU0, run.lennardJonesEnergy() / point.number(Parameter.U0));
        });
    }

    private void putIfPresent(Measure measure, OptionalDouble value) {
        value.ifPresent(present -> cells.put(measure, present));
    }

    private void putWithError(Measure measure, Estimate estimate) {
        cells.put(measure, estimate.value());
        cells.put(measure.error().orElseThrow(), estimate.error());
    }
}
