package org.gscsweep.driver.method;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.point.Model;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointId;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.internal.cost.Costs;
import org.jspecify.annotations.Nullable;

/** Metropolis sampling of the exact Hamiltonian. */
final class MonteCarloMethod implements Method {
    private static final int MOST_MONOMERS = 100_000;

    @Override
    public String name() {
        return "mc";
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
    public Readout<?> readout() {
        return Readouts.OF_ENSEMBLE;
    }

    @Override
    public boolean givesEquilibria() {
        return true;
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
        return Costs.samplingSeconds(
                template.outline(), template.model().specimen(point), point.number(Parameter.PRECISION));
    }

    @Override
    public double bytes(Point point) {
        PointTemplate template = point.template();
        return Costs.samplingBytes(template.outline());
    }

    @Override
    public Solution<?> solve(Point point, Request request) {
        MonteCarlo sampler = MonteCarlo.seeded(PointId.seed(point.id()))
                .withPrecision(point.number(Parameter.PRECISION))
                .withConformations(request.tables().contains(Table.CONFORMATIONS) ? request.frames() : 0)
                .withCheckpoint(request.checkpoint());
        Ensemble run = (request.tables().contains(Table.DISTANCES) ? sampler.withEveryPair() : sampler)
                .sample(point.polymer());
        return new Solution<>(
                run, Readouts.OF_ENSEMBLE, run, run.converged() ? Optional.empty() : Optional.of(run.shortfall()));
    }
}
