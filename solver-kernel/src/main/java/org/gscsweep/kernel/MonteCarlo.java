package org.gscsweep.kernel;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.hamiltonian.AlteredForceField;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.job.Job;
import org.gscsweep.kernel.internal.sampler.job.JobImage;
import org.gscsweep.kernel.internal.sampler.job.JobRunner;
import org.gscsweep.kernel.internal.sampler.job.Stop;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.pairs.ComplexRun;
import org.gscsweep.kernel.internal.sampler.pairs.Virial;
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
    // A conformation's viscosity varies by a third of itself, so this gives it about the precision's error.
    private static final double SPREAD_OF_A_BODY = 0.42;
    private static final int HITS_ON_A_BODY = 120;

    // Set only on a fresh copy.
    private long seed;
    private double precision = 0.01;
    private boolean mapPairs;
    private int frames;
    private double force;
    private Runnable cancelCheck = () -> {};
    private Optional<Dyes> dyes = Optional.empty();
    private boolean hasHydrodynamics;
    private Optional<Macromolecule> partner = Optional.empty();
    private boolean mapContacts;
    private double budgetSeconds = JobRunner.USUAL_BUDGET_SECONDS;
    private BooleanSupplier isOutOfTime = () -> false;
    private SavedState saved = SavedState.NONE;

    private MonteCarlo() {}

    private MonteCarlo with(Consumer<MonteCarlo> change) {
        MonteCarlo copy = new MonteCarlo();
        copy.seed = seed;
        copy.precision = precision;
        copy.mapPairs = mapPairs;
        copy.frames = frames;
        copy.force = force;
        copy.cancelCheck = cancelCheck;
        copy.dyes = dyes;
        copy.hasHydrodynamics = hasHydrodynamics;
        copy.partner = partner;
        copy.mapContacts = mapContacts;
        copy.budgetSeconds = budgetSeconds;
        copy.isOutOfTime = isOutOfTime;
        copy.saved = saved;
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

    /** Pulls apart monomer 0 and the one farthest from it, in kT over the unit of length. The energies leave out its work, and conformations point in any direction. */
    public MonteCarlo withForce(double pull) {
        if (!(pull >= 0)) {
            throw new IllegalArgumentException("the force must not be negative, but is " + pull);
        }
        return with(copy -> copy.force = pull);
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

    /** The most work for a run, in nominal seconds of one core; 1,200 by default. Work is counted and not timed, so results repeat. */
    public MonteCarlo withBudget(double seconds) {
        if (!(seconds > 0)) {
            throw new IllegalArgumentException("the budget must be positive, but is " + seconds);
        }
        return with(copy -> copy.budgetSeconds = seconds);
    }

    /** Asks {@code isUp} often. Once it is true, the run ends with the estimate that it has. */
    public MonteCarlo withTimeLimit(BooleanSupplier isUp) {
        return with(copy -> copy.isOutOfTime = isUp);
    }

    /** Goes on from the state, if there is one, and keeps its progress there. A run that had used up its budget gets another. */
    public MonteCarlo withSavedState(SavedState state) {
        return with(copy -> copy.saved = state);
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
        Run run = run(molecule, partner, false);
        Ensemble found = new Ensemble(molecule, run.job, run.stop, run.warnings);
        return found.converged() ? withBodies(found, run.job) : found;
    }

    /**
     * Samples two molecules of one model and solvent, given that they touch. Dyes count through the first and on through the second. Throws
     * {@link IllegalStateException} if the time or the budget ends before the run can be trusted.
     */
    public Complex sampleComplex(Macromolecule molecule, Macromolecule other) {
        Run done = run(molecule, Optional.of(other), true);
        ComplexRun run = done.job
                .complex()
                .filter(ComplexRun::hasMixed)
                .orElseThrow(() -> new IllegalStateException(
                        done.stop.cause() + "the complex had not yet been through enough of its states"));
        return new Complex(
                run,
                Stream.generate(() -> Frames.centred(run.nextConformation(frames, cancelCheck)))
                        .limit(frames)
                        .toList());
    }

    private record Run(Job job, Stop stop, Set<Warning> warnings) {}

    private Run run(Macromolecule molecule, Optional<Macromolecule> second, boolean isForTheComplex) {
        second.ifPresent(other -> requirePair(molecule, other));
        if (force > 0 && second.isPresent()) {
            throw new IllegalArgumentException("a `force` pulls on one chain, so it takes no `partner`");
        }
        ForceField forceField = AlteredForceField.pulled(ForceField.of(molecule), force);
        Optional<ForceField> other = second.map(ForceField::of);
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(forceField.warnings());
        other.ifPresent(field -> warnings.addAll(field.warnings()));
        Lanes lanes = LaneProvider.fastest();
        ExtraMeasurements.OnePair labels = dyes.map(
                        pair -> new ExtraMeasurements.OnePair(pair.donor(), pair.acceptor(), pair::efficiencyAt))
                .orElse(null);
        List<Object> given = new ArrayList<>(List.of(lanes));
        Stream.concat(Stream.of(forceField), other.stream())
                .forEach(field -> given.addAll(List.of(field, field.topology())));
        Optional.ofNullable(labels).ifPresent(given::add);
        JobImage image = new JobImage(given);
        Job job = saved.load(image::read)
                .orElseGet(() -> new Job(
                        forceField,
                        other.map(field -> new Job.Partner(field, isForTheComplex, labels))
                                .orElse(null),
                        seed,
                        lanes,
                        precision,
                        isForTheComplex ? ExtraMeasurements.NONE : new ExtraMeasurements(mapPairs, labels)));
        JobRunner runner = new JobRunner(
                budgetSeconds, isOutOfTime, cancelCheck, saved::isDue, run -> saved.save(out -> image.write(run, out)));
        return new Run(job, runner.run(job), warnings);
    }

    /** Adds the conformations and what is measured on them, from more of the same run. */
    private Ensemble withBodies(Ensemble found, Job job) {
        Macromolecule molecule = found.molecule();
        List<double[][]> conformations = new ArrayList<>();
        List<PathIntegration.Body> bodies = new ArrayList<>();
        double[] radii = IntStream.range(0, molecule.size())
                .mapToDouble(i -> molecule.diameter(i) / 2)
                .toArray();
        RandomStream walks = new RandomStream(~seed);
        double wanted = hasHydrodynamics
                ? Math.max(Simulation.fewestSamples(precision), Math.pow(SPREAD_OF_A_BODY / precision, 2))
                : 0;
        while (conformations.size() < frames || bodies.size() < wanted) {
            cancelCheck.run();
            double[][] next = Frames.centred(job.own().nextConformation(cancelCheck));
            if (conformations.size() < frames) {
                conformations.add(next);
            }
            if (bodies.size() < wanted) {
                bodies.add(new PathIntegration(next, radii, walks).measure(HITS_ON_A_BODY));
            }
        }
        return new Ensemble(
                found,
                conformations,
                hasHydrodynamics ? Optional.of(meanOf(bodies)) : Optional.empty(),
                partner.filter(any -> mapContacts)
                        .map(other -> withConformations(0)
                                .withTimeLimit(() -> false)
                                .withSavedState(SavedState.NONE)
                                .sampleComplex(molecule, other)));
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
