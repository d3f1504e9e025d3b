package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Limits;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.solve.CostModel;
import org.gscsweep.driver.solve.PointSolver;
import org.gscsweep.driver.solve.SolveSettings;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.driver.table.PointColumns;
import org.gscsweep.driver.table.Table;

/**
 * The ratio g of a homopolymer's rg2 to that of the open chain with as many monomers under the same conditions. A
 * chain that the directory lacks is solved here, as long as that is quick.
 */
public final class Branching {
    /** Budgets, in estimated seconds so that the outcome does not depend on the machine. */
    public static final double BRIEFLY = 1.5;

    public static final double PATIENTLY = 30;

    private final PointCloud cloud;
    private final Map<String, Double> chains = new HashMap<>();
    private double secondsLeft;

    private Branching(PointCloud cloud, double seconds) {
        this.cloud = cloud;
        secondsLeft = seconds;
    }

    /** The cloud must have {@code RG2}. */
    public static Findings of(PointCloud cloud, double seconds, int mostRows) {
        Branching branching = new Branching(cloud, seconds);
        List<Integer> others = new ArrayList<>();
        for (Group point : cloud.groupsAlong(List.of())) {
            int row = point.row(0);
            if ("gsc".equals(cloud.value(Parameter.METHOD, row)) && cloud.value(Parameter.CHEMISTRY, row) == null) {
                if ("open".equals(cloud.value(Parameter.ARCHITECTURE, row))) {
                    branching.chains.put(cloud.id(row), cloud.number(Measure.RG2, row));
                } else {
                    others.add(row);
                }
            }
        }
        Findings findings = new Findings(cloud, List.of(), "monomers", "rg2", "rg2_open", "g");
        int missing = 0;
        for (int row : others.subList(0, Math.min(mostRows, others.size()))) {
            double size = cloud.number(Measure.RG2, row);
            double chain = branching.chainLike(row);
            missing += Double.isNaN(chain) ? 1 : 0;
            findings.add(row, new double[] {cloud.number(Measure.MONOMERS, row), size, chain, size / chain});
        }
        if (missing > 0) {
            findings.note("no g for " + NumberText.count(missing, "point")
                    + ": their open chains take too long to solve here;"
                    + " add `architecture: open` with n equal to their monomers to the spec");
        }
        return findings;
    }

    private double chainLike(int row) {
        Point chain =
                Point.openChain((int) cloud.number(Measure.MONOMERS, row), parameter -> cloud.value(parameter, row));
        Double known = chains.get(chain.id());
        if (known != null) {
            return known;
        }
        double cost = CostModel.seconds(chain);
        if (cost > secondsLeft || chain.template().blockSize() > Limits.BLOCK) {
            return Double.NaN;
        }
        secondsLeft -= cost;
        new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null), null, () -> false)
                .solve(chain)
                .write(
                        Table.POINTS,
                        result -> chains.put(
                                chain.id(),
                                PointColumns.ALL.isConverged(result)
                                        ? PointColumns.ALL.number(result, Measure.RG2)
                                        : Double.NaN));
        return chains.getOrDefault(chain.id(), Double.NaN);
    }
}
