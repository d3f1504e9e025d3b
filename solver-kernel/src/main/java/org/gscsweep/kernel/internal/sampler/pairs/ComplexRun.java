package org.gscsweep.kernel.internal.sampler.pairs;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.run.Stepwise;
import org.hipparchus.util.MathArrays;
import org.jspecify.annotations.Nullable;

/** Two molecules, given that they touch. A biased walk is thinned by its weights, so that every sample counts alike. */
public final class ComplexRun implements Stepwise {
    // Over the precision, this is how many independent samples are wanted. A map needs many more than a size does.
    private static final double SAMPLES = 30;
    private static final double FEWEST_SAMPLES = 40;
    private static final int FEWEST_PASSAGES = 6;
    private static final double LARGEST_DRIFT = 3;
    private static final long WORK_OF_A_STEP = 1_000_000;
    private static final long WORK_TO_ADAPT_A_MONOMER = 100_000;
    private static final double GROWTH_BETWEEN_LOOKS = 1.2;

    /** The last two are where along each molecule the contacts are, which is slow to change where the molecules bind. */
    public enum Average {
        RADIUS,
        CONTACTS,
        PLACE_IN_THE_FIRST,
        PLACE_IN_THE_SECOND
    }

    private final Isolated one;
    private final Isolated other;
    private final double wanted;
    private final ExtraMeasurements.@Nullable OnePair labels;
    private final double[] masses;
    private final WorkMeter work = new WorkMeter();
    private final Dimer pair;
    private final int[][] contacts;
    private final Map<Average, CorrelatedSeries> series = new EnumMap<>(Average.class);
    private CorrelatedSeries ofLabels = new CorrelatedSeries();
    private CorrelatedSeries energies = new CorrelatedSeries();
    private boolean hasAdapted;
    private double credit;
    private long samples;
    private long nextLook;
    private double independent;

    /** The labels count through the first molecule, and on through the second. */
    public ComplexRun(
            Isolated one,
            Isolated other,
            Lanes lanes,
            RandomStream random,
            double precision,
            ExtraMeasurements.@Nullable OnePair labels) {
        this.one = one;
        this.other = other;
        this.labels = labels;
        wanted = Math.max(FEWEST_SAMPLES, SAMPLES / precision);
        masses = Stream.of(one, other)
                .map(each -> each.forceField().molecule())
                .flatMapToDouble(molecule -> IntStream.range(0, molecule.size()).mapToDouble(molecule::mass))
                .toArray();
        pair = new Dimer(one.forceField(), other.forceField(), one.tetherTo(other), true, lanes, random, work);
        contacts = new int[pair.first.skeleton.size][pair.second.skeleton.size];
        forget();
    }

    private void forget() {
        Arrays.stream(Average.values()).forEach(average -> series.put(average, new CorrelatedSeries()));
        Arrays.stream(contacts).forEach(row -> Arrays.fill(row, 0));
        ofLabels = new CorrelatedSeries();
        energies = new CorrelatedSeries();
        nextLook = Math.max(2 * samples, (long) (10 * wanted));
        samples = 0;
        independent = 0;
    }

    @Override
    public void step(Runnable cancelCheck) {
        if (!hasAdapted) {
            pair.startFrom(one.after(0, cancelCheck), other.after(0, cancelCheck));
            pair.adapt(WORK_TO_ADAPT_A_MONOMER * masses.length, cancelCheck);
            hasAdapted = true;
        }
        for (long end = work.done() + WORK_OF_A_STEP; work.done() < end && samples < nextLook; ) {
            if (advance()) {
                measure();
            }
        }
        if (samples >= nextLook) {
            look();
        }
    }

    /** Makes a round, and says whether its state is a sample. */
    private boolean advance() {
        pair.round(false);
        credit += pair.bias().isLearning() ? 0 : pair.bias().weight(pair.energy());
        boolean counts = credit >= 1;
        credit -= counts ? 1 : 0;
        return counts;
    }

    private void measure() {
        double[] sums = new double[3];
        Touching.visit(pair.first, 0, 0, new RigidMotion(), pair.second, (i, j) -> {
            contacts[i][j]++;
            sums[0]++;
            sums[1] += i;
            sums[2] += j;
            return true;
        });
        // Rounding can part a pair that only just touched.
        double count = Math.max(1, sums[0]);
        double[][] positions = positions();
        of(Average.RADIUS).add(radius(positions));
        of(Average.CONTACTS).add(sums[0]);
        of(Average.PLACE_IN_THE_FIRST).add(sums[1] / count);
        of(Average.PLACE_IN_THE_SECOND).add(sums[2] / count);
        if (labels != null) {
            ofLabels.add(labels.function()
                    .applyAsDouble(MathArrays.distance(positions[labels.first()], positions[labels.second()])));
        }
        energies.add(pair.energy());
        work.add((long) WorkMeter.CALL * masses.length);
        samples++;
    }

    private CorrelatedSeries of(Average average) {
        return Objects.requireNonNull(series.get(average));
    }

    private double[][] positions() {
        return Stream.of(pair.first, pair.second)
                .map(Configuration::positions)
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    private double radius(double[][] positions) {
        double total = 0;
        double squares = 0;
        double[] moment = new double[3];
        for (int i = 0; i < masses.length; i++) {
            total += masses[i];
            squares += masses[i] * Vectors.dot(positions[i], positions[i]);
            Vectors.addScaled(masses[i], positions[i], moment);
        }
        return Math.sqrt(squares / total - Vectors.dot(moment, moment) / (total * total));
    }

    private void look() {
        CorrelatedSeries.Summary energy = energies.estimate();
        if (pair.biasIfBound(energy.mean()) || (energy.drift() > LARGEST_DRIFT && independent < FEWEST_SAMPLES)) {
            forget();
            return;
        }
        independent = series.values().stream()
                .mapToDouble(each -> each.estimate().independentSamples())
                .filter(count -> !Double.isNaN(count))
                .min()
                .orElseThrow();
        nextLook = (long) (GROWTH_BETWEEN_LOOKS * (double) samples);
    }

    /** Whether its averages and their errors can be trusted, however rough they are. */
    public boolean hasMixed() {
        return independent >= FEWEST_SAMPLES
                && (pair.bias().isNone() || pair.bias().passages() >= FEWEST_PASSAGES);
    }

    @Override
    public boolean isDone() {
        return hasMixed() && independent >= wanted;
    }

    @Override
    public double workSeconds() {
        return (double) work.done() * WorkMeter.SECONDS_IN_A_UNIT;
    }

    @Override
    public double expectedSeconds() {
        return workSeconds();
    }

    public CorrelatedSeries.Summary mean(Average average) {
        return of(average).estimate();
    }

    public Optional<CorrelatedSeries.Summary> ofLabels() {
        return labels == null ? Optional.empty() : Optional.of(ofLabels.estimate());
    }

    public double contactProbability(int monomer, int ofPartner) {
        return (double) contacts[pair.first.skeleton.placeOf(monomer)][pair.second.skeleton.placeOf(ofPartner)]
                / (double) samples;
    }

    /** Goes on for the next of so many conformations. They are independent, unless that would take longer than the run has. */
    public double[][] nextConformation(int count, Runnable cancelCheck) {
        for (double left = (double) samples / Math.max(count, independent); left > 0; left -= advance() ? 1 : 0) {
            cancelCheck.run();
        }
        return positions();
    }
}
