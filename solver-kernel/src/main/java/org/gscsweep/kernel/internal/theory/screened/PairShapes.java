package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.BARE_REACH;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.BONDED;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.CONFINED;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.EXTENDED;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.PERSISTENT;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.REPELLED;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.SWOLLEN;
import static org.gscsweep.kernel.internal.theory.calibration.Constant.SWOLLEN_LIMIT;

import java.util.Arrays;
import org.gscsweep.kernel.internal.hamiltonian.BondForm;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.SmearedShell;

/** The distribution of each pair's distance at one state: a {@link SmearedShell} whose r² varies 1/(1 + n) as much as a Gaussian's. */
final class PairShapes implements PairStatistics.Shapes {

    private final double[] shares;
    private final double[] squaredCores;

    /** The sum must have been evaluated at these variances. */
    PairShapes(PolymerPlan plan, ScreenedSum sum, Calibration k, double[] variances) {

        shares = new double[variances.length];
        squaredCores = plan.squaredCores.clone();
        double[] packingAt = new double[plan.layout.nodes()];
        Arrays.setAll(packingAt, node -> sum.crowding.packing[plan.layout.siteOf(plan.layout.monomerAt(node))]);
        for (Run run : plan.runs) {
            for (int step = 0; step < run.length(); step++) {
                int pair = run.start() + step;
                double packing = packingAt[run.site()] + packingAt[run.partner() + step * run.partnerStep()];
                double n = plan.separations.resistance[pair] == 0
                        ? k.of(BONDED) * sum.chain.firmness()
                        : narrowing(plan, sum, k, pair, variances[pair], packing);
                shares[pair] = Math.sqrt(n / (1 + n));
            }
        }
        ForceField forceField = plan.forceField;
        for (int i = 1; i < plan.layout.monomers() && forceField.bondForm() == BondForm.FIRM; i++) {
            int bond = plan.layout.pairOf(i - 1, i);
            shares[bond] = 1 - 3 / (forceField.springConstant(i - 1) * Math.pow(forceField.restLength(i - 1), 2));
            squaredCores[bond] = 0;
        }
    }

    private static double narrowing(
            PolymerPlan plan, ScreenedSum sum, Calibration k, int pair, double d, double packing) {
        LocalChain chain = sum.chain;

        double s = plan.separations.resistance[pair];
        double charge = plan.pathCharge[pair];
        double segment = 3 * chain.persistence() * chain.bondVariance(pair);
        double volume = sum.screening.excludedVolume(pair, d);
        double swelling =
                volume > 0 ? volume * Math.sqrt(s / segment) / segment * (1 + plan.separations.sides[pair]) : 0;
        double extension = d / (s * s * chain.bondVariance(pair));
        double debyeLengths = 1 + d / (k.of(BARE_REACH) * plan.chargeReach.length() * plan.chargeReach.length());
        double repulsion = charge == 0
                ? 0
                : s * s * charge * plan.forceField.bjerrumLength() / (debyeLengths * Math.sqrt(d * debyeLengths));
        return k.of(SWOLLEN) * swelling / (1 + k.of(SWOLLEN_LIMIT) * swelling)
                + k.of(CONFINED) * packing
                + chain.firmness() * extension * (k.of(EXTENDED) + k.of(PERSISTENT) * chain.persistence() * extension)
                + k.of(REPELLED) * repulsion;
    }

    @Override
    public double relativeSpread(int pair) {
        return 1 - shares[pair] * shares[pair];
    }

    @Override
    public SmearedShell of(int pair, double variance) {
        return new SmearedShell(variance, shares[pair], Math.sqrt(squaredCores[pair]));
    }
}
