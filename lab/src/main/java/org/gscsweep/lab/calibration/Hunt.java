package org.gscsweep.lab.calibration;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Solver;
import org.gscsweep.lab.fit.Measured;

/** Draws points near those of a table that the theory misses by most, since worse ones are likely to lie there. */
public final class Hunt {
    private static final int NEIGHBOURS_OF_A_MISS = 2;
    private static final double LEAST_CLAIM = 0.02;
    private static final Set<Parameter> SCALED =
            Set.of(Parameter.U0, Parameter.BJERRUM, Parameter.DEBYE, Parameter.IONIC_STRENGTH);

    private final List<Parameter> columns;
    private final RandomChoices chance;

    private Hunt(List<Parameter> columns, long seed) {
        this.columns = columns;
        chance = new RandomChoices(seed);
    }

    /** A miss counts by its size, and for more where the theory claimed less. */
    public static List<Map<Parameter, Object>> around(
            CalibrationData data, List<Parameter> columns, int count, long seed) {
        double[] misses =
                data.measured().stream().parallel().mapToDouble(Hunt::miss).toArray();
        Hunt hunt = new Hunt(columns, seed);
        return IntStream.range(0, misses.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -misses[k]))
                .flatMap(k ->
                        Collections.nCopies(NEIGHBOURS_OF_A_MISS, data.points().get(k)).stream())
                .limit(count)
                .map(hunt::near)
                .toList();
    }

    private static double miss(Measured row) {
        Equilibrium state = Solver.screened().withoutEnergySlope().solve(row.polymer());
        return Math.abs(Math.log(state.squaredRadiusOfGyration() / row.size()))
                / Math.sqrt(Math.max(LEAST_CLAIM, state.theoryError().orElseThrow()));
    }

    private Map<Parameter, Object> near(Point point) {
        Map<Parameter, Object> near = new EnumMap<>(Parameter.class);
        for (Parameter parameter : columns) {
            Object value = point.column(parameter);
            if (value instanceof Double number && SCALED.contains(parameter)) {
                double spread = parameter == Parameter.U0 ? 1.15 : 1.6;
                value = number == 0 || number.isInfinite()
                        ? null
                        : (Object) chance.byLog(number / spread, number * spread);
            }
            if (value != null) {
                near.put(parameter, value);
            }
        }
        double growth = chance.byLog(0.6, 1.5);
        if (near.get(Parameter.SEQUENCE) instanceof String letters) {
            near.remove(Parameter.N);
            near.put(Parameter.SEQUENCE, varied(letters, growth));
        } else if (near.get(Parameter.N) instanceof Number n) {
            int arms = near.get(Parameter.F) instanceof Number f ? f.intValue() : 1;
            near.put(Parameter.N, arms * (int) Math.ceil(growth * n.doubleValue() / arms));
        }
        return near;
    }

    /** Repeated or cut to a new length, with a few letters changed to others that it has. */
    private String varied(String letters, double growth) {
        StringBuilder varied =
                new StringBuilder(RandomChoices.joined((int) Math.ceil(growth * letters.length()), () -> letters));
        for (int changes = chance.whole(0, varied.length() / 15); changes > 0; changes--) {
            varied.setCharAt(chance.whole(0, varied.length() - 1), chance.letterOf(letters));
        }
        return varied.toString();
    }
}
