package org.gscsweep.driver.points.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.SecondVirial;
import org.gscsweep.kernel.Sizes;
import org.gscsweep.kernel.model.Macromolecule;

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

    /** The same for a row of the networks. For beads, the theory's minimum still gives what describes its search and its bonds. */
    static void fill(
            Macromolecule molecule,
            Prediction learnt,
            Optional<Equilibrium> theory,
            Point point,
            Map<Measure, Object> cells) {
        Columns columns = new Columns(cells);
        columns.ofSizes(molecule, learnt.sizes());
        cells.put(Measure.THEORY_ERROR, learnt.error());
        theory.flatMap(state -> LabelledPair.dyes(point).flatMap(state::predictedFretEfficiency))
                .ifPresent(found -> columns.putWithError(Measure.FRET_EFFICIENCY, found));
        learnt.energies().ifPresent(energies -> {
            cells.put(Measure.ENERGY, energies.total());
            cells.put(Measure.E_BOND, energies.bond());
            cells.put(Measure.E_LJ, energies.lennardJones());
            cells.put(Measure.E_COULOMB, energies.coulomb());
            cells.put(Measure.DE_DU0, energies.slope());
            cells.put(Measure.DA_DU0, energies.freeEnergySlope());
            columns.putIfPresent(
                    Measure.PERSISTENCE_LENGTH, theory.orElseThrow().persistenceLength());
            columns.ofPacking(theory.orElseThrow());
            columns.ofSearch(theory.orElseThrow());
        });
    }

    static void fill(
            SecondVirial found, List<? extends Macromolecule> molecules, Point point, Map<Measure, Object> cells) {
        Columns columns = new Columns(cells);
        columns.putWithError(Measure.SECOND_VIRIAL, found.coefficient());
        if (point.model().units().angstroms().isPresent()) {
            double volume = Math.pow(point.unitOfLength(), 3);
            FieldUnits.overMasses(found.coefficient(), point, molecules)
                    .ifPresent(a2 -> columns.putWithError(Measure.A2, a2));
            found.dissociationConstant(point.template().isItsOwnPartner())
                    .ifPresent(constant -> columns.putWithError(
                            Measure.DISSOCIATION_CONSTANT,
                            new Estimate(constant.value() / volume, constant.error() / volume)));
        }
    }

    private void ofAnyMethod(Observables found) {
        cells.put(Measure.ENERGY, found.energy());
        cells.put(Measure.E_BOND, found.bondEnergy());
        cells.put(Measure.E_LJ, found.lennardJonesEnergy());
        cells.put(Measure.E_COULOMB, found.coulombEnergy());
        ofSizes(found.molecule(), found.sizes());
        putIfPresent(Measure.PERSISTENCE_LENGTH, found.persistenceLength());
    }

    private void ofSizes(Macromolecule molecule, Sizes sizes) {
        cells.put(Measure.RG2, sizes.squaredRadiusOfGyration());
        cells.put(Measure.RE2, sizes.squaredEndToEndDistance());
        cells.put(Measure.RH, sizes.hydrodynamicRadius());
        cells.put(Measure.RG, sizes.radiusOfGyration());
        cells.put(Measure.RE, sizes.endToEndDistance());
        putIfPresent(Measure.NU_APPARENT, sizes.apparentExponent());
        cells.put(Measure.NET_CHARGE, ChargeMeasures.net(molecule));
        cells.put(Measure.CHARGED_FRACTION, ChargeMeasures.chargedFraction(molecule));
        putIfPresent(Measure.SCD, ChargeMeasures.decoration(molecule));
    }

    private void ofPacking(GaussianState state) {
        cells.put(Measure.ETA_MAX, state.largestPackingFraction());
        cells.put(Measure.REPRESENTATION, Keywords.lowerCase(state.representation()));
    }

    private void ofState(GaussianState state, Point point) {
        cells.put(Measure.A_HS, state.hardSphereFreeEnergy());
        cells.put(Measure.ENTROPY, state.entropy());
        cells.put(Measure.FREE_ENERGY, state.freeEnergy());
        ofPacking(state);
        LabelledPair.dyes(point).ifPresent(dyes -> cells.put(Measure.FRET_EFFICIENCY, state.fretEfficiency(dyes)));
    }

    private void ofEquilibrium(Equilibrium state, Point point) {
        putIfPresent(Measure.DE_DU0, state.energySlope());
        putIfPresent(Measure.DA_DU0, state.freeEnergySlope());
        putIfPresent(Measure.THEORY_ERROR, state.theoryError());
        LabelledPair.dyes(point)
                .ifPresent(dyes -> putIfPresent(Measure.FRET_EFFICIENCY_ERROR, state.fretEfficiencyError(dyes)));
        ofSearch(state);
    }

    private void ofSearch(Equilibrium state) {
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
        run.withPartner()
                .ifPresent(found -> fill(
                        found,
                        List.of(run.molecule(), point.partner(run.molecule()).orElseThrow()),
                        point,
                        cells));
        run.extension().ifPresent(found -> putWithError(Measure.EXTENSION, found));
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
