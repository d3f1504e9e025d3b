package org.gscsweep.kernel.internal.sampler.job;

import java.io.Serializable;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.measure.ExtraMeasurements;
import org.gscsweep.kernel.internal.sampler.pairs.Virial;
import org.gscsweep.kernel.internal.sampler.run.Outcome;
import org.gscsweep.kernel.internal.sampler.run.Sampler;
import org.gscsweep.kernel.internal.sampler.run.Stepwise;
import org.jspecify.annotations.Nullable;

/** The runs of one point in turn: the molecule alone, then any partner alone, and then the two together. */
public final class Job implements Stepwise {
    // Only the partner's equilibrium is needed, and no precise size.
    private static final double ANY_PRECISION = 1;

    /** The second molecule, and whether its contacts with the first are wanted. */
    public record Partner(ForceField forceField, boolean mapsContacts) implements Serializable {}

    private final ForceField forceField;
    private final @Nullable Partner partner;
    private final Lanes lanes;
    private final double precision;
    private final RandomStream ofThePair;
    private final Sampler own;
    private @Nullable Sampler other;
    private @Nullable Virial virial;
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
        own = new Sampler(forceField, seed, lanes, precision, extras);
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
        } else if (virial == null) {
            virial = new Virial(
                    isolated(forceField, own),
                    isolated(partner.forceField, other),
                    lanes,
                    ofThePair,
                    precision,
                    partner.mapsContacts);
        } else {
            virial.step(cancelCheck);
        }
    }

    private static Virial.Isolated isolated(ForceField field, Sampler sampler) {
        return new Virial.Isolated(field, sampler, sampler.soFar().size().mean());
    }

    @Override
    public boolean isDone() {
        return virial != null
                ? virial.isDone()
                : other != null ? hasFailed(other) : own.isDone() && (partner == null || hasFailed(own));
    }

    private static boolean hasFailed(Sampler sampler) {
        return sampler.isDone() && sampler.soFar().progress() == Outcome.Progress.TOO_STEEP;
    }

    private Stream<Stepwise> parts() {
        return Stream.<@Nullable Stepwise>of(own, other, virial).filter(Objects::nonNull);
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
        if (virial != null) {
            return Optional.of(virial.soFar());
        }
        String why = other != null && hasFailed(other)
                ? "the partner's forces are too steep for the sampler's single precision"
                : "the two chains had not yet been put together";
        return Optional.ofNullable(partner)
                .map(wanted -> new Virial.Result(Double.NaN, Double.NaN, Optional.empty(), Optional.of(why)));
    }

    int budgetsSpent() {
        return budgetsSpent;
    }

    void spendABudget() {
        budgetsSpent++;
    }
}
