package org.gscsweep.kernel;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.pairs.Virial;
import org.gscsweep.kernel.internal.sampler.run.Sampler;
import org.gscsweep.kernel.internal.sampler.run.Simulation;
import org.gscsweep.kernel.internal.shape.Frames;
import org.gscsweep.kernel.internal.shape.PathIntegration;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/**
 * Metropolis sampling of a polymer's or a protein's exact Hamiltonian in continuous space. The
 * packing factor plays no part. A result depends only on the molecules, the seed and the precision. Immutable.
 */
public final class MonteCarlo {
    // A conformation's viscosity varies by a third of itself, so this gives it about twice the precision's error.
    private static final double SPREAD_OF_A_BODY = 0.2;
    private static final int HITS_ON_A_BODY = 120;

    // Set only on a fresh copy.
    private long seed;
    private double precision = 0.01;
    private boolean mapPairs;
    private int frames;
    private Runnable cancelCheck = () -> {};
    private Optional<Dyes> dyes = Optional.empty();
    private boolean hasHydrodynamics;
    private Optional<Macromolecule> partner = Optional.empty();
    private boolean mapContacts;

    private MonteCarlo() {}

    private MonteCarlo with(Consumer<MonteCarlo> change) {
        MonteCarlo copy = new MonteCarlo();
        copy.seed = seed;
        copy.precision = precision;
        copy.mapPairs = mapPairs;
        copy.frames = frames;
        copy.cancelCheck = cancelCheck;
        copy.dyes = dyes;
        copy.hasHydrodynamics = hasHydrodynamics;
        copy.partner = partner;
        copy.mapContacts = mapContacts;
        change.accept(copy);
        return copy;
    }

    /** Why the sampler runs on its portable loops, which give the same results about a third as fast; empty if it does not. */
    public static Optional<String> vectorProblem() {
        return LaneProvider.problem();
    }

    /** Runs to a precision of 1%. */
    public static MonteCarlo seeded(long seed) {
        return new MonteCarlo().with(copy -> copy.seed = seed);
    }

    /** The relative standard error of ⟨R_g²⟩ at which to stop. */
    public MonteCarlo withPrecision(double relativeError) {
        if (!(relativeError > 0)) {
            throw new IllegalArgumentException("the precision must be positive, but is " + relativeError);
        }
        return with(copy -> copy.precision = relativeError);
    }

    /** Also measures every pair, for {@link Ensemble#meanSquaredDistance} and {@link Ensemble#contactProbability}. It costs N², and changes no other result. */
    public MonteCarlo withEveryPair() {
        return with(copy -> copy.mapPairs = true);
    }

    /** Goes on after the averages, for so many uncorrelated {@link Ensemble#conformations}. It changes no other result. */
    public MonteCarlo withConformations(int count) {
        return with(copy -> copy.frames = count);
    }

    /** For {@link Ensemble#fretEfficiency}. It changes no other result. */
    public MonteCarlo withDyes(Dyes pair) {
        return with(copy -> copy.dyes = Optional.of(pair));
    }

    /** For {@link Ensemble#hydrodynamics}. It changes no other result. */
    public MonteCarlo withHydrodynamics() {
        return with(copy -> copy.hasHydrodynamics = true);
    }

    /**
     * For {@link Ensemble#secondVirial}, to the precision times |B₂| + R_g³. The partner may be the molecule itself, and
     * must be of the same model and in the same solvent.
     *
     * @param contacts whether to measure {@link Ensemble#contactWithPartner} too
     */
    public MonteCarlo withPartner(Macromolecule other, boolean contacts) {
        return with(copy -> {
            copy.partner = Optional.of(other);
            copy.mapContacts = contacts;
        });
    }

    /** Runs {@code check} often. To cancel, throw from it. */
    public MonteCarlo withCheckpoint(Runnable check) {
        return with(copy -> copy.cancelCheck = check);
    }

    /** Throws {@link IllegalArgumentException} if two molecules have no second virial coefficient. */
    public static void requirePair(Macromolecule molecule, Macromolecule other) {
        ForceField one = ForceField.of(molecule);
        ForceField two = ForceField.of(other);
        if (!one.pairForm().equals(two.pairForm())
                || one.attraction() != two.attraction()
                || one.bjerrumLength() != two.bjerrumLength()
                || one.debyeLength() != two.debyeLength()) {
            throw new IllegalArgumentException("a partner must be of the same model, and in the same solvent");
        }
        Virial.requireFinite(one, two);
    }

    /** Check {@link Ensemble#converged()}. */
    public Ensemble sample(Polymer polymer) {
        return sample((Macromolecule) polymer);
    }

    public Ensemble sample(Macromolecule molecule) {
        partner.ifPresent(other -> requirePair(molecule, other));
        ForceField forceField = ForceField.of(molecule);
        Sampler sampler = sampler(forceField, seed);
        Simulation.Result result = sampler.run(
                precision,
                new ExtraMeasurements(
                        mapPairs,
                        dyes.map(pair ->
                                new ExtraMeasurements.OnePair(pair.donor(), pair.acceptor(), pair::efficiencyAt))));
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(forceField.warnings());
        partner.ifPresent(other -> warnings.addAll(ForceField.of(other).warnings()));
        if (result.shortfall().isPresent()) {
            return new Ensemble(molecule, result, warnings, List.of(), Optional.empty(), Optional.empty());
        }
        Optional<Virial.Result> virial = partner.map(other ->
                virial(new Virial.Isolated(forceField, sampler, result.size().mean()), other));
        List<double[][]> conformations = new ArrayList<>();
        List<PathIntegration.Body> bodies = new ArrayList<>();
        double[] radii = IntStream.range(0, molecule.size())
                .mapToDouble(i -> molecule.diameter(i) / 2)
                .toArray();
        RandomStream walks = new RandomStream(~seed);
        double wanted = hasHydrodynamics
                ? Math.max(Simulation.SAMPLES_TO_FINISH, Math.pow(SPREAD_OF_A_BODY / precision, 2))
                : 0;
        while (conformations.size() < frames || bodies.size() < wanted) {
            cancelCheck.run();
            double[][] next = Frames.centred(sampler.nextConformation());
            if (conformations.size() < frames) {
                conformations.add(next);
            }
            if (bodies.size() < wanted) {
                bodies.add(new PathIntegration(next, radii, walks).measure(HITS_ON_A_BODY));
            }
        }
        return new Ensemble(
                molecule,
                result,
                warnings,
                conformations,
                hasHydrodynamics ? Optional.of(meanOf(bodies)) : Optional.empty(),
                virial);
    }

    private Sampler sampler(ForceField forceField, long ownSeed) {
        return new Sampler(forceField, ownSeed, LaneProvider.fastest(), Simulation.BUDGET_SECONDS, cancelCheck);
    }

    private Virial.Result virial(Virial.Isolated own, Macromolecule other) {
        RandomStream random = new RandomStream(seed + 1);
        ForceField forceField = ForceField.of(other);
        Sampler sampler = sampler(forceField, random.nextLong());
        // Only its equilibrium is needed, and no precise size.
        Simulation.Result alone = sampler.run(1, ExtraMeasurements.NONE);
        if (alone.shortfall().isPresent()) {
            return new Virial.Result(
                    Double.NaN,
                    Double.NaN,
                    Optional.empty(),
                    alone.shortfall().map(why -> "for the partner alone, " + why));
        }
        Virial.Isolated second =
                new Virial.Isolated(forceField, sampler, alone.size().mean());
        return new Virial(own, second, LaneProvider.fastest(), random, cancelCheck)
                .run(precision, mapContacts, Simulation.BUDGET_SECONDS);
    }

    /** Diffusion coefficients are what average, so the radius is a harmonic mean. */
    private static Hydrodynamics meanOf(List<PathIntegration.Body> bodies) {
        CorrelatedSeries mobilities = new CorrelatedSeries();
        CorrelatedSeries volumes = new CorrelatedSeries();
        for (PathIntegration.Body body : bodies) {
            mobilities.add(1 / body.stokesRadius());
            volumes.add(body.viscosityVolume());
        }
        CorrelatedSeries.Summary mobility = mobilities.estimate();
        return new Hydrodynamics(
                new Estimate(1 / mobility.mean(), mobility.error() / (mobility.mean() * mobility.mean())),
                new Estimate(volumes.estimate().mean(), volumes.estimate().error()));
    }
}
