package org.gscsweep.driver.points.method;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.internal.cost.ScreenedCosts;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The networks' values where their own errors are within the accuracy, and otherwise Monte Carlo. */
final class AutoMethod implements Method {
    private static final Logger LOG = LoggerFactory.getLogger(AutoMethod.class);
    // With no symmetry, the theory's time grows as N³. Beyond the first size sampling is often quicker, and beyond the
    // second always.
    private static final int LARGEST_QUICK_THEORY = 1000;
    private static final int LARGEST_DENSE_THEORY = 2000;

    private static final double BUDGET_SECONDS = 60;

    private final LearntMethod learnt = new LearntMethod();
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
        return learnt.fixedParameters(model);
    }

    @Override
    public Set<Table> tables() {
        return sampler.tables();
    }

    @Override
    public boolean samples(Table table, Point point) {
        return switch (table) {
            // The theory's distances, contacts and form factor can be off by tens of per cent.
            case PROFILE, DISTANCES, FORM_FACTOR, RDF ->
                point.number(Parameter.ACCURACY) < Approximation.ANY_ERROR || point.force() > 0;
            case CONTACTS -> !approximates(point.template());
            case COMPLEX -> true;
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

    private boolean approximates(PointTemplate template) {
        boolean isTooDense = hasNoSymmetry(template) && template.monomers() > LARGEST_DENSE_THEORY;
        return !isTooDense
                && learnt.refusal(template).isEmpty()
                && !learnt.sizeLimit(template).isExceeded();
    }

    boolean approximates(Point point) {
        return point.force() == 0 && approximates(point.template()) && !(canSample(point) && isBetterSampled(point));
    }

    private boolean isBetterSampled(Point point) {
        return learnt.bytes(point) > Heap.BYTES_FOR_POINTS
                || (hasNoSymmetry(point.template())
                        && point.template().monomers() > LARGEST_QUICK_THEORY
                        && point.number(Parameter.ACCURACY) < Approximation.ANY_ERROR
                        && 2 * sampler.seconds(point) < learnt.seconds(point));
    }

    private static boolean hasNoSymmetry(PointTemplate template) {
        return template.representation() == Representation.DENSE
                && !template.model().isProtein();
    }

    /** For sampling a point that has a learnt value to fall back on. A finer accuracy has more, as it needs more. */
    private static double budgetSeconds(Point point) {
        double finer = Methods.usualAccuracy(point.template()) / point.number(Parameter.ACCURACY);
        return Math.min(Costs.SAMPLING_BUDGET_SECONDS, BUDGET_SECONDS * Math.max(1, finer * finer));
    }

    private boolean canSample(Point point) {
        return !sampler.sizeLimit(point.template()).isExceeded();
    }

    @Override
    public Optional<String> slowPath(PointTemplate template, @Nullable Backend backend) {
        return (approximates(template) ? learnt : sampler).slowPath(template, backend);
    }

    @Override
    public SizeLimit sizeLimit(PointTemplate template) {
        return (approximates(template) ? learnt : sampler).sizeLimit(template);
    }

    @Override
    public double seconds(Point point) {
        if (!approximates(point)) {
            return sampler.seconds(point);
        }
        PointTemplate template = point.template();
        double accuracy = point.number(Parameter.ACCURACY);
        double chance = !canSample(point) || accuracy >= Approximation.ANY_ERROR
                ? 0
                : template.hasPartner()
                        ? ScreenedCosts.chanceOfMissingAPair(accuracy)
                        : ScreenedCosts.chanceOfMissing(
                                template.model().specimen(point), template.monomers(), accuracy);
        return learnt.seconds(point)
                + (chance == 0 ? 0 : chance * Math.min(budgetSeconds(point), sampler.seconds(point)));
    }

    @Override
    public double secondsBeforeTables(Point point, Collection<Table> tables) {
        boolean samplesAgain = tables.stream()
                        .anyMatch(table ->
                                samples(table, point) && !(point.template().hasPartner() && table.describesAPair()))
                && approximates(point)
                && canSample(point);
        return samplesAgain ? sampler.seconds(point) : 0;
    }

    @Override
    public double bytes(Point point) {
        return (approximates(point) ? learnt : sampler).bytes(point);
    }

    @Override
    public Solution solve(Point point, Request request) {
        Optional<Approximation> tried = approximates(point) ? approximation(point, request) : Optional.empty();
        if (tried.isPresent() && tried.get().isWithin(point.number(Parameter.ACCURACY))) {
            return Choice.of(tried.get(), Optional.empty(), point, request);
        }
        if (!canSample(point)) {
            String fault = sampler.sizeLimit(point.template()).fault();
            String why = "the theory is not sure to be within the `accuracy` here, and " + fault
                    + "; a larger `accuracy` accepts these values";
            return Choice.of(
                    tried.orElseThrow(() -> new IllegalArgumentException(fault)), Optional.of(why), point, request);
        }
        if (tried.isPresent() && isBeyondTheSampler(tried.get(), point)) {
            return Choice.of(tried.get().overBudget(), Optional.empty(), point, request);
        }
        Optional<Approximation> fallback =
                tried.filter(found -> found.solution().converged());
        Ensemble run = MonteCarloMethod.sample(
                point, request, fallback.isPresent() ? budgetSeconds(point) : Costs.SAMPLING_BUDGET_SECONDS);
        return BetterEstimate.of(run, fallback, point, request);
    }

    /** Whether the whole budget would not even halve the learnt error, so that a run would only waste it. */
    private boolean isBeyondTheSampler(Approximation found, Point point) {
        double error = Math.max(found.claim(), point.number(Parameter.ACCURACY));
        return found.isSure()
                && !point.template().hasPartner()
                && sampler.seconds(point.with(Parameter.ACCURACY, error)) > budgetSeconds(point);
    }

    /** Empty if the theory fails where the sampler may not. */
    private Optional<Approximation> approximation(Point point, Request request) {
        try {
            return Optional.of(Approximation.of(learnt.solve(point, request), point));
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
