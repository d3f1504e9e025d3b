package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;

/** How far a theory is from sampling for the same polymer: (theory/sampled − 1) in per cent, as in the paper's tables. */
public final class Deviations {
    private static final List<Parameter> METHOD = List.of(Parameter.METHOD);

    // In kT for each monomer. Springs and attraction cancel near the collapse, and a ratio then says little.
    private static final double SMALL_ENERGY = 0.25;

    private record Sampled(Sample energy, Sample size, double hydrodynamicRadius, double radius, Warnings warnings) {}

    private record Comparison(
            double monomers,
            double energy,
            double size,
            double hydrodynamicRadius,
            double radius,
            double theoryError,
            Sampled sampled) {}

    private static final List<ResultColumn<Comparison>> COLUMNS = List.of(
            real("gsc_energy", Comparison::energy),
            real("mc_energy", c -> c.sampled().energy().y()),
            real("mc_energy_error", c -> c.sampled().energy().error()),
            real(
                    "energy_deviation_percent",
                    c -> percent(c.energy(), c.sampled().energy().y())),
            real(
                    "energy_difference_per_monomer",
                    c -> (c.energy() - c.sampled().energy().y()) / c.monomers()),
            real("gsc_rg2", Comparison::size),
            real("mc_rg2", c -> c.sampled().size().y()),
            real("mc_rg2_error", c -> c.sampled().size().error()),
            real(
                    "rg2_deviation_percent",
                    c -> percent(c.size(), c.sampled().size().y())),
            real("gsc_rh", Comparison::hydrodynamicRadius),
            real("mc_rh", c -> c.sampled().hydrodynamicRadius()),
            real(
                    "rh_deviation_percent",
                    c -> percent(c.hydrodynamicRadius(), c.sampled().hydrodynamicRadius())),
            real("gsc_rg", Comparison::radius),
            real("mc_rg", c -> c.sampled().radius()),
            real("rg_deviation_percent", c -> percent(c.radius(), c.sampled().radius())),
            real("theory_error_percent", c -> 100 * c.theoryError()));

    private Deviations() {}

    /** What the results must have. */
    public static Measure[] measures() {
        return new Measure[] {Measure.ENERGY, Measure.RG2, Measure.RH, Measure.RG};
    }

    /** A row for each point of each theory. All of a polymer's sampled runs are pooled. */
    public static Findings of(ConvergedPoints results) {
        Findings.Builder<Comparison> findings = new Findings.Builder<>(COLUMNS);
        long nearZero = 0;
        long compared = 0;
        for (PointGroup polymer : results.groupsAlong(Axes.join(METHOD, Axes.OF_METHOD))) {
            List<PointGroup> methods = polymer.splitBy(METHOD);
            Optional<Sampled> runs = methods.stream()
                    .filter(method -> method.method().isSampled())
                    .findFirst()
                    .map(Deviations::pool);
            if (runs.isPresent()
                    && IntStream.range(0, polymer.size())
                            .anyMatch(k -> results.solver(polymer.row(k)).isEquilibriumTheory())) {
                compared += methods.stream()
                        .filter(method -> method.method().givesEquilibria())
                        .mapToLong(PointGroup::size)
                        .sum();
            }
            for (int k = 0; k < polymer.size() && runs.isPresent(); k++) {
                int row = polymer.row(k);
                if (results.solver(row).isEquilibriumTheory()) {
                    Sampled sampled = runs.get();
                    double monomers = results.number(Measure.MONOMERS, row);
                    Comparison comparison = new Comparison(
                            monomers,
                            results.number(Measure.ENERGY, row),
                            results.number(Measure.RG2, row),
                            results.number(Measure.RH, row),
                            results.number(Measure.RG, row),
                            results.number(Measure.THEORY_ERROR, row),
                            sampled);
                    findings.add(row, comparison, results.warnings(row).and(sampled.warnings()));
                    nearZero += Math.abs(sampled.energy().y()) < SMALL_ENERGY * monomers ? 1 : 0;
                }
            }
        }
        if (compared == 0) {
            findings.note("no polymer was solved both ways; put `method: [screened, mc]` in the spec");
        } else if (compared < results.size()) {
            findings.note("left out " + NumberText.count(results.size() - compared, "point")
                    + " of polymers that were not solved in equilibrium both ways");
        }
        if (nearZero > 0) {
            findings.note("the energy is near zero in " + NumberText.count(nearZero, "row")
                    + ", where its deviation in per cent says little; read energy_difference_per_monomer");
        }
        return findings.build(
                results, Axes.OF_METHOD.stream().filter(p -> !namesATheory(p)).toList());
    }

    private static boolean namesATheory(Parameter parameter) {
        return parameter == Parameter.METHOD
                || parameter == Parameter.ACCURACY
                || Methods.ALL.stream()
                        .anyMatch(method -> method.isEquilibriumTheory()
                                && method.parameters().contains(parameter));
    }

    private static Sampled pool(PointGroup runs) {
        Pool energy = Pool.along(runs, k -> 0, Measure.ENERGY).get(0);
        Pool size = Pool.along(runs, k -> 0, Measure.RG2).get(0);
        // Older rows have no error of rh. It is in proportion to that of rg2, which gives the weights.
        Pool radius = Pool.of(IntStream.range(0, runs.size())
                .mapToObj(k -> new Sample(0, runs.number(Measure.RH, k), runs.number(Measure.RG2_ERROR, k)))
                .toList());
        return new Sampled(
                energy.mean(),
                size.mean(),
                radius.mean().y(),
                Sample.of(runs, k -> 0, Measure.RG).stream()
                        .mapToDouble(Sample::y)
                        .findFirst()
                        .orElse(Double.NaN),
                Warnings.of(runs, k -> true).and(energy.warnings()).and(size.warnings()));
    }

    private static double percent(double theory, double sampled) {
        return 100 * (theory / sampled - 1);
    }
}
