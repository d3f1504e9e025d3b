package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.util.List;
import org.gscsweep.driver.method.Method;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.table.Measure;

/** How far a theory is from sampling for the same polymer: (theory/sampled − 1) in per cent, as in the paper's tables. */
public final class Deviations {
    private static final List<Parameter> METHOD = List.of(Parameter.METHOD);

    private record Comparison(double energy, Sample sampledEnergy, double size, Sample sampledSize) {}

    private static final List<ResultColumn<Comparison>> COLUMNS = List.of(
            real("gsc_energy", Comparison::energy),
            real("mc_energy", c -> c.sampledEnergy().y()),
            real("mc_energy_error", c -> c.sampledEnergy().error()),
            real("energy_deviation_percent", c -> percent(c.energy(), c.sampledEnergy())),
            real("gsc_rg2", Comparison::size),
            real("mc_rg2", c -> c.sampledSize().y()),
            real("mc_rg2_error", c -> c.sampledSize().error()),
            real("rg2_deviation_percent", c -> percent(c.size(), c.sampledSize())));

    private Deviations() {}

    /** The cloud must have the energy and rg2 with their errors. All of a polymer's sampled runs are pooled. */
    public static Findings of(PointCloud cloud) {
        Findings.Builder<Comparison> findings = new Findings.Builder<>(COLUMNS);
        for (Group polymer : cloud.groupsAlong(Axes.join(METHOD, Axes.OF_METHOD))) {
            List<Group> methods = polymer.splitBy(METHOD);
            methods.stream()
                    .filter(runs -> runs.method().isSampled())
                    .findFirst()
                    .ifPresent(runs -> methods.stream()
                            .filter(theory -> theory.method().isEquilibriumTheory())
                            .forEach(theory -> compare(theory, runs, findings)));
        }
        return findings.build(
                cloud, Axes.OF_METHOD.stream().filter(p -> !namesATheory(p)).toList());
    }

    private static boolean namesATheory(Parameter parameter) {
        List<Method> theories =
                Methods.ALL.stream().filter(Method::isEquilibriumTheory).toList();
        return parameter == Parameter.METHOD
                ? theories.size() > 1
                : theories.stream().anyMatch(theory -> theory.parameters().contains(parameter));
    }

    private static void compare(Group theory, Group runs, Findings.Builder<Comparison> findings) {
        Sample energy = Sample.of(runs, k -> 0, Measure.ENERGY).get(0);
        Sample size = Sample.of(runs, k -> 0, Measure.RG2).get(0);
        for (int k = 0; k < theory.size(); k++) {
            findings.add(
                    theory.row(k),
                    new Comparison(theory.number(Measure.ENERGY, k), energy, theory.number(Measure.RG2, k), size));
        }
    }

    private static double percent(double theory, Sample sampled) {
        return 100 * (theory / sampled.y() - 1);
    }
}
