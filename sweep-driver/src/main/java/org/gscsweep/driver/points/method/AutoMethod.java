package org.gscsweep.driver.points.method;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.internal.cost.ScreenedCosts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The screened theory where its own errors are within the accuracy, and otherwise Monte Carlo. */
final class AutoMethod implements Method {
    private static final Logger LOG = LoggerFactory.getLogger(AutoMethod.class);
    // With no symmetry, the theory of a larger one is slower than sampling.
    private static final int LARGEST_DENSE_THEORY = 2000;

    // The theory's distances, contacts and form factor can be off by tens of per cent, so no finer accuracy takes them.
    private static final double ACCURACY_OF_THEORY_TABLES = 0.5;

    private static final double BUDGET_SECONDS = 60;

    private final ScreenedMethod theory = new ScreenedMethod();
    private final MonteCarloMethod sampler = new MonteCarloMethod();

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public boolean solves(Model model) {
        return true;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.SEARCH, Parameter.CALIBRATION, Parameter.SEED, Parameter.ACCURACY);
    }

    @Override
    public Map<Parameter, Object> fixedParameters(Model model) {
        return theory.fixedParameters(model);
    }

    @Override
    public Set<Table> tables() {
        return sampler.tables();
    }

    @Override
    public boolean samples(Table table, Point point) {
        return switch (table) {
            case PROFILE, DISTANCES, FORM_FACTOR, RDF -> point.number(Parameter.ACCURACY) < ACCURACY_OF_THEORY_TABLES;
            default -> MonteCarloMethod.GATHERED.contains(table);
        };
    }

    @Override
    public boolean givesEquilibria() {
        return true;
    }

    @Override
    public Noise noise() {
        return Noise.IN_SOME_ROWS;
    }

    private boolean triesTheTheory(PointTemplate template) {
        boolean isTooDense = template.representation() == Representation.DENSE
                && !template.model().isProtein()
                && template.monomers() > LARGEST_DENSE_THEORY;
        return !isTooDense
                && theory.refusal(template).isEmpty()
                && !theory.sizeLimit(template).isExceeded();
    }

    boolean triesTheTheory(Point point) {
        return triesTheTheory(point.template()) && (theory.bytes(point) <= Heap.BYTES_FOR_POINTS || !canSample(point));
    }

    /** For sampling a point that has the theory's value to fall back on. A finer accuracy has more, as it needs more. */
    private static double budgetSeconds(Point point) {
        double finer = Parameter.ACCURACY.conditionDefault() / point.number(Parameter.ACCURACY);
        return Math.min(Costs.SAMPLING_BUDGET_SECONDS, BUDGET_SECONDS * Math.max(1, finer * finer));
    }

    private boolean canSample(Point point) {
        return !sampler.sizeLimit(point.template()).isExceeded();
    }

    /** Whether a row of the screened theory is good enough for a point of this method. */
    static boolean vouchesFor(Equilibrium state, Point point) {
        double accuracy = point.number(Parameter.ACCURACY);
        // An efficiency lies between 0 and 1, and is held to what a sampled size is held to.
        return state.theoryError().orElse(Double.POSITIVE_INFINITY) <= accuracy
                && !state.warnings().contains(Warning.DOUBTFUL_SEARCH)
                && LabelledPair.dyes(point).stream()
                        .allMatch(dyes -> state.fretEfficiencyError(dyes).orElseThrow()
                                <= MonteCarloMethod.PRECISION_FOR_AUTO * accuracy);
    }

    @Override
    public Optional<String> slowPath(PointTemplate template, @Nullable Backend backend) {
        return (triesTheTheory(template) ? theory : sampler).slowPath(template, backend);
    }

    @Override
    public SizeLimit sizeLimit(PointTemplate template) {
        return (triesTheTheory(template) ? theory : sampler).sizeLimit(template);
    }

    @Override
    public double seconds(Point point) {
        if (!triesTheTheory(point)) {
            return sampler.seconds(point);
        }
        PointTemplate template = point.template();
        double chance = canSample(point)
                ? ScreenedCosts.chanceOfMissing(
                        template.model().specimen(point), template.monomers(), point.number(Parameter.ACCURACY))
                : 0;
        return theory.seconds(point) + chance * Math.min(budgetSeconds(point), sampler.seconds(point));
    }

    @Override
    public double secondsBeforeTables(Point point, Collection<Table> tables) {
        boolean samplesAgain =
                tables.stream().anyMatch(table -> samples(table, point)) && triesTheTheory(point) && canSample(point);
        return samplesAgain ? sampler.seconds(point) : 0;
    }

    @Override
    public double bytes(Point point) {
        return (triesTheTheory(point) ? theory : sampler).bytes(point);
    }

    @Override
    public Solution solve(Point point, Request request) {
        Optional<Solution> tried = triesTheTheory(point) ? byTheTheory(point, request) : Optional.empty();
        Optional<Equilibrium> state = tried.map(solution -> (Equilibrium) solution.observables());
        Solution chosen;
        if (state.isPresent() && vouchesFor(state.get(), point)) {
            chosen = tried.orElseThrow();
        } else if (canSample(point)) {
            Optional<Equilibrium> fallback = state.filter(Equilibrium::converged);
            Ensemble run = MonteCarloMethod.sample(
                    point, request, fallback.isPresent() ? budgetSeconds(point) : Costs.SAMPLING_BUDGET_SECONDS);
            chosen = run.converged() ? MonteCarloMethod.solutionOf(run) : BetterEstimate.of(run, fallback, point);
        } else {
            chosen = new Solution(
                    state.orElseThrow(),
                    Optional.of("the theory is not sure to be within the `accuracy` here, and "
                            + sampler.sizeLimit(point.template()).fault()
                            + "; the values are the theory's, which `method: screened` accepts"));
        }
        Optional<Equilibrium> sure =
                state.filter(found -> found.converged() && !found.warnings().contains(Warning.DOUBTFUL_SEARCH));
        return new Choice(point, request, chosen, sure);
    }

    /** Empty if the theory fails where the sampler may not. */
    private Optional<Solution> byTheTheory(Point point, Request request) {
        try {
            return Optional.of(theory.solve(point, request));
        } catch (RuntimeException | OutOfMemoryError e) {
            // This throws again if the theory only stopped because it was cancelled or out of time.
            request.cancelCheck().run();
            if (!canSample(point)) {
                throw e;
            }
            LOG.debug("The theory failed for {}, which is sampled", point, e);
            return Optional.empty();
        }
    }
}
