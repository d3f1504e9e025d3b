package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.Optional;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.PairPrediction;

/** What {@code auto} made of a point: its row, and one run of the sampler for all the tables that need it. */
final class Choice extends Solution {
    private final Map<Measure, Object> row;
    private final Point point;
    private final Once<Ensemble> run;

    /**
     * @param row its cells, whose status this replaces
     * @param run one that serves for the tables too
     */
    Choice(
            Solution chosen,
            Map<Measure, Object> row,
            Optional<String> shortfall,
            Optional<Ensemble> run,
            Point point,
            Request request) {
        super(chosen::observables, shortfall);
        this.row = row;
        this.point = point;
        this.run = new Once<>(() -> run.orElseGet(() -> sampleForTables(point, request)));
    }

    static Solution of(Approximation found, Optional<String> shortfall, Point point, Request request) {
        return new Choice(found.solution(), found.row(), shortfall, Optional.empty(), point, request)
                .withAnyPartner(found.pair(), request);
    }

    Solution withAnyPartner(Optional<PairPrediction> learnt, Request request) {
        return point.template().hasPartner() ? new PairSolution(this, learnt, point, request) : this;
    }

    @Override
    public void measure(Point point, Map<Measure, Object> measures) {
        measures.putAll(row);
        shortfall().ifPresent(reason -> {
            measures.put(Measure.STATUS, Status.NOT_CONVERGED.text());
            measures.put(Measure.MESSAGE, reason);
            measures.remove(Measure.WARNING);
        });
    }

    @Override
    void write(Table table, OutputRows rows) {
        rows.write(table, Methods.AUTO.samples(table, point) ? this::sampled : this::observables);
    }

    private Ensemble sampled() {
        if (!run.get().converged()) {
            throw new IllegalStateException(
                    "`auto` samples it, but " + run.get().shortfall());
        }
        return run.get();
    }

    private static Ensemble sampleForTables(Point point, Request request) {
        SizeLimit limit = Methods.MONTE_CARLO.sizeLimit(point.template());
        if (limit.isExceeded()) {
            throw new IllegalStateException(
                    "`auto` samples it, but " + limit.fault() + "; `accuracy: 0.5` gives the theory's");
        }
        return MonteCarloMethod.sampleAlone(point, request);
    }
}
