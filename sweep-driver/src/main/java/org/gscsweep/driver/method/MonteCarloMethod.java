package org.gscsweep.driver.method;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.point.ForceField;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Measure;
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
    public boolean solves(ForceField forceField) {
        return true;
    }

    @Override
    public Set<Parameter> parameters() {
        return Set.of(Parameter.SEED, Parameter.PRECISION);
    }

    @Override
    public Set<Measure> measures() {
        return MonteCarloSolution.MEASURES;
    }

    @Override
    public Map<Table, Long> rows(PointTemplate template) {
        long n = template.monomers();
        return Map.of(
                Table.PROFILE,
                n,
                Table.CONFORMATIONS,
                n,
                Table.STRUCTURE,
                n,
                Table.DISTANCES,
                n * (n - 1) / 2,
                Table.FORM_FACTOR,
                (long) PairRows.WAVE_NUMBERS,
                Table.RDF,
                (long) Ensemble.RADIAL_BINS);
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
                template.outline(), template.forceField().specimen(point), point.number(Parameter.PRECISION));
    }

    @Override
    public double bytes(PointTemplate template) {
        return Costs.samplingBytes(template.outline());
    }

    @Override
    public Solution solve(Point point, Request request) {
        return MonteCarloSolution.of(point, request);
    }
}
