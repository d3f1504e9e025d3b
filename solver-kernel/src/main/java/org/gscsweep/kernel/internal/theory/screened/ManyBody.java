package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.DILUTION;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.NEAR_PACKING;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.PACKING;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.theory.meanfield.Crowding;
import org.gscsweep.kernel.internal.theory.meanfield.Jet;

/**
 * Σ Φ(η): the hard spheres' virial terms beyond the second, and the attraction that a dense liquid loses. In η, X drops the distant
 * monomers of a swollen coil, and χ keeps a micelle's loops out of its core.
 */
final class ManyBody implements PairTerm {
    final Crowding crowding;

    private final double[] shares;
    private final Run[] runs;
    private final int[] kindOfSite;
    private final Solvent solvent;
    private int nextRun;

    ManyBody(PolymerPlan plan, LocalChain chain, Solvent solvent, Screening screening, Calibration k) {
        crowding = new Crowding(plan.layout);
        kindOfSite = plan.nodes.kind;
        runs = plan.runs;
        this.solvent = solvent;
        double persistence = chain.persistence();
        double packing = k.of(PACKING) / 8;
        double nearby = k.of(NEAR_PACKING);
        double dilution = k.of(DILUTION);
        shares = plan.weightsOfDistantPairs((pair, site, partner) -> {
            double s = plan.separations.resistance[pair];
            double longPath = s * persistence * chain.bondVariance(pair);
            double cube = longPath * longPath * longPath;
            double bare = screening.repulsiveEncounters(pair);
            return packing
                    * solvent.mixing[kindOfSite[site]][kindOfSite[partner]]
                    * (s + nearby)
                    * cube
                    / (s * (cube + dilution * bare * bare));
        });
    }

    void start() {
        Arrays.fill(crowding.packing, 0);
        nextRun = 0;
    }

    /** Only gathers η, since Φ needs every pair of a monomer. */
    @Override
    public void add(PairBlock block) {
        int length = block.length();
        Jets share = block.scratch;
        share.clear(length);
        share.addScaled(block.of(shares), block.overlap, length);
        System.arraycopy(share.slope, 0, crowding.shareSlope, block.start(), length);
        System.arraycopy(share.curvature, 0, crowding.shareCurvature, block.start(), length);
        for (int done = 0; done < length; ) {
            Run run = runs[nextRun];
            int skipped = block.start() + done - run.start();
            int count = Math.min(length - done, run.length() - skipped);
            gather(share.value, done, count, run, run.partner() + skipped * run.partnerStep());
            done += count;
            nextRun += skipped + count == run.length() ? 1 : 0;
        }
    }

    private void gather(double[] values, int from, int count, Run run, int partner) {
        double[] packing = crowding.packing;
        int step = run.partnerStep();
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += values[from + k];
            packing[partner + k * step] += values[from + k];
        }
        packing[run.site()] += sum;
    }

    /** See {@link Crowding#finish}. */
    OptionalDouble finish(double[] curvature) {
        return crowding.finish(this::atSite, curvature);
    }

    /** Without the part that {@link Contact} has. */
    private Jet atSite(int site, double eta) {
        double pressure = solvent.pressure[kindOfSite[site]];
        return excess(eta, solvent.unclinging[kindOfSite[site]]).plus(new Jet(-pressure * eta, -pressure, 0));
    }

    /** Φ. */
    static Jet excess(double eta, double unclinging) {
        double w = 1 / (1 + eta);
        Jet lost = new Jet(eta * eta * w, 1 - w * w, 2 * w * w * w);
        return Crowding.hardSpheres(eta).plus(new Jet(-4 * eta, -4, 0)).plus(lost.times(unclinging));
    }
}
