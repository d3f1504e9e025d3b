package org.gscsweep.driver.points.method;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Complex;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.model.Macromolecule;
import org.jspecify.annotations.Nullable;

/** Metropolis sampling of the exact Hamiltonian. */
final class MonteCarloMethod implements Method {
    static final String NAME = "mc";

    // Of the accuracy, so that a sampled row is about as good as the theory's typical one.
    static final double PRECISION_FOR_AUTO = 0.5;
    /** The tables that a run measures only when asked. */
    static final Set<Table> GATHERED = Set.of(Table.CONFORMATIONS, Table.DISTANCES, Table.HYDRODYNAMICS);

    private static final Set<Table> TABLES = Method.commonTablesAnd(Table.HYDRODYNAMICS, Table.CONTACTS, Table.COMPLEX);
    private static final int MOST_MONOMERS = 100_000;

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean solves(Model model) {
        return true;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.SEED, Parameter.PRECISION);
    }

    @Override
    public Set<Table> tables() {
        return TABLES;
    }

    @Override
    public boolean givesEquilibria() {
        return true;
    }

    @Override
    public Noise noise() {
        return Noise.IN_EVERY_ROW;
    }

    @Override
    public Optional<String> slowPath(PointTemplate template, @Nullable Backend backend) {
        return MonteCarlo.vectorProblem().map(problem -> "using the sampler's slower loops: " + problem);
    }

    @Override
    public SizeLimit sizeLimit(PointTemplate template) {
        return new SizeLimit("a polymer for Monte Carlo", template.monomers(), MOST_MONOMERS);
    }

    @Override
    public double seconds(Point point) {
        PointTemplate template = point.template();
        Domains domains = template.domains();
        double alone = domains.isEmpty()
                ? Math.min(
                        Costs.SAMPLING_BUDGET_SECONDS,
                        crowding(point)
                                * Costs.samplingSeconds(
                                        template.outline(), template.model().specimen(point), precision(point)))
                : Costs.foldedSamplingSeconds(
                        template.monomers(),
                        Math.min(template.monomers(), domains.residues()),
                        domains.all().size(),
                        precision(point));
        return alone
                + Costs.virialSeconds(
                        template.monomers(),
                        template.partnerMonomers(),
                        template.model().isProtein() || point.number(Parameter.U0) > 0,
                        alone,
                        precision(point));
    }

    /** Branches that crowd each other refuse most turns, and so slow a run by this factor. */
    private static double crowding(Point point) {
        return switch (point.template().architecture()) {
            case COMB -> 1 + count(point, Parameter.SIDE_LENGTH) / count(point, Parameter.SPACING) / 3;
            case STAR -> Math.max(1, count(point, Parameter.F) / 10);
            case DENDRIMER -> 3;
            default -> 1;
        };
    }

    private static double count(Point point, Parameter parameter) {
        return point.column(parameter) instanceof Integer value ? value : 1;
    }

    @Override
    public double bytes(Point point) {
        PointTemplate template = point.template();
        return Costs.samplingBytes(template.outline());
    }

    @Override
    public Solution solve(Point point, Request request) {
        Solution found = solutionOf(sample(point, request, Costs.SAMPLING_BUDGET_SECONDS));
        return point.template().hasPartner() ? new PairSolution(found, Optional.empty(), point, request) : found;
    }

    static Solution solutionOf(Ensemble run) {
        return new Solution(run, run.converged() ? Optional.empty() : Optional.of(run.shortfall()));
    }

    /** For the row, with any partner. */
    static Ensemble sample(Point point, Request request, double budgetSeconds) {
        Macromolecule molecule = point.polymer();
        MonteCarlo sampler =
                ofOneChain(point, request, "budget" + Math.round(budgetSeconds)).withBudget(budgetSeconds);
        return point.partner(molecule)
                .map(other -> sampler.withPartner(other, false))
                .orElse(sampler)
                .sample(molecule);
    }

    /** For the tables of a row that was not sampled. A pair's accuracy is too coarse for them. */
    static Ensemble sampleAlone(Point point, Request request) {
        double precision =
                precision(point) * Parameter.ACCURACY.conditionDefault() / Methods.usualAccuracy(point.template());
        return ofOneChain(point, request, "alone").withPrecision(precision).sample(point.polymer());
    }

    static Complex sampleComplex(Point point, Request request) {
        Macromolecule molecule = point.polymer();
        return withLabelsAndFrames(sampler(point, request, "complex"), point, request)
                .sampleComplex(molecule, point.partner(molecule).orElseThrow());
    }

    private static MonteCarlo ofOneChain(Point point, Request request, String name) {
        boolean mapsPairs = request.tables().contains(Table.DISTANCES);
        MonteCarlo sampler = sampler(point, request, name + (mapsPairs ? "-" + Table.DISTANCES.label() : ""));
        sampler = mapsPairs ? sampler.withEveryPair() : sampler;
        sampler = request.tables().contains(Table.HYDRODYNAMICS) ? sampler.withHydrodynamics() : sampler;
        return point.template().hasPartner() ? sampler : withLabelsAndFrames(sampler, point, request);
    }

    /** @param name of its saved state, since runs that stop at other budgets or measure other maps cannot go on from each other */
    private static MonteCarlo sampler(Point point, Request request, String name) {
        return MonteCarlo.seeded(PointId.seed(point.id()))
                .withPrecision(precision(point))
                .withForce(point.force())
                .withTimeLimit(request.isOutOfTime())
                .withSavedState(request.states().apply(name))
                .withCheckpoint(request.cancelCheck());
    }

    private static MonteCarlo withLabelsAndFrames(MonteCarlo sampler, Point point, Request request) {
        return LabelledPair.dyes(point)
                .map(sampler::withDyes)
                .orElse(sampler)
                .withConformations(request.tables().contains(Table.CONFORMATIONS) ? request.frames() : 0);
    }

    static double precision(Point point) {
        return point.has(Parameter.PRECISION)
                ? point.number(Parameter.PRECISION)
                : PRECISION_FOR_AUTO * point.number(Parameter.ACCURACY);
    }
}
