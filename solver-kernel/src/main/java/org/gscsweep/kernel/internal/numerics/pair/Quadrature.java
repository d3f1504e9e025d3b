package org.gscsweep.kernel.internal.numerics.pair;

import java.util.Arrays;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.hipparchus.util.Pair;

/** Gauss–Legendre rules. The library's general factory would first work out constants in decimal arithmetic, slowly. */
public final class Quadrature {
    private Quadrature() {}

    public static GaussIntegrator overUnitInterval(int nodes) {
        Pair<double[], double[]> rule = new LegendreRuleFactory().getRule(nodes);
        return new GaussIntegrator(
                Arrays.stream(rule.getFirst()).map(x -> x / 2 + 0.5).toArray(),
                Arrays.stream(rule.getSecond()).map(weight -> weight / 2).toArray());
    }
}
