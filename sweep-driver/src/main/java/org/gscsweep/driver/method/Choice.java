package org.gscsweep.driver.method;

import java.util.Objects;
import java.util.Optional;
import org.gscsweep.driver.point.Point;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Observables;
import org.jspecify.annotations.Nullable;

/** What {@code auto} made of a point: the averages of its row, and one run of the sampler for all the tables that need it. */
final class Choice {
    private final Point point;
    private final Request request;
    private final Observables row;
    private final Optional<Equilibrium> theory;
    private @Nullable Ensemble run;
    private @Nullable RuntimeException failure;

    /** @param theory its minimum, whether or not that is the row; empty if it found none that it is sure of */
    Choice(Point point, Request request, Observables row, Optional<Equilibrium> theory) {
        this.point = point;
        this.request = request;
        this.row = row;
        this.theory = theory;
        run = row instanceof Ensemble sampled ? sampled : null;
    }

    Observables row() {
        return row;
    }

    boolean isSampled() {
        return row instanceof Ensemble;
    }

    Optional<Equilibrium> theory() {
        return theory;
    }

    /** Samples at the first call, unless the row was sampled. A run that failed is not tried again for the next table. */
    Ensemble sampled() {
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
        return run;
    }

    private Ensemble sampleForTables() {
        SizeLimit limit = Methods.MONTE_CARLO.sizeLimit(point.template());
        if (limit.isExceeded()) {
            throw new IllegalStateException(
                    "`auto` samples it, but " + limit.fault() + "; `method: screened` gives the theory's");
        }
        Ensemble sampled = MonteCarloMethod.sample(point, request);
        if (!sampled.converged()) {
            throw new IllegalStateException("`auto` samples it, but " + sampled.shortfall());
        }
        return sampled;
    }
}
