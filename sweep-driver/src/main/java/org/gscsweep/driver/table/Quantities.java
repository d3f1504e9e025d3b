package org.gscsweep.driver.table;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.point.Model;

/** The unit of each column that has one, by its name in any table or analysis. */
public final class Quantities {
    private static final Set<String> LENGTHS =
            Set.of("rg", "re", "rh", "r", "x", "y", "z", "bjerrum", "debye", "hydrodynamic_radius", "diameter");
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
            "energy_difference_per_monomer");

    private Quantities() {}

    /** The table matters to one name: the g of {@code rdf} is a density, and that of {@code branching} a ratio. */
    public static Optional<String> unit(String table, String column, Model.Units units) {
        String quantity = column.replaceFirst("^(gsc|mc|guinier)_", "").replaceFirst("_error$", "");
        String length = units.length();
        return Optional.ofNullable(
                LENGTHS.contains(quantity)
                        ? length
                        : AREAS.contains(quantity)
                                ? length + "²"
                                : ENERGIES.contains(quantity)
                                        ? units.energy()
                                        : switch (quantity) {
                                            case "q" -> "1/" + length;
                                            case "g" -> table.equals(Table.RDF.label()) ? "1/" + length + "³" : null;
                                            case "temperature" -> "K";
                                            case "ionic_strength" -> "mol/L";
                                            case "time" -> units.time();
                                            default -> null;
                                        });
    }
}
