package org.gscsweep.kernel.internal.theory.screened;

import org.gscsweep.kernel.internal.theory.meanfield.Jet;

/**
 * h(D), by which a bond resists a change of its D beyond the Gaussian chain's own term. It starts as (ρ/2)(D/D_b − 1)², and
 * under a strong pull leaves the chain with the stiffness of its bare springs.
 *
 * @param variance D_b
 * @param rigidity ρ
 * @param tautSlope m, the slope in D/D_b that it tends to
 */
record BondStretch(double variance, double rigidity, double tautSlope) {
    /** m is what the Gaussian chain lacks of the spring's stiffness, rounded off so as to stay positive. */
    static BondStretch of(double variance, double rigidity, double spring, double correlation) {
        double lack = 1.5 * (spring * variance - (1 - correlation) / (1 + correlation));
        double rounding = rigidity / 4;
        double larger = (Math.abs(lack) + Math.sqrt(lack * lack + rounding * rounding)) / 2;
        return new BondStretch(variance, rigidity, lack >= 0 ? larger : rounding * rounding / 4 / larger);
    }

    Jet at(double d) {
        if (d <= variance || rigidity == 0) {
            double strain = Math.log(d / variance);
            return new Jet(rigidity * strain * strain / 2, rigidity * strain / d, rigidity * (1 - strain) / (d * d));
        }
        double strain = d / variance - 1;
        double yielding = rigidity / tautSlope;
        double left = 1 / (1 + yielding * strain);
        return new Jet(
                tautSlope * (strain - Math.log1p(yielding * strain) / yielding),
                rigidity * strain * left / variance,
                rigidity * left * left / (variance * variance));
    }
}
