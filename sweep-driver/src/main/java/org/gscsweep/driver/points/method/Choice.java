package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.internal.cost.Costs;
import org.jspecify.annotations.Nullable;

/** What {@code auto} made of a point: the averages of its row, and one run of the sampler for all the tables that need it. */
final class Choice extends Solution {
    private final Solution chosen;
    private final Point point;
    private final Request request;

    private final Optional<Equilibrium> theory;
    private @Nullable Ensemble run;
    private @Nullable RuntimeException failure;

    /** @param theory its minimum, whether or not that is the row; empty if it found none that it is sure of */
    Choice(Point point, Request request, Solution chosen, Optional<Equilibrium> theory) {
        super(chosen.observables(), chosen.shortfall());
        this.chosen = chosen;
        this.point = point;
        this.request = request;

        this.theory = theory;
        // Without a theory, the row has already had the whole budget.
        run = observables() instanceof Ensemble sampled && (sampled.converged() || theory.isEmpty()) ? sampled : null;
    }

    @Override
    public void measure(Point point, Map<Measure, Object> measures) {
        chosen.measure(point, measures);
        boolean isSampled = observables() instanceof Ensemble;
        measures.put(Measure.SOLVED_BY, isSampled ? MonteCarloMethod.NAME : ScreenedMethod.NAME);
        if (isSampled && theory.isPresent()) {
            measures.put(Measure.THEORY_RG2, theory.get().squaredRadiusOfGyration());
            measures.put(Measure.THEORY_RG, theory.get().radiusOfGyration());
        }
    }

    @Override
    void write(Table table, OutputRows rows) {
        rows.write(table, Methods.AUTO.samples(table, point) ? sampled() : observables());
    }

    /** Samples at the first call, unless the row was sampled. A run that failed is not tried again for the next table. */
    private Ensemble sampled() {
        if (run == null && failure == null) {
            try {
                run = sampleForTables();
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        if (run == null) {
            throw Objects.requireNonNull(failure);
        }
        if (!run.converged()) {
            throw new IllegalStateException("`auto` samples it, but " + run.shortfall());
        }
        return run;
    }

    private Ensemble sampleForTables() {
        SizeLimit limit = Methods.MONTE_CARLO.sizeLimit(point.template());
        if (limit.isExceeded()) {
            throw new IllegalStateException(
                    "`auto` samples it, but " + limit.fault() + "; `method: screened` gives the theory's");
        }
        return MonteCarloMethod.sample(point, request, Costs.SAMPLING_BUDGET_SECONDS);
    }
}
