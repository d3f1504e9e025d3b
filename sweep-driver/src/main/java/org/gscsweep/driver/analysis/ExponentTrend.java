package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.method.Swelling;
import org.gscsweep.driver.point.Parameter;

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
    private static final double LEAST_ERROR_PER_DISTANCE = 0.1;
    private static final double NO_DRIFT = 1e-5;
    private static final double SIGNIFICANT_ERRORS = 2.5;

    /** Which interactions the polymer has. */
    enum Forces {
        NONE,
        /** Or else a dendrimer's, whose exponent by generations says nothing of the solvent. */
        REPULSIVE,
        MAY_ATTRACT;

        static Forces in(Group group) {
            boolean attracts = group.number(Parameter.U0, 0) > 0
                    || (group.number(Parameter.BJERRUM, 0) > 0 && group.value(Parameter.CHEMISTRY) != null);
            if (attracts && group.value(Parameter.GENERATIONS) == null) {
                return MAY_ATTRACT;
            }
            return !attracts && group.number(Parameter.A, 0) == 0 ? NONE : REPULSIVE;
        }
    }

    private final List<Sample> sizes;
    private final List<Sample> local;
    private final Swelling swelling;
    private final Forces forces;

    /** Takes two or more values of rg2 against N. */
    ExponentTrend(List<Sample> sizes, Swelling swelling, Forces forces) {
        this.sizes = sizes;
        this.swelling = swelling;
        this.forces = forces;
        local = localExponents(sizes);
    }

    /** The sizes are those of the group. */
    public static ExponentTrend of(Group group, List<Sample> sizes) {
        return new ExponentTrend(sizes, group.method().swelling(), Forces.in(group));
    }

    private static List<Sample> localExponents(List<Sample> sizes) {
        List<Sample> exponents = new ArrayList<>();
        for (int k = 0; k + 1 < sizes.size(); k++) {
            LineFit line = LineFit.powerLaw(sizes.subList(k, k + 2));
            double size = Math.sqrt(sizes.get(k).x() * sizes.get(k + 1).x());
            double exponent = line.slope() / 2;
            exponents.add(line.slopeError()
                    .map(error -> new Sample(size, exponent, error / 2))
                    .orElse(new Sample(size, exponent)));
        }
        return exponents;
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

    /** The limit, or why there is none. */
    record Verdict(Optional<Extrapolation> limit, Optional<String> note) {
        private static Verdict none(String note) {
            return new Verdict(Optional.empty(), Optional.of(note));
        }
    }

    Verdict verdict() {
        if (straddlesTheCollapse()) {
            return Verdict.none(
                    "the sizes straddle the collapse, or lie close to it, so nu is neither a coil's nor a globule's");
        }
        return Extrapolation.of(sizes, ExponentTrend::localExponents, swelling.correctionPower())
                .map(this::judge)
                .orElse(new Verdict(Optional.empty(), Optional.empty()));
    }

    private Verdict judge(Extrapolation found) {
        Sample last = local.get(local.size() - 1);
        double distance = Math.abs(found.value() - last.y());
        // The other estimates of the error can vanish together by chance.
        double error = Math.max(found.error(), LEAST_ERROR_PER_DISTANCE * distance);
        boolean settles = found.settles() || last.isStatistical() || distance < NO_DRIFT;
        if (settles && error > WIDEST_USEFUL_ERROR) {
            return Verdict.none("no nu_infinite: these sizes fix it only to " + NumberText.rounded(error, 1));
        }
        if (!settles || !isOfARegime(found.value())) {
            return Verdict.none("no nu_infinite: the local exponent is still in a crossover");
        }
        return new Verdict(Optional.of(new Extrapolation(found.value(), error, true)), Optional.empty());
    }

    /** A crossover can dwell on any exponent for decades of N, and on 1/2 above all. */
    private boolean isOfARegime(double limit) {
        return DoubleStream.of(forces == Forces.NONE ? IDEAL : swelling.exponent(), GLOBULE, ROD)
                .anyMatch(exponent -> Math.abs(limit - exponent) <= NEAR_A_REGIME);
    }
}
