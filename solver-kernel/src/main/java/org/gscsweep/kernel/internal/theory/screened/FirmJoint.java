package org.gscsweep.kernel.internal.theory.screened;

import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.numerics.pair.Quadrature;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;

/** An endless chain of firm bonds. They hardly stretch, so each joint is an integral of its own. */
final class FirmJoint {
    private static final int ANGLES = 16;
    private static final GaussIntegrator RULE = Quadrature.overUnitInterval(ANGLES);
    // In σ. A soft core costs tens of kT here.
    private static final double CLOSEST = 0.75;
    // Far below the true one, which would only make the minimum harder to find.
    static final double RIGIDITY = 8;

    private FirmJoint() {}

    /** Half a kT, and a little for the shell that grows with the length. */
    static double bondEnergy(double restLength, double spring) {
        return 0.5 + 1 / (1 + spring * restLength * restLength);
    }

    static BondMoments moments(double restLength, double spring, PairPotential across, PotentialShape form) {
        double squared = restLength * restLength + 5 / spring;
        double logWeight = StrictMath.log(2 * (restLength * restLength + 1 / spring) / Math.sqrt(spring));
        if (across.equals(PairPotential.NONE)) {
            return new BondMoments(squared / 3, 0, RIGIDITY, logWeight);
        }
        double straight = 2 * Math.sqrt(squared);
        double span = straight - CLOSEST * Math.min(straight, across.diameter());
        double least = form.energy(across, straight - span * RULE.getPoint(0));
        double weight = 0;
        double cosine = 0;
        for (int k = 0; k < ANGLES; k++) {
            double r = straight - span * RULE.getPoint(k);
            double share =
                    RULE.getWeight(k) * span * r / (2 * squared) * StrictMath.exp(least - form.energy(across, r));
            weight += share;
            cosine += share * (r * r / (2 * squared) - 1);
        }
        return new BondMoments(squared / 3, cosine / weight, RIGIDITY, logWeight + StrictMath.log(weight) - least);
    }
}
