package org.gscsweep.driver.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.points.method.Swelling;
import org.gscsweep.driver.points.point.Parameter;

/** What the local exponents of one kind of polymer say of its regime, and of the exponent at infinite N. */
public final class ExponentTrend {
    private static final double GLOBULE = 1.0 / 3;
    private static final double IDEAL = 0.5;
    private static final double ROD = 1;

    // A globule's exponent rises to 1/3 from about 0.28 as its surface shrinks, and no coil's is below 1/2.
    private static final double LOWEST_OF_A_GLOBULE = 0.27;
    private static final double HIGHEST_OF_A_GLOBULE = 0.345;
    private static final double LOWEST_OF_A_COIL = 0.49;

    private static final double NEAR_A_REGIME = 0.015;
    private static final double WIDEST_USEFUL_ERROR = 0.008;

    private static final double SIGNIFICANT_ERRORS = 2.5;

    /** Which interactions the polymer has. */
    enum Forces {
        NONE,
        /** Or else a dendrimer's, whose exponent by generations says nothing of the solvent. */
        REPULSIVE,
        MAY_ATTRACT;

        static Forces in(PointGroup group) {
            boolean attracts = group.number(Parameter.U0, 0) > 0
                    || (group.number(Parameter.BJERRUM, 0) > 0 && group.value(Parameter.CHEMISTRY) != null);
            if (attracts && group.value(Parameter.GENERATIONS) == null) {
                return MAY_ATTRACT;
            }
            return !attracts && group.number(Parameter.A, 0) == 0 ? NONE : REPULSIVE;
        }
    }

    private final LocalExponents exponents;
    private final List<Sample> local;
    private final Swelling swelling;
    private final Forces forces;

    /** Takes two or more values of rg2 against N. */
    ExponentTrend(List<Sample> sizes, Swelling swelling, Forces forces) {
        exponents = new LocalExponents(sizes, 0.5);
        this.swelling = swelling;
        this.forces = forces;
        local = exponents.all();
    }

    /** The sizes are those of the group. */
    public static ExponentTrend of(PointGroup group, List<Sample> sizes) {
        return new ExponentTrend(sizes, group.method().swelling(), Forces.in(group));
    }

    /** The exponent between each two neighbouring sizes, at their geometric mean. */
    public List<Sample> local() {
        return local;
    }

    /** Whether the chains are neither all coils nor all globules. */
    public boolean straddlesTheCollapse() {
        boolean coils = local.stream().allMatch(nu -> nu.y() + margin(nu) >= LOWEST_OF_A_COIL);
        boolean globules = local.stream()
                .allMatch(nu ->
                        nu.y() + margin(nu) >= LOWEST_OF_A_GLOBULE && nu.y() - margin(nu) <= HIGHEST_OF_A_GLOBULE);
        return forces == Forces.MAY_ATTRACT && !coils && !globules;
    }

    private static double margin(Sample exponent) {
        return exponent.isStatistical() ? SIGNIFICANT_ERRORS * exponent.error() : 0;
    }

    LocalExponents.Verdict verdict() {
        return straddlesTheCollapse()
                ? LocalExponents.Verdict.none(
                        "the sizes straddle the collapse, or are still too small, so nu is neither a coil's nor a globule's")
                : exponents.limit("nu_infinite", swelling.correctionPower(), this::isOfARegime, WIDEST_USEFUL_ERROR);
    }

    /** A crossover dwells on 1/2 above all. */
    private boolean isOfARegime(double limit) {
        return DoubleStream.of(forces == Forces.NONE ? IDEAL : swelling.exponent(), GLOBULE, ROD)
                .anyMatch(exponent -> Math.abs(limit - exponent) <= NEAR_A_REGIME);
    }
}
