package org.gscsweep.driver.method;

import java.util.Set;
import java.util.function.Function;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.point.LabelledPair;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointId;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.internal.cost.OutputCosts;
import org.gscsweep.kernel.internal.cost.PolymerOutline;

/** What is read from the kernel's results. docs/results.md defines each column. */
final class Readouts {
    /** Of every method. */
    private static final Readout<Observables> SHARED = new Readout<Observables>()
            .column(Measure.ENERGY, Observables::energy)
            .column(Measure.E_BOND, Observables::bondEnergy)
            .column(Measure.E_LJ, Observables::lennardJonesEnergy)
            .column(Measure.E_COULOMB, Observables::coulombEnergy)
            .column(Measure.RG2, Observables::squaredRadiusOfGyration)
            .column(Measure.RE2, Observables::squaredEndToEndDistance)
            .column(Measure.RH, Observables::hydrodynamicRadius)
            .column(Measure.RG, Observables::radiusOfGyration)
            .column(Measure.RE, Observables::endToEndDistance)
            .columnIfPresent(Measure.NU_APPARENT, Observables::apparentExponent)
            .column(Measure.NET_CHARGE, found -> ChargeMeasures.net(found.molecule()))
            .column(Measure.CHARGED_FRACTION, found -> ChargeMeasures.chargedFraction(found.molecule()))
            .columnIfPresent(Measure.SCD, found -> ChargeMeasures.decoration(found.molecule()))
            .columnIfPresent(Measure.PERSISTENCE_LENGTH, Observables::persistenceLength)
            .table(Table.CONDENSATION, Outputs.CONDENSATION);

    static final Readout<GaussianState> OF_STATE = SHARED.<GaussianState>via(state -> state)
            .column(Measure.A_HS, GaussianState::hardSphereFreeEnergy)
            .column(Measure.ENTROPY, GaussianState::entropy)
            .column(Measure.FREE_ENERGY, GaussianState::freeEnergy)
            .columnAt(
                    Measure.FRET_EFFICIENCY,
                    (state, point) ->
                            LabelledPair.dyes(point).map(state::fretEfficiency).orElse(null))
            .column(Measure.ETA_MAX, GaussianState::largestPackingFraction)
            .column(Measure.REPRESENTATION, state -> Keywords.lowerCase(state.representation()))
            .table(Table.PROFILE, Outputs.<GaussianState>profile(GaussianState::packingFraction))
            .table(Table.DISTANCES, Outputs.DISTANCES.costing((point, frames) -> OutputCosts.contacts(outline(point))))
            .table(
                    Table.FORM_FACTOR,
                    Outputs.FORM_FACTOR.costing(
                            (point, frames) -> OutputCosts.formFactors(outline(point), Outputs.WAVE_NUMBERS)))
            .table(Table.RDF, Outputs.RDF_OF_STATE)
            .table(Table.STRUCTURE, Outputs.structure(Table.GAUSSIAN))
            .table(
                    Table.CONFORMATIONS,
                    Outputs.<GaussianState>conformations(
                                    (state, id, request) -> state.withCheckpoint(request.cancelCheck())
                                            .conformations(request.frames(), PointId.seed(id)))
                            .costing((point, frames) -> OutputCosts.draws(outline(point), frames)));

    static final Readout<Equilibrium> OF_EQUILIBRIUM = OF_STATE.<Equilibrium>via(state -> state)
            .columnIfPresent(Measure.DE_DU0, Equilibrium::energySlope)
            .columnIfPresent(Measure.DA_DU0, Equilibrium::freeEnergySlope)
            .columnIfPresent(Measure.THEORY_ERROR, Equilibrium::theoryError)
            .columnAt(
                    Measure.FRET_EFFICIENCY_ERROR,
                    (state, point) -> LabelledPair.dyes(point)
                            .flatMap(dyes -> state.fretEfficiencyError(dyes).stream()
                                    .boxed()
                                    .findFirst())
                            .orElse(null))
            .column(Measure.RESIDUAL, Equilibrium::residual)
            .column(Measure.MINIMA, state -> state.converged() ? state.minima().size() : null)
            .column(Measure.STABILITY, state -> Keywords.lowerCase(state.stability()))
            .column(Measure.ITERATIONS, Equilibrium::iterations)
            .table(Table.MINIMA, Outputs.MINIMA);

    static final Readout<Ensemble> OF_ENSEMBLE = SHARED.<Ensemble>via(run -> run)
            .column(Measure.ENERGY_ERROR, Ensemble::energyError)
            .column(Measure.RG2_ERROR, Ensemble::squaredRadiusOfGyrationError)
            .column(Measure.RG_ERROR, Ensemble::radiusOfGyrationError)
            .column(Measure.RE2_ERROR, Ensemble::squaredEndToEndDistanceError)
            .column(Measure.RH_ERROR, Ensemble::hydrodynamicRadiusError)
            .column(
                    Measure.FRET_EFFICIENCY,
                    run -> run.fretEfficiency().map(Estimate::value).orElse(null))
            .column(
                    Measure.FRET_EFFICIENCY_ERROR,
                    run -> run.fretEfficiency().map(Estimate::error).orElse(null))
            .column(
                    Measure.SECOND_VIRIAL,
                    run -> run.secondVirial()
                            .filter(found -> run.converged())
                            .map(Estimate::value)
                            .orElse(null))
            .column(
                    Measure.SECOND_VIRIAL_ERROR,
                    run -> run.secondVirial()
                            .filter(found -> run.converged())
                            .map(Estimate::error)
                            .orElse(null))
            .table(Table.HYDRODYNAMICS, Outputs.HYDRODYNAMICS)
            .table(Table.CONTACTS, Outputs.CONTACTS)
            .column(Measure.ITERATIONS, run -> (int) Math.min(Integer.MAX_VALUE, run.sweeps()))
            .table(Table.PROFILE, Outputs.<Ensemble>profile((run, monomer) -> null))
            .table(
                    Table.DISTANCES,
                    Outputs.DISTANCES.costing(
                            (point, frames) -> OutputCosts.pairMap(outline(point), MonteCarloMethod.precision(point))))
            .table(Table.FORM_FACTOR, Outputs.FORM_FACTOR)
            .table(Table.RDF, Outputs.RDF_OF_ENSEMBLE)
            .table(Table.STRUCTURE, Outputs.structure(MonteCarloMethod.NAME))
            .table(
                    Table.CONFORMATIONS,
                    Outputs.<Ensemble>conformations((run, id, request) -> run.conformations())
                            .costing((point, frames) -> OutputCosts.sampledFrames(
                                    outline(point),
                                    Methods.MONTE_CARLO.seconds(point),
                                    MonteCarloMethod.precision(point),
                                    frames)));

    /** The tables that rest on the distributions of distances. */
    private static final Set<Table> OF_PAIRS = Set.of(Table.PROFILE, Table.DISTANCES, Table.FORM_FACTOR, Table.RDF);

    static final Readout<Choice> OF_CHOICE = ofChoice();

    private Readouts() {}

    private static Readout<Choice> ofChoice() {
        Readout<Choice> theory = OF_EQUILIBRIUM
                .<Choice>via(choice -> (Equilibrium) choice.row())
                .column(Measure.SOLVED_BY, choice -> ScreenedMethod.NAME);
        Readout<Choice> sampled = OF_ENSEMBLE
                .via(Choice::sampled)
                .column(Measure.SOLVED_BY, choice -> MonteCarloMethod.NAME)
                .column(
                        Measure.THEORY_RG2,
                        choice -> choice.theory()
                                .map(Equilibrium::squaredRadiusOfGyration)
                                .orElse(null))
                .column(
                        Measure.THEORY_RG,
                        choice -> choice.theory()
                                .map(Equilibrium::radiusOfGyration)
                                .orElse(null));
        Readout<Choice> either = theory.columnsOrElse(Choice::isSampled, sampled)
                .table(Table.STRUCTURE, Outputs.structure(MonteCarloMethod.NAME).via(Choice::row))
                .table(Table.CONDENSATION, Outputs.CONDENSATION.via(Choice::row));
        for (Table table : Set.of(Table.CONFORMATIONS, Table.HYDRODYNAMICS, Table.CONTACTS)) {
            either = either.table(table, sampled.output(table));
        }
        for (Table table : OF_PAIRS) {
            Function<Point, Output<Choice>> suited =
                    point -> (isSampledByAuto(table, point) ? sampled : theory).output(table);
            either = either.table(
                    table,
                    new Output<Choice>(
                            sampled.output(table).size(),
                            (point, frames) -> suited.apply(point).price().of(point, frames),
                            (choice, point, id, request, sink) -> (choice.isSampled()
                                            ? sampled.output(table)
                                            : suited.apply(point))
                                    .rows()
                                    .write(choice, point, id, request, sink)));
        }
        return either;
    }

    /** Whether {@code auto} samples a table even where the theory gives the row. */
    static boolean isSampledByAuto(Table table, Point point) {
        return OF_PAIRS.contains(table)
                ? !AutoMethod.takesTheTheorysTables(point)
                : MonteCarloMethod.GATHERED.contains(table);
    }

    private static PolymerOutline outline(Point point) {
        return point.template().outline();
    }
}
