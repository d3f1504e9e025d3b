package org.gscsweep.driver.points.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Model;

/** The unit of each column that has one, by its name in any table or analysis. */
public final class Quantities {
    private static final Set<String> LENGTHS = Set.of(
            "rg",
            "re",
            "rh",
            "r",
            "x",
            "y",
            "z",
            "bjerrum",
            "debye",
            "hydrodynamic_radius",
            "diameter",
            "r6",
            "stokes_radius",
            "persistence_length",
            "forster_radius",
            "rg_wild_type",
            "rg_change",
            "extension",
            "rg_z");
    private static final Set<String> AREAS = Set.of("rg2", "re2", "r2", "b2", "rg2_open");
    private static final Set<String> ENERGIES = Set.of(
            "energy",
            "e_bond",
            "e_lj",
            "e_coulomb",
            "a_hs",
            "free_energy",
            "u0",
            "u0_start",
            "theta_u0",
            "theta",
            "theta_infinite",
            "width",
            "energy_jump",
            "transfer_free_energy",
            "energy_difference_per_monomer");

    // In the letters of the figures' font, which has no angle brackets and few raised or lowered ones.
    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            Map.entry("rg", "Rg"),
            Map.entry("rg2", "‹Rg²›"),
            Map.entry("re", "Re"),
            Map.entry("re2", "‹Re²›"),
            Map.entry("rh", "Rh"),
            Map.entry("r2", "‹r²›"),
            Map.entry("p", "P(q)"),
            Map.entry("n", "N"),
            Map.entry("monomers", "N"),
            Map.entry("u0", "U°"),
            Map.entry("theta_u0", "U° at the transition"),
            Map.entry("theta_infinite", "U° at the transition, for infinite N"),
            Map.entry("width", "width of the transition"),
            Map.entry("u0_start", "U° before the quench"),
            Map.entry("da_du0", "dA/dU°"),
            Map.entry("e_bond", "bond energy"),
            Map.entry("e_lj", "Lennard-Jones energy"),
            Map.entry("e_coulomb", "Coulomb energy"),
            Map.entry("a_hs", "hard-sphere free energy"),
            Map.entry("eta_max", "largest η"),
            Map.entry("b2", "b²"),
            Map.entry("r6", "‹1/r^6›^(−1/6)"),
            Map.entry("nu_infinite", "ν for infinite N"),
            Map.entry("rg2_open", "‹Rg²› of the open chain"),
            Map.entry("c_dilute", "dilute concentration"),
            Map.entry("c_dense", "dense concentration"),
            Map.entry("forster_radius", "Förster radius"),
            Map.entry("stiffness", "λ"),
            Map.entry("kappa", "κ"),
            Map.entry("eta", "η"),
            Map.entry("nu", "ν"),
            Map.entry("nu_apparent", "apparent ν"),
            Map.entry("energy", "E"),
            Map.entry("free_energy", "A"),
            Map.entry("de_du0", "dE/dU°"),
            Map.entry("temperature", "T"),
            Map.entry("ionic_strength", "I"),
            Map.entry("ph", "pH"),
            Map.entry("time", "t"),
            Map.entry("bjerrum", "Bjerrum length"),
            Map.entry("debye", "Debye length"),
            Map.entry("fret_efficiency", "FRET efficiency"),
            Map.entry("second_virial", "B2"),
            Map.entry("dissociation_constant", "Kd"),
            Map.entry("stokes_radius", "Stokes radius"),
            Map.entry("viscosity_volume", "[η]M/NA"),
            Map.entry("intrinsic_viscosity", "[η]"),
            Map.entry("molar_mass", "M"),
            Map.entry("g_prime", "g′"),
            Map.entry("rg_change", "ΔRg"),
            Map.entry("rg_change_percent", "ΔRg (%)"),
            Map.entry("scd", "SCD"),
            Map.entry("transfer_free_energy", "ΔG"));

    private Quantities() {}

    /** As a figure names a column. */
    public static String symbol(String column) {
        return SYMBOLS.getOrDefault(column, column.replace('_', ' '));
    }

    /** The table matters to one name: the g of {@code rdf} is a density, and that of {@code branching} a ratio. */
    public static Optional<String> unit(String table, String column, Model.Units units) {
        int power = powerOfLength(table, column);
        if (power != 0) {
            return Optional.of((power < 0 ? "1/" : "")
                    + units.length()
                    + List.of("", "²", "³").get(Math.abs(power) - 1));
        }
        return Optional.ofNullable(
                ENERGIES.contains(quantity(column))
                        ? units.energy()
                        : switch (quantity(column)) {
                            case "temperature" -> "K";
                            case "ionic_strength", "c_dilute", "c_dense", "dissociation_constant" -> "mol/L";
                            case "time" -> units.time();
                            case "force" -> units.angstroms().isPresent() ? "pN" : "kT/ℓ";
                            case "bead_length" -> "nm";
                            case "bead_mass", "molar_mass" -> "g/mol";
                            case "intrinsic_viscosity" -> "mL/g";
                            case "a2" -> "mol·mL/g²";
                            default -> null;
                        });
    }

    /** 0 for a column that has no length in it, or whose unit is fixed. */
    public static int powerOfLength(String table, String column) {
        String quantity = quantity(column);
        return LENGTHS.contains(quantity)
                ? 1
                : AREAS.contains(quantity)
                        ? 2
                        : switch (quantity) {
                            case "q" -> -1;
                            case "g" -> table.equals(Table.RDF.label()) ? -3 : 0;
                            case "second_virial", "viscosity_volume" -> 3;
                            default -> 0;
                        };
    }

    private static String quantity(String column) {
        return column.replaceFirst("^(gsc|mc|guinier|theory)_", "").replaceFirst("_error$", "");
    }

    /** A symbol with its unit, if it has one, as an axis shows it. */
    public static String withUnit(String symbol, Optional<String> unit) {
        return symbol + unit.map(text -> " (" + text + ")").orElse("");
    }

    /** The name of a column's error, of a kind such as {@code error} or {@code theory_error}. */
    public static String errorColumn(String column, String kind) {
        return (column.equals("theta_u0") ? "theta" : column) + "_" + kind;
    }
}
