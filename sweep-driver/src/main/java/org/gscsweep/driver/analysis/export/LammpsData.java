package org.gscsweep.driver.analysis.export;

import static org.gscsweep.driver.analysis.export.StructureFile.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;

/** The first frame as a LAMMPS data file of atom style full. It has no coefficients, which would tie it to one input script. */
final class LammpsData {
    // In the largest diameter, which keeps a molecule from its images beyond any usual cut-off.
    private static final double MARGIN = 10;

    private record AtomType(String name, double diameter, double stickiness, double mass) {
        static AtomType of(Conformations.Bead bead) {
            return new AtomType(bead.name(), bead.diameter(), bead.stickiness(), bead.mass());
        }
    }

    private LammpsData() {}

    static Stream<String> lines(Conformations all, double[][] frame) {
        List<Conformations.Bead> beads = all.beads();

        double scale = all.scale();
        List<AtomType> types = beads.stream().map(AtomType::of).distinct().toList();
        List<List<Integer>> bonds = all.bonds();
        double half = scale
                * (2
                                * Arrays.stream(frame)
                                        .flatMapToDouble(Arrays::stream)
                                        .map(Math::abs)
                                        .max()
                                        .orElseThrow()
                        + MARGIN
                                * types.stream()
                                        .mapToDouble(AtomType::diameter)
                                        .max()
                                        .orElseThrow());
        List<String> lines = new ArrayList<>(List.of(
                "# " + String.join(". ", all.remarks()),
                "",
                beads.size() + " atoms",
                bonds.size() + " bonds",
                types.size() + " atom types",
                "1 bond types",
                ""));
        Stream.of("x", "y", "z").forEach(axis -> lines.add(format("%.5f %.5f %slo %shi", -half, half, axis, axis)));
        lines.addAll(List.of("", "Masses", ""));
        for (int k = 0; k < types.size(); k++) {
            AtomType type = types.get(k);
            lines.add(format(
                    "%d %s # %s diameter %s stickiness %s",
                    k + 1,
                    NumberText.rounded(type.mass, 8),
                    type.name,
                    NumberText.rounded(scale * type.diameter, 8),
                    NumberText.rounded(type.stickiness, 8)));
        }
        lines.addAll(List.of("", "Atoms # full", ""));
        for (int k = 0; k < beads.size(); k++) {
            lines.add(format(
                    "%d %d %d %.6f %.6f %.6f %.6f",
                    k + 1,
                    beads.get(k).chain() + 1,
                    types.indexOf(AtomType.of(beads.get(k))) + 1,
                    beads.get(k).charge(),
                    scale * frame[k][0],
                    scale * frame[k][1],
                    scale * frame[k][2]));
        }
        lines.addAll(List.of("", "Bonds", ""));
        for (int k = 0; k < bonds.size(); k++) {
            lines.add(format(
                    "%d 1 %d %d", k + 1, bonds.get(k).get(0) + 1, bonds.get(k).get(1) + 1));
        }
        return lines.stream();
    }
}
