package org.gscsweep.driver.points.method;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.driver.points.table.RowSink;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Complex;
import org.gscsweep.kernel.Condensation;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Hydrodynamics;
import org.gscsweep.kernel.Mixture;
import org.gscsweep.kernel.Observables;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** Writes one point's rows of an optional table, laid out as {@link Table#columns} says. */
record OutputRows(Point point, String id, Request request, RowSink sink) {
    static final int WAVE_NUMBERS = 97;
    private static final double WAVE_NUMBERS_IN_A_DECADE = 16;
    private static final double RADII_IN_A_DEVIATION = 20;

    /** The table must be one that such a result has. */
    void write(Table table, Supplier<Observables> result) {
        switch (table) {
            case PROFILE -> profile(result.get());
            case DISTANCES -> distances(result.get());
            case FORM_FACTOR -> formFactor(result.get());
            case RDF -> {
                if (result.get() instanceof Ensemble run) {
                    histogram(run);
                } else {
                    density((GaussianState) result.get());
                }
            }
            case MINIMA -> minima((Equilibrium) result.get());
            case CONFORMATIONS ->
                conformations(
                        result.get() instanceof GaussianState state
                                ? state.withCheckpoint(request.cancelCheck())
                                        .conformations(request.frames(), PointId.seed(id))
                                : ((Ensemble) result.get()).conformations());
            case STRUCTURE -> {
                Macromolecule first = point.polymer();
                structure(first, 0);
                point.partner(first).ifPresent(partner -> structure(partner, 1));
            }
            case HYDRODYNAMICS -> hydrodynamics((Ensemble) result.get());
            case CONDENSATION -> {
                if (point.template().hasPartner()) {
                    mixture();
                } else {
                    condensation();
                }
            }
            case POINTS, RUNS, TRAJECTORY, CONTACTS, COMPLEX -> throw new IllegalArgumentException(table.label());
        }
    }

    private void profile(Observables found) {
        for (int k = 0; k < found.molecule().size(); k++) {
            Double packing = found instanceof GaussianState state ? state.packingFraction(k) : null;
            sink.accept(new @Nullable Object[] {id, k, found.meanSquaredDistanceTo(k), packing});
        }
    }

    /** A frame goes on through any partner. */
    void conformations(Stream<double[][]> all) {
        int own = (int) point.template().monomers();
        Iterator<double[][]> frames = all.iterator();
        for (int frame = 0; frames.hasNext(); frame++) {
            double[][] positions = frames.next();
            for (int k = 0; k < positions.length; k++) {
                sink.accept(new Object[] {
                    id, frame, k < own ? k : k - own, positions[k][0], positions[k][1], positions[k][2], k < own ? 0 : 1
                });
            }
        }
    }

    /** By the screened theory, whatever the point's own method. */
    private void condensation() {
        if (point.force() > 0) {
            throw new IllegalArgumentException("`condensation` is of chains that nothing pulls");
        }
        Condensation phases = Condensation.of((Protein) point.polymer(), request.appliedTo(Solver.screened()));
        sink.accept(new @Nullable Object[] {
            id,
            phases.transferFreeEnergy().value(),
            phases.transferFreeEnergy().error(),
            phases.dense().isPresent() ? phases.dilute().orElseThrow() : null,
            phases.dense().isPresent() ? phases.dense().orElseThrow() : null,
            null,
            null,
            null
        });
    }

    private void hydrodynamics(Ensemble run) {
        Hydrodynamics found = run.hydrodynamics().orElseThrow();
        Optional<Estimate> intrinsic = FieldUnits.overMasses(found.viscosityVolume(), point, List.of(run.molecule()));
        sink.accept(new @Nullable Object[] {
            id,
            found.stokesRadius().value(),
            found.stokesRadius().error(),
            found.viscosityVolume().value(),
            found.viscosityVolume().error(),
            intrinsic.map(Estimate::value).orElse(null),
            intrinsic.map(Estimate::error).orElse(null)
        });
    }

    private void mixture() {
        Protein first = (Protein) point.polymer();
        Mixture found = Mixture.of(first, (Protein) point.partner(first).orElseThrow())
                .orElseThrow(() ->
                        new IllegalArgumentException("these residues or conditions are beyond the networks' data"));
        sink.accept(new @Nullable Object[] {
            id,
            null,
            null,
            null,
            null,
            found.exchange().value(),
            found.exchange().error(),
            Keywords.lowerCase(found.verdict())
        });
    }

    void complex(Complex found) {
        Optional<Estimate> fret = found.fretEfficiency();
        sink.accept(new @Nullable Object[] {
            id,
            found.radiusOfGyration().value(),
            found.radiusOfGyration().error(),
            fret.map(Estimate::value).orElse(null),
            fret.map(Estimate::error).orElse(null),
            found.contacts().value(),
            found.contacts().error()
        });
    }

    void contacts(ToDoubleBiFunction<Integer, Integer> probability) {
        boolean isSymmetric = point.template().isItsOwnPartner();
        long monomers = point.template().monomers();
        long others = point.template().partnerMonomers();
        for (int i = 0; i < monomers; i++) {
            for (int j = 0; j < others; j++) {
                double found = probability.applyAsDouble(i, j);
                sink.accept(new Object[] {id, i, j, isSymmetric ? (found + probability.applyAsDouble(j, i)) / 2 : found
                });
            }
        }
    }

    private void structure(Macromolecule molecule, int chain) {
        String origin = Methods.of(point.template()).samples(Table.CONFORMATIONS, point)
                ? MonteCarloMethod.NAME
                : Table.GAUSSIAN;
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
                molecule.mass(k) * (point.column(Parameter.BEAD_MASS) instanceof Double mass ? mass : 1),
                partners,
                origin,
                chain
            });
        }
    }

    private void distances(Observables found) {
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
    private void formFactor(Observables found) {
        double[] waveNumbers = IntStream.rangeClosed(1 - WAVE_NUMBERS, 0)
                .mapToDouble(k -> StrictMath.pow(10, 1 + k / WAVE_NUMBERS_IN_A_DECADE))
                .toArray();
        double[] values = found.withCheckpoint(request.cancelCheck()).formFactors(waveNumbers);
        for (int k = 0; k < WAVE_NUMBERS; k++) {
            sink.accept(new Object[] {id, waveNumbers[k], values[k]});
        }
    }

    private void density(GaussianState state) {
        int farthest = state.molecule().topology().farthestMonomer();
        double step = Math.sqrt(state.meanSquaredDistanceTo(farthest) / 3) / RADII_IN_A_DEVIATION;
        for (int k = 0; k < Ensemble.RADIAL_BINS; k++) {
            sink.accept(new Object[] {id, k * step, state.radialDistribution(0, farthest, k * step)});
        }
    }

    private void histogram(Ensemble run) {
        for (int bin = 0; bin < Ensemble.RADIAL_BINS; bin++) {
            sink.accept(new Object[] {id, run.radius(bin), run.radialDistribution(bin)});
        }
    }

    private void minima(Equilibrium state) {
        int rank = 0;
        for (Equilibrium.Minimum minimum : state.minima()) {
            sink.accept(
                    new Object[] {id, ++rank, minimum.freeEnergy(), minimum.energy(), minimum.squaredRadiusOfGyration()
                    });
        }
    }
}
