package org.gscsweep.kernel.internal.screened;

import static org.gscsweep.kernel.internal.screened.Constant.BINDING;
import static org.gscsweep.kernel.internal.screened.Constant.BINDING_REACH;
import static org.gscsweep.kernel.internal.screened.Constant.BOUND_GAP;

import java.util.Arrays;
import org.gscsweep.kernel.internal.beads.Jet;

/**
 * The attraction of oppositely charged stretches, which spend part of their time bound. It is a Gaussian well as wide
 * as the stretches: a contact term of that strength would pull them together for good.
 */
final class Binding {
    /** For each site, with the sign of its stretch's charge; the product of two is the depth of their well. */
    final double[] strength;

    private final double reach;

    Binding(PolymerPlan plan, Couplings couplings, Calibration k) {
        reach = k.of(BINDING_REACH) * Math.pow(plan.chargeReach.length(), 2);

        strength = new double[plan.layout.sites()];
        if (k.of(BINDING) > 0 && plan.forceField.isCharged()) {
            double gap = k.of(BOUND_GAP) * plan.meanDiameter;
            double energy = couplings.charges()
                    * plan.forceField.bjerrumLength()
                    * Math.exp(-gap / plan.forceField.debyeLength())
                    / gap;
            double scale = Math.sqrt(k.of(BINDING) * Math.pow(energy * gap * gap, 1.5));
            Arrays.setAll(strength, site -> {
                double charge = plan.stretchCharge(site);
                return scale * charge * Math.sqrt(Math.abs(charge));
            });
        }
    }

    /** For a unit depth. */
    Jet well(double d) {
        double inverse = 1 / (d + reach);
        double value = inverse * Math.sqrt(inverse);
        return new Jet(value, -1.5 * value * inverse, 3.75 * value * inverse * inverse);
    }
}
