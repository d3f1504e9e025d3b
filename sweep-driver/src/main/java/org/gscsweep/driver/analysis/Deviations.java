package org.gscsweep.driver.analysis;

import java.util.List;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.table.Measure;

/** How far the theory is from Monte Carlo for the same polymer: (GSC/MC − 1) in per cent, as in the paper's tables. */
public final class Deviations {
    private static final List<Parameter> METHOD = List.of(Parameter.METHOD);

    private Deviations() {}

    /** The cloud must have the energy and rg2 with their errors. All of a polymer's Monte Carlo runs are pooled. */
    public static Findings of(PointCloud cloud) {
        Findings findings = new Findings(
                cloud,
                Axes.OF_METHOD.stream()
                        .filter(p -> p != Parameter.A && p != Parameter.SEARCH)
                        .toList(),
                "gsc_energy",
                "mc_energy",
                "mc_energy_error",
                "energy_deviation_percent",
                "gsc_rg2",
                "mc_rg2",
                "mc_rg2_error",
                "rg2_deviation_percent");
        for (Group polymer : cloud.groupsAlong(Axes.join(METHOD, Axes.OF_METHOD))) {
            List<Group> methods = polymer.splitBy(METHOD);
            Group theory = methods.get(0);
            Group simulation = methods.get(methods.size() - 1);
            if ("gsc".equals(theory.value(Parameter.METHOD)) && "mc".equals(simulation.value(Parameter.METHOD))) {
                Sample energy = Sample.of(simulation, k -> 0, Measure.ENERGY).get(0);
                Sample size = Sample.of(simulation, k -> 0, Measure.RG2).get(0);
                for (int k = 0; k < theory.size(); k++) {
                    double e = theory.number(Measure.ENERGY, k);
                    double r = theory.number(Measure.RG2, k);
                    findings.add(theory.row(k), new double[] {
                        e,
                        energy.y(),
                        energy.error(),
                        100 * (e / energy.y() - 1),
                        r,
                        size.y(),
                        size.error(),
                        100 * (r / size.y() - 1)
                    });
                }
            }
        }
        return findings;
    }
}
