package org.gscsweep.kernel.internal.sampler.run;

import org.gscsweep.kernel.internal.sampler.measure.Averages;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.measure.PairMap;
import org.jspecify.annotations.Nullable;

/**
 * What a run has found so far.
 *
 * @param pairs null unless every pair was wanted, and the run has settled
 * @param doubt multiplies every error, for what an unfinished run may not yet have seen
 */
public record Outcome(
        Progress progress,
        CorrelatedSeries.Summary energy,
        CorrelatedSeries.Summary size,
        Averages averages,
        @Nullable PairMap pairs,
        long sweeps,
        double doubt) {
    /** How far the run has come. */
    public enum Progress {
        /** The forces are too steep for single precision, so it cannot be run. */
        TOO_STEEP,
        UNSETTLED,
        /** Runs from different starts disagree, and replica exchange has not yet settled. */
        STUCK,
        /** It has settled, but its forces could trap it, and no run from another start has confirmed it. */
        UNCONFIRMED,
        /** It has settled, and lacks only precision. */
        IMPRECISE,
        FINISHED
    }

    Outcome as(Progress other) {
        return new Outcome(other, energy, size, averages, pairs, sweeps, doubt);
    }

    /** With errors that reach as far as another estimate of R_g², if there is one. */
    Outcome beside(double otherSize) {
        double gap = Double.isNaN(otherSize) ? 0 : (otherSize - size.mean()) / size.error();
        return new Outcome(progress, energy, size, averages, pairs, sweeps, Math.hypot(doubt, gap));
    }
}
