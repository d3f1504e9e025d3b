package org.gscsweep.kernel.internal.screened;

import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.meanfield.Jet;
import org.gscsweep.kernel.internal.meanfield.PairConstants;
import org.gscsweep.kernel.internal.pair.ShortRangeAverages;

/** One run of distant pairs at a time, with the functions of their D that several terms share. */
final class PairBlock {
    /** O, the Gaussian's probability of r &lt; σ, times the run's count. */
    final Jets overlap;
    /** L, its average of the Lennard-Jones tail for ε = 1. */
    final Jets tail;
    /** B, which {@link Screening} fills, as it does the next. */
    final Jets beyondDebye;
    /** g. */
    final Jets screening;
    /** Of the terms so far. */
    final Jets sum;

    private final PairConstants kinds;
    private final double[] values = new double[ShortRangeAverages.WIDTH];
    private Run run = new Run(0, 0, 0, 0, 0, 0);
    private double[] variances = {};

    PairBlock(PolymerPlan plan) {
        kinds = plan.kinds;
        overlap = new Jets(plan.longestRun);
        tail = new Jets(plan.longestRun);
        beyondDebye = new Jets(plan.longestRun);
        screening = new Jets(plan.longestRun);
        sum = new Jets(plan.longestRun);
    }

    void moveTo(Run next, double[] allVariances) {
        run = next;
        variances = allVariances;
        sum.clear(run.length());
        for (int k = 0; k < run.length(); k++) {
            double scale = kind(k).inverseContactSquared();
            double z = 0.5 / (variance(k) * scale);
            ShortRangeAverages.evaluate(variance(k) * scale, values);
            overlap.set(
                    k,
                    new Jet(
                                    values[ShortRangeAverages.OVERLAP],
                                    scale * values[ShortRangeAverages.OVERLAP_SLOPE],
                                    scale * scale * ShortRangeAverages.overlapCurvature(z, values))
                            .times(8 * run.count()));
            tail.set(
                    k,
                    new Jet(
                            values[ShortRangeAverages.LENNARD_JONES],
                            scale * values[ShortRangeAverages.LENNARD_JONES_SLOPE],
                            scale * scale * ShortRangeAverages.lennardJonesCurvature(z, values)));
        }
    }

    Run run() {
        return run;
    }

    int length() {
        return run.length();
    }

    /** The index of its k-th pair in the layout. */
    int pair(int k) {
        return run.start() + k;
    }

    /** D. */
    double variance(int k) {
        return variances[pair(k)];
    }

    PairConstants.Entry kind(int k) {
        return kinds.of(run, k);
    }
}
