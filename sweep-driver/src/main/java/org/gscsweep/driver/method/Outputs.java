package org.gscsweep.driver.method;

import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.point.Limits;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Condensation;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Hydrodynamics;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Cost;
import org.gscsweep.kernel.internal.cost.OutputCosts;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** The rows of the optional tables, laid out as {@link Table#columns} says. */
final class Outputs {
    interface Packing<R> {
        @Nullable
        Double around(R result, int monomer);
    }

    interface Frames<R> {
        Stream<double[][]> of(R result, String id, Request request);
    }

    static final int WAVE_NUMBERS = 97;
    private static final double WAVE_NUMBERS_IN_A_DECADE = 16;
    private static final int RADII = 120;
    private static final double RADII_IN_A_DEVIATION = 20;

    static final Output<Observables> DISTANCES =
            new Output<>((template, frames) -> template.monomers() * (template.monomers() - 1) / 2, Outputs::distances);
    static final Output<Observables> FORM_FACTOR =
            new Output<>((template, frames) -> WAVE_NUMBERS, Outputs::formFactor);
    static final Output<GaussianState> RDF_OF_STATE = new Output<>((template, frames) -> RADII, Outputs::density);
    static final Output<Ensemble> RDF_OF_ENSEMBLE =
            new Output<>((template, frames) -> Ensemble.RADIAL_BINS, Outputs::histogram);
    static final Output<Equilibrium> MINIMA = new Output<>((template, frames) -> 1, Outputs::minima);

    static final Output<Ensemble> CONTACTS =
            new Output<>((template, frames) -> template.monomers() * template.partnerMonomers(), Outputs::contacts);
    static final Output<Ensemble> HYDRODYNAMICS = new Output<Ensemble>((template, frames) -> 1, Outputs::hydrodynamics)
            .costing((point, frames) -> OutputCosts.hydrodynamics(
                    point.template().outline(), Methods.MONTE_CARLO.seconds(point), MonteCarloMethod.precision(point)));
    static final Output<Observables> CONDENSATION = new Output<Observables>(
                    (template, frames) -> mayCondense(template) ? 1 : 0, Outputs::condensation)
            .costing((point, frames) ->
                    new Cost(6 * Methods.SCREENED.seconds(theory(point)), 4 * Methods.SCREENED.bytes(theory(point))));

    private Outputs() {}

    private static boolean mayCondense(PointTemplate template) {
        return template.model().isProtein()
                && template.domains().isEmpty()
                && template.monomers() >= Condensation.FEWEST_RESIDUES
                && 2 * template.monomers() <= Limits.RESIDUES;
    }

    private static Point theory(Point point) {
        return Methods.under(Methods.SCREENED, point);
    }

    /** By the screened theory, whatever the point's own method. */
    private static void condensation(Observables found, Point point, String id, Request request, RowSink sink) {
        Condensation phases = Condensation.of((Protein) found.molecule(), request.appliedTo(Solver.screened()));
        sink.accept(new @Nullable Object[] {
            id,
            phases.transferFreeEnergy().value(),
            phases.transferFreeEnergy().error(),
            phases.dense().isPresent() ? phases.dilute().orElseThrow() : null,
            phases.dense().isPresent() ? phases.dense().orElseThrow() : null
        });
    }

    private static void hydrodynamics(Ensemble run, Point point, String id, Request request, RowSink sink) {
        Hydrodynamics found = run.hydrodynamics().orElseThrow();
        sink.accept(new Object[] {
            id,
            found.stokesRadius().value(),
            found.stokesRadius().error(),
            found.viscosityVolume().value(),
            found.viscosityVolume().error()
        });
    }

    private static void contacts(Ensemble run, Point point, String id, Request request, RowSink sink) {
        boolean isSelf = PointTemplate.SELF.equals(point.column(Parameter.PARTNER));
        long others = point.template().partnerMonomers();
        for (int i = 0; i < run.molecule().size(); i++) {
            for (int j = 0; j < others; j++) {
                double probability = isSelf
                        ? (run.contactWithPartner(i, j) + run.contactWithPartner(j, i)) / 2
                        : run.contactWithPartner(i, j);
                sink.accept(new @Nullable Object[] {id, i, j, Double.isNaN(probability) ? null : probability});
            }
        }
    }

    static <R extends Observables> Output<R> profile(Packing<R> packing) {
        return new Output<>((template, frames) -> template.monomers(), (found, point, id, request, sink) -> {
            for (int k = 0; k < found.molecule().size(); k++) {
                sink.accept(new @Nullable Object[] {id, k, found.meanSquaredDistanceTo(k), packing.around(found, k)});
            }
        });
    }

    static <R> Output<R> conformations(Frames<R> source) {
        return new Output<>((template, frames) -> template.monomers() * frames, (found, point, id, request, sink) -> {
            Iterator<double[][]> frames = source.of(found, id, request).iterator();
            for (int frame = 0; frames.hasNext(); frame++) {
                double[][] positions = frames.next();
                for (int k = 0; k < positions.length; k++) {
                    sink.accept(new Object[] {id, frame, k, positions[k][0], positions[k][1], positions[k][2]});
                }
            }
        });
    }

    /** @param origin that of the conformations which go with it */
    static Output<Observables> structure(String origin) {
        return new Output<>(
                (template, frames) -> template.monomers(),
                (found, point, id, request, sink) -> structure(found.molecule(), origin, id, sink));
    }

    private static void structure(Macromolecule molecule, String origin, String id, RowSink sink) {
        Topology graph = molecule.topology();
        for (int k = 0; k < molecule.size(); k++) {
            int own = k;
            String partners = IntStream.range(0, graph.degree(k))
                    .map(each -> graph.neighbour(own, each))
                    .sorted()
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
            String name = molecule.name(k).isEmpty() ? "M" : molecule.name(k);
            sink.accept(new Object[] {
                id,
                k,
                name,
                molecule.diameter(k),
                molecule.stickiness(k),
                molecule.charge(k),
                molecule.mass(k),
                partners,
                origin
            });
        }
    }

    private static void distances(Observables found, Point point, String id, Request request, RowSink sink) {
        int monomers = found.molecule().size();
        for (int i = 0; i < monomers; i++) {
            for (int j = i + 1; j < monomers; j++) {
                // No theory is fitted to the close approaches that decide r6.
                sink.accept(new @Nullable Object[] {
                    id,
                    i,
                    j,
                    found.meanSquaredDistance(i, j),
                    found.contactProbability(i, j),
                    found instanceof Ensemble run ? run.sixthPowerDistance(i, j) : null
                });
            }
        }
    }

    /** The same wave numbers for every point, up to 10, so that SQL can compare points at one q. */
    private static void formFactor(Observables found, Point point, String id, Request request, RowSink sink) {
        double[] waveNumbers = IntStream.rangeClosed(1 - WAVE_NUMBERS, 0)
                .mapToDouble(k -> StrictMath.pow(10, 1 + k / WAVE_NUMBERS_IN_A_DECADE))
                .toArray();
        double[] values = found.withCheckpoint(request.cancelCheck()).formFactors(waveNumbers);
        for (int k = 0; k < WAVE_NUMBERS; k++) {
            sink.accept(new Object[] {id, waveNumbers[k], values[k]});
        }
    }

    private static void density(GaussianState state, Point point, String id, Request request, RowSink sink) {
        int farthest = state.molecule().topology().farthestMonomer();
        double step = Math.sqrt(state.meanSquaredDistanceTo(farthest) / 3) / RADII_IN_A_DEVIATION;
        for (int k = 0; k < RADII; k++) {
            sink.accept(new Object[] {id, k * step, state.radialDistribution(0, farthest, k * step)});
        }
    }

    private static void histogram(Ensemble run, Point point, String id, Request request, RowSink sink) {
        for (int bin = 0; bin < Ensemble.RADIAL_BINS; bin++) {
            sink.accept(new Object[] {id, run.radius(bin), run.radialDistribution(bin)});
        }
    }

    private static void minima(Equilibrium state, Point point, String id, Request request, RowSink sink) {
        int rank = 0;
        for (Equilibrium.Minimum minimum : state.minima()) {
            sink.accept(
                    new Object[] {id, ++rank, minimum.freeEnergy(), minimum.energy(), minimum.squaredRadiusOfGyration()
                    });
        }
    }
}
