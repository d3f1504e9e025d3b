package org.gscsweep.driver.method;

import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.model.Macromolecule;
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

    static final Output<Observables> STRUCTURE =
            new Output<>((template, frames) -> template.monomers(), Outputs::structure);
    static final Output<Observables> DISTANCES =
            new Output<>((template, frames) -> template.monomers() * (template.monomers() - 1) / 2, Outputs::distances);
    static final Output<Observables> FORM_FACTOR =
            new Output<>((template, frames) -> WAVE_NUMBERS, Outputs::formFactor);
    static final Output<GaussianState> RDF_OF_STATE = new Output<>((template, frames) -> RADII, Outputs::density);
    static final Output<Ensemble> RDF_OF_ENSEMBLE =
            new Output<>((template, frames) -> Ensemble.RADIAL_BINS, Outputs::histogram);
    static final Output<Equilibrium> MINIMA = new Output<>((template, frames) -> 1, Outputs::minima);

    private Outputs() {}

    static <R extends Observables> Output<R> profile(Packing<R> packing) {
        return new Output<>((template, frames) -> template.monomers(), (found, id, request, sink) -> {
            for (int k = 0; k < found.molecule().size(); k++) {
                sink.accept(new @Nullable Object[] {id, k, found.meanSquaredDistanceTo(k), packing.around(found, k)});
            }
        });
    }

    static <R> Output<R> conformations(Frames<R> source) {
        return new Output<>((template, frames) -> template.monomers() * frames, (found, id, request, sink) -> {
            Iterator<double[][]> frames = source.of(found, id, request).iterator();
            for (int frame = 0; frames.hasNext(); frame++) {
                double[][] positions = frames.next();
                for (int k = 0; k < positions.length; k++) {
                    sink.accept(new Object[] {id, frame, k, positions[k][0], positions[k][1], positions[k][2]});
                }
            }
        });
    }

    private static void structure(Observables found, String id, Request request, RowSink sink) {
        Macromolecule molecule = found.molecule();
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
                partners
            });
        }
    }

    private static void distances(Observables found, String id, Request request, RowSink sink) {
        int monomers = found.molecule().size();
        for (int i = 0; i < monomers; i++) {
            for (int j = i + 1; j < monomers; j++) {
                sink.accept(new Object[] {id, i, j, found.meanSquaredDistance(i, j), found.contactProbability(i, j)});
            }
        }
    }

    /** The same wave numbers for every point, up to 10, so that SQL can compare points at one q. */
    private static void formFactor(Observables found, String id, Request request, RowSink sink) {
        double[] waveNumbers = IntStream.rangeClosed(1 - WAVE_NUMBERS, 0)
                .mapToDouble(k -> StrictMath.pow(10, 1 + k / WAVE_NUMBERS_IN_A_DECADE))
                .toArray();
        double[] values = found.withCheckpoint(request.checkpoint()).formFactors(waveNumbers);
        for (int k = 0; k < WAVE_NUMBERS; k++) {
            sink.accept(new Object[] {id, waveNumbers[k], values[k]});
        }
    }

    private static void density(GaussianState state, String id, Request request, RowSink sink) {
        int farthest = state.molecule().topology().farthestMonomer();
        double step = Math.sqrt(state.meanSquaredDistanceTo(farthest) / 3) / RADII_IN_A_DEVIATION;
        for (int k = 0; k < RADII; k++) {
            sink.accept(new Object[] {id, k * step, state.radialDistribution(0, farthest, k * step)});
        }
    }

    private static void histogram(Ensemble run, String id, Request request, RowSink sink) {
        for (int bin = 0; bin < Ensemble.RADIAL_BINS; bin++) {
            sink.accept(new Object[] {id, run.radius(bin), run.radialDistribution(bin)});
        }
    }

    private static void minima(Equilibrium state, String id, Request request, RowSink sink) {
        int rank = 0;
        for (Equilibrium.Minimum minimum : state.minima()) {
            sink.accept(
                    new Object[] {id, ++rank, minimum.freeEnergy(), minimum.energy(), minimum.squaredRadiusOfGyration()
                    });
        }
    }
}
