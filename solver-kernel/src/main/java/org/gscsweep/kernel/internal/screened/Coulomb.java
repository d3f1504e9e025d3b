package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.calibration.Constant.COULOMB;
import static org.gscsweep.kernel.internal.calibration.Constant.FAR_COULOMB;
import static org.gscsweep.kernel.internal.calibration.Constant.NEAR_COULOMB;
import static org.gscsweep.kernel.internal.calibration.Constant.OPEN_ENDS;
import static org.gscsweep.kernel.internal.calibration.Constant.ROD;

import org.gscsweep.kernel.internal.calibration.Calibration;
import org.gscsweep.kernel.internal.meanfield.Jet;
import org.gscsweep.kernel.internal.meanfield.PairConstants;
import org.gscsweep.kernel.internal.pair.CoulombAverage;

/** Q: the Gaussian's average of the Coulomb term, less for a stretched path, and screened where it acts as a contact. */
final class Coulomb implements PairTerm {
    private final PolymerPlan plan;
    private final LocalChain chain;
    private final double strength;
    private final double near;
    private final double openEnds;
    private final double fading;
    private final double rod;
    private final double[] values = new double[CoulombAverage.WIDTH];

    Coulomb(PolymerPlan plan, LocalChain chain, Couplings couplings, Calibration k) {
        this.plan = plan;
        this.chain = chain;
        strength = couplings.charges() * k.of(COULOMB);
        near = k.of(NEAR_COULOMB);
        openEnds = k.of(OPEN_ENDS);
        fading = k.of(FAR_COULOMB) * chain.bondLength() / plan.chargeReach.length();
        rod = k.of(ROD);
    }

    @Override
    public void add(PairBlock block) {
        for (int k = 0; k < block.length(); k++) {
            PairConstants.Entry kind = block.kind(k);
            CoulombAverage average = kind.coulomb();
            if (average != null) {
                int pair = block.pair(k);
                double d = block.variance(k);
                double s = plan.separations.resistance[pair];
                double unit = kind.coulombScale();
                average.evaluate(d * unit, values);
                double weight = block.run().count()
                        * kind.coulombStrength()
                        * strength
                        * (1 + near / s)
                        * (1 + openEnds * plan.separations.ends[pair])
                        / (1 + fading * Math.sqrt(s));
                block.sum.add(
                        k,
                        new Jet(values[0], unit * values[1], unit * unit * values[2])
                                .times(weight)
                                .times(straightened(d, chain.idealVariance(pair)))
                                .times(block.beyondDebye
                                        .get(k)
                                        .times(block.screening.get(k).plus(-1))
                                        .plus(1)));
            }
        }
    }

    /** 1/(1 + k(1 − D₀/D)²) for a stretched pair, and 1 for any other. */
    private Jet straightened(double d, double ideal) {
        double inverse = 1 / d;
        Jet stretch = new Jet(1 - ideal * inverse, ideal * inverse * inverse, -2 * ideal * inverse * inverse * inverse);
        Jet divisor = stretch.times(stretch).times(d > ideal ? rod : 0).plus(1);
        double r = 1 / divisor.value();
        return new Jet(r, -r * r, 2 * r * r * r).of(divisor);
    }
}
