package org.gscsweep.kernel.internal.correction;

import org.gscsweep.kernel.Dyes;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.GaussianState;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Sizes;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.Sticking;
import org.gscsweep.kernel.internal.learnt.Example;
import org.gscsweep.kernel.model.Protein;

/**
 * A pair of dyes at a theory's minimum, as the numbers on which the error of their efficiency depends.
 *
 * @param guess the log-odds of the efficiency once the theory's distances are bent to the learnt sizes, which the network corrects
 */
public record FretFeatures(Example example, double guess) {
    // It keeps the log-odds finite.
    private static final double LEAST_EFFICIENCY = 1e-12;
    // A theory's efficiency beyond these log-odds is wrong by the same factor as one at them.
    private static final double WIDEST_ODDS = 6;

    /** The solve must have converged. */
    public static FretFeatures of(Equilibrium state, Dyes dyes) {
        Prediction learnt = state.prediction().orElseThrow();
        GaussianState bent = state.bentTo(learnt.sizes());
        ForceField forceField = ForceField.of(state.molecule());
        int donor = dyes.donor();
        int acceptor = dyes.acceptor();
        double guess = logOdds(bent.fretEfficiency(dyes));
        double distance = bent.meanSquaredDistance(donor, acceptor);
        double diameter = (state.molecule().diameter(donor) + state.molecule().diameter(acceptor)) / 2;
        Sizes own = state.sizes();
        Sizes exact = learnt.sizes();
        Sticking sticking = new Sticking(forceField);
        double[] local = {
            ChargePatches.chargeAround(state.molecule(), donor), ChargePatches.chargeAround(state.molecule(), acceptor)
        };
        double coupling = !forceField.isCharged()
                ? 0
                : forceField.bjerrumLength() * Math.exp(-2 * diameter / forceField.debyeLength()) / (3 * diameter);
        return new FretFeatures(
                Example.of(
                        state.molecule() instanceof Protein ? 1 : 0,
                        state.isScreened() ? 1 : 0,
                        Math.max(-WIDEST_ODDS, Math.min(WIDEST_ODDS, guess)),
                        Math.tanh(Math.log(distance / (dyes.forsterRadius() * dyes.forsterRadius())) / 2),
                        Math.pow(distance / (diameter * diameter), -0.25),
                        Math.tanh(Math.log(distance / exact.squaredRadiusOfGyration()) / 3),
                        Math.tanh(Math.log(distance / exact.squaredEndToEndDistance()) / 3),
                        change(state.meanSquaredDistance(donor, acceptor), distance),
                        change(own.squaredRadiusOfGyration(), exact.squaredRadiusOfGyration()),
                        change(own.squaredEndToEndDistance(), exact.squaredEndToEndDistance()),
                        change(spread(own), spread(exact)),
                        spread(exact),
                        Math.log(exact.squaredEndToEndDistance() / exact.squaredRadiusOfGyration()),
                        Math.log(learnt.error() + 0.005),
                        Math.log(0.03 + (state.packingFraction(donor) + state.packingFraction(acceptor)) / 2),
                        Math.log(0.03 + state.largestPackingFraction()),
                        BeadFeatures.signedLog((sticking.strength(donor) + sticking.strength(acceptor)) / 2),
                        BeadFeatures.signedLog(sticking.ofStickiestStretch(8)),
                        BeadFeatures.signedLog(coupling * local[0] * local[1]),
                        Math.log1p(coupling * (local[0] * local[0] + local[1] * local[1])),
                        coupling == 0 ? 0 : Math.log1p(ChargePatches.strongestBinding(forceField))),
                guess);
    }

    public static double logOdds(double efficiency) {
        return Math.log((efficiency + LEAST_EFFICIENCY) / (1 - efficiency + LEAST_EFFICIENCY));
    }

    static double efficiency(double logOdds) {
        return 1 / (1 + Math.exp(-logOdds));
    }

    /** The nearer this is to 1, the narrower is the distribution of the distance between the ends. */
    private static double spread(Sizes sizes) {
        return sizes.endToEndDistance() * sizes.endToEndDistance() / sizes.squaredEndToEndDistance();
    }

    private static double change(double from, double to) {
        return BeadFeatures.signedLog(20 * Math.log(to / from));
    }
}
