package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.BARE_REACH;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.COULOMB;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.NEAR_COULOMB;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.OPEN_ENDS;

import java.util.Arrays;
import java.util.Objects;
import org.gscsweep.kernel.internal.numerics.pair.CoulombAverage;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.theory.meanfield.Jet;
import org.gscsweep.kernel.internal.theory.meanfield.PairConstants;

/**
 * Q: the Gaussian's average of the Coulomb term, less for a stretched path, and screened where it acts as a contact. Within the
 * Debye length it comes from typical distances, which no conformation avoids, and beyond it from rare contacts. So a
 * polyelectrolyte is a rod without salt, and a self-avoiding walk with it.
 */
final class Coulomb implements PairTerm {
    /** By how much a Gaussian overrates 1/r for a rod of the same ⟨r²⟩. */
    static final double ROD = Math.sqrt(6 / Math.PI) - 1;

    private final LocalChain chain;
    private final double perBareVariance;
    private final double[] values = new double[CoulombAverage.WIDTH];

    // Of the distant pairs that have charges, in order.
    private final int[] pairs;
    private final double[] weights;
    private final PairConstants.Entry[] kinds;

    Coulomb(PolymerPlan plan, LocalChain chain, Couplings couplings, Calibration k) {
        this.chain = chain;
        perBareVariance = 1 / (k.of(BARE_REACH) * Math.pow(plan.chargeReach.length(), 2));
        pairs = new int[plan.chargedPairs];
        weights = new double[pairs.length];
        kinds = new PairConstants.Entry[pairs.length];
        double strength = couplings.charges() * plan.forceField.bjerrumLength() * k.of(COULOMB);

        int next = 0;
        for (Run run : plan.distantRuns) {
            double charge = plan.nodes.charge[run.site()];
            for (int step = 0; step < (charge != 0 ? run.length() : 0); step++) {
                int partner = run.partner() + step * run.partnerStep();
                if (plan.nodes.charge[partner] != 0) {
                    PairConstants.Entry kind = plan.kinds.of(plan.nodes.kind[run.site()], plan.nodes.kind[partner]);
                    int pair = run.start() + step;
                    double s = plan.separations.resistance[pair];
                    pairs[next] = pair;
                    kinds[next] = kind;
                    weights[next++] = run.count()
                            * charge
                            * plan.nodes.charge[partner]
                            * Math.sqrt(kind.coulombScale())
                            * strength
                            * (1 + k.of(NEAR_COULOMB) / s)
                            * (1 + k.of(OPEN_ENDS) * plan.separations.ends[pair]);
                }
            }
        }
    }

    @Override
    public void add(PairBlock block) {
        int found = Arrays.binarySearch(pairs, block.start());
        for (int next = found < 0 ? -found - 1 : found;
                next < pairs.length && pairs[next] < block.start() + block.length();
                next++) {
            int k = pairs[next] - block.start();
            double d = block.variance[k];
            double unit = kinds[next].coulombScale();
            Objects.requireNonNull(kinds[next].coulomb()).evaluate(d * unit, values);
            block.sum.add(
                    k,
                    new Jet(values[0], unit * values[1], unit * unit * values[2])
                            .times(weights[next])
                            .times(straightened(d, chain.idealVariance(pairs[next])))
                            .times(screened(d, block.screening.get(k))));
        }
    }

    /** 1/(1 + ROD·(1 − D₀/D)²) for a stretched pair, and 1 for any other. */
    private Jet straightened(double d, double ideal) {
        double inverse = 1 / d;
        Jet stretch = new Jet(1 - ideal * inverse, ideal * inverse * inverse, -2 * ideal * inverse * inverse * inverse);
        Jet divisor = stretch.times(stretch).times(d > ideal ? ROD : 0).plus(1);
        double r = 1 / divisor.value();
        return new Jet(r, -r * r, 2 * r * r * r).of(divisor);
    }

    /** g, but for the share that comes from typical distances. */
    private Jet screened(double d, Jet screening) {
        double share = 1 / (1 + d * perBareVariance);
        double slope = -share * share * perBareVariance;
        return new Jet(share, slope, -2 * slope * share * perBareVariance)
                .times(screening.times(-1).plus(1))
                .plus(screening);
    }
}
