package org.gscsweep.driver.points.table;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.theory.validity.GscRange;
import org.gscsweep.kernel.model.Monomer;
import org.jspecify.annotations.Nullable;

/** The text of {@code warning}. */
public final class WarningColumn {
    // In a heteropolymer, as many catch three quarters of the misses; see docs/internals/search.md.
    private static final int DOUBTFUL_MINIMA = 4;
    private static final Pattern RADIUS = Pattern.compile("\\([^,()]+,([^,()]+),[^,()]+\\)(?: |$)");

    private WarningColumn() {}

    /** Keywords, separated by commas; empty for none. */
    public static Optional<String> text(Set<Warning> warnings) {
        return warnings.stream().map(Keywords::lowerCase).reduce((first, second) -> first + "," + second);
    }

    /** Of the paper's theory, from a row that was stored without one. It may lack a warning, but has none too many. */
    static @Nullable Object ofOldRow(OldRow row) {
        if (!row.isConverged()
                || !(row.get(Measure.ETA_MAX) instanceof Double packing
                        && row.get(Parameter.A) instanceof Double packingFactor
                        && row.get(Parameter.U0) instanceof Double attraction)) {
            return null;
        }
        Set<Warning> warnings = GscRange.warnings(meanBond(row), packing, packingFactor, attraction);
        if (row.get(Parameter.CHEMISTRY) != null
                && row.get(Measure.MINIMA) instanceof Integer minima
                && minima >= DOUBTFUL_MINIMA) {
            warnings.add(Warning.DOUBTFUL_SEARCH);
        }
        return text(warnings).orElse(null);
    }

    /** At least the least ⟨r²⟩/σ² of a bond: bending only adds to the energy, and loops only add bonds. */
    private static double meanBond(OldRow row) {
        if (!(row.get(Measure.E_BOND) instanceof Double energy
                && row.get(Parameter.KAPPA) instanceof Double spring
                && row.get(Measure.MONOMERS) instanceof Integer monomers)) {
            return Double.POSITIVE_INFINITY;
        }
        double diameter = 2
                * RADIUS.matcher(Objects.toString(row.get(Parameter.CHEMISTRY), ""))
                        .results()
                        .mapToDouble(found -> Double.parseDouble(found.group(1)))
                        .min()
                        .orElse(Monomer.STANDARD.radius());
        return 2 * energy / spring / (monomers - 1) / (diameter * diameter);
    }
}
