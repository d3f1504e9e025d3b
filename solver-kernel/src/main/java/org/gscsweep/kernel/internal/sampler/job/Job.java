package org.gscsweep.kernel.internal.sampler.job;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.pairs.ComplexRun;
import org.gscsweep.kernel.internal.sampler.pairs.Isolated;
import org.gscsweep.kernel.internal.sampler.pairs.Virial;
import org.gscsweep.kernel.internal.sampler.run.Outcome;
import org.gscsweep.kernel.internal.sampler.run.Sampler;
import org.gscsweep.kernel.internal.sampler.run.Stepwise;
import org.jspecify.annotations.Nullable;

/** The runs of one point in turn: the molecule alone, then any partner alone, and then the two together. */
public final class Job implements Stepwise {
    // Only the partner's equilibrium is needed, and no precise size.
    private static final double ANY_PRECISION = 1;
    // A pair takes far longer than a size, so the size is not left as rough as the pair may be.
    private static final double BESIDE_A_PAIR = 0.03;

    /** The second molecule, and whether their complex is wanted, with these labels, in place of their virial coefficient. */
    public record Partner(ForceField forceField, boolean isForTheComplex, ExtraMeasurements.@Nullable OnePair labels)
            implements Serializable {}

    private final ForceField forceField;
    private final @Nullable Partner partner;
    private final Lanes lanes;
    private final double precision;
    private final RandomStream ofThePair;
    private final Sampler own;
    private @Nullable Sampler other;
    private @Nullable Stepwise together;
    // How many times it has used up its budget. Each later attempt has a whole budget more.
    private int budgetsSpent;

    public Job(
            ForceField forceField,
            @Nullable Partner partner,
            long seed,
            Lanes lanes,
            double precision,
            ExtraMeasurements extras) {
        this.forceField = forceField;
        this.partner = partner;
        this.lanes = lanes;
        this.precision = precision;
        own = new Sampler(
                forceField,
                seed,
                lanes,
                partner == null
                        ? precision
                        : partner.isForTheComplex ? ANY_PRECISION : Math.min(precision, BESIDE_A_PAIR),
                extras);
        ofThePair = new RandomStream(seed + 1);
    }

    @Override
    public void step(Runnable cancelCheck) {
        if (!own.isDone() || partner == null) {
            own.step(cancelCheck);
        } else if (other == null) {
            other = new Sampler(partner.forceField, ofThePair.nextLong(), lanes, ANY_PRECISION, ExtraMeasurements.NONE);
        } else if (!other.isDone()) {
            other.step(cancelCheck);
        } else if (together == null) {
            Isolated first = isolated(forceField, own);
            Isolated second = isolated(partner.forceField, other);
            together = partner.isForTheComplex
                    ? new ComplexRun(first, second, lanes, ofThePair, precision, partner.labels)
                    : new Virial(first, second, lanes, ofThePair, precision);
        } else {
            together.step(cancelCheck);
        }
    }

    private static Isolated isolated(ForceField field, Sampler sampler) {
        return new Isolated(field, sampler, sampler.soFar().size().mean());
    }

    @Override
    public boolean isDone() {
        return together != null
                ? together.isDone()
                : other != null ? hasFailed(other) : own.isDone() && (partner == null || hasFailed(own));
    }

    private static boolean hasFailed(Sampler sampler) {
        return sampler.isDone() && sampler.soFar().progress() == Outcome.Progress.TOO_STEEP;
    }

    private Stream<Stepwise> parts() {
        return Stream.<@Nullable Stepwise>of(own, other, together).filter(Objects::nonNull);
    }

    @Override
    public double workSeconds() {
        return parts().mapToDouble(Stepwise::workSeconds).sum();
    }

    @Override
    public double expectedSeconds() {
        return parts().mapToDouble(Stepwise::expectedSeconds).sum();
    }

    /** The sampler of the first molecule alone. */
    public Sampler own() {
        return own;
    }

    /** Empty with no partner. */
    public Optional<Virial.Result> pair() {
        if (together instanceof Virial virial) {
            return Optional.of(virial.soFar());
        }
        String why = other != null && hasFailed(other)
                ? "the partner's forces are too steep for the sampler's single precision"
                : "the two chains had not yet been put together";
        return Optional.ofNullable(partner).map(wanted -> Virial.Result.unknown(why));
    }

    /** Empty until the two molecules have been put together for it. */
    public Optional<ComplexRun> complex() {
        return together instanceof ComplexRun run ? Optional.of(run) : Optional.empty();
    }

    int budgetsSpent() {
        return budgetsSpent;
    }

    void spendABudget() {
        budgetsSpent++;
    }
}
