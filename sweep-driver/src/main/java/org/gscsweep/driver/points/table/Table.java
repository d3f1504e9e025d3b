package org.gscsweep.driver.points.table;

import static org.gscsweep.driver.points.table.Column.integer;
import static org.gscsweep.driver.points.table.Column.real;

import java.util.Arrays;
import java.util.List;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.point.Parameter;

/** The tables of a result directory. */
public enum Table {
    POINTS,
    RUNS,
    PROFILE,
    DISTANCES,
    FORM_FACTOR,
    RDF,
    MINIMA,
    TRAJECTORY,
    CONFORMATIONS,
    STRUCTURE,
    HYDRODYNAMICS,
    CONTACTS,
    CONDENSATION,
    COMPLEX;

    /** What every way out says of a theory's conformations. */
    public static final String GAUSSIAN_DRAWS =
            "draws of a Gaussian, which are right only in their mean squared distances, and so not for FRET, PRE or contacts; `labels` gives FRET, and `method: mc` or `auto` true conformations";

    public static final Column ID = Column.text("id");

    /** In {@code structure}: {@code mc} or {@link #GAUSSIAN}, for the point's conformations. Null if the row's solver made them. */
    public static final Column ORIGIN = Column.text("origin");

    public static final String GAUSSIAN = "gaussian";

    /** 0, or 1 for a partner, whose {@code k} starts again from 0. */
    public static final Column CHAIN = Column.integer("chain").inOldRows(row -> 0);

    /** The tables that a spec may ask for under {@code outputs}. */
    public static List<Table> optional() {
        return Arrays.stream(values())
                .filter(table -> table != POINTS && table != RUNS)
                .toList();
    }

    public static Column column(Parameter parameter) {
        return new Column(parameter.column(), parameter.type());
    }

    /** Its name in SQL and on disk. */
    public String label() {
        return Keywords.lowerCase(this);
    }

    public List<Column> columns() {
        return switch (this) {
            case POINTS -> PointColumns.ALL.columns();
            case RUNS -> Arrays.stream(RunField.values()).map(RunField::column).toList();
            case PROFILE -> List.of(ID, integer("k"), real("r2"), real("eta"));
            case DISTANCES ->
                List.of(ID, integer("i"), integer("j"), real("r2"), real("contact_probability"), real("r6"));
            case HYDRODYNAMICS ->
                List.of(
                        ID,
                        real("stokes_radius"),
                        real("stokes_radius_error"),
                        real("viscosity_volume"),
                        real("viscosity_volume_error"),
                        real("intrinsic_viscosity"),
                        real("intrinsic_viscosity_error"));
            case CONDENSATION ->
                List.of(
                        ID,
                        real("transfer_free_energy"),
                        real("transfer_free_energy_error"),
                        real("c_dilute"),
                        real("c_dense"),
                        real("exchange"),
                        real("exchange_error"),
                        Column.text("mixing"));
            case COMPLEX ->
                List.of(
                        ID,
                        real("rg"),
                        real("rg_error"),
                        real("fret_efficiency"),
                        real("fret_efficiency_error"),
                        real("contacts"),
                        real("contacts_error"));
            case CONTACTS -> List.of(ID, integer("i"), integer("j"), real("probability"));
            case FORM_FACTOR -> List.of(ID, real("q"), real("p"));
            case RDF -> List.of(ID, real("r"), real("g"));
            case MINIMA -> List.of(ID, integer("rank"), real("free_energy"), real("energy"), real("rg2"));
            case CONFORMATIONS -> List.of(ID, integer("frame"), integer("k"), real("x"), real("y"), real("z"), CHAIN);
            case STRUCTURE ->
                List.of(
                        ID,
                        integer("k"),
                        Column.text("name"),
                        real("diameter"),
                        real("stickiness"),
                        real("charge"),
                        real("mass"),
                        Column.text("bonded_to"),
                        ORIGIN,
                        CHAIN);
            case TRAJECTORY -> List.of(ID, real("time"), real("rg2"), real("energy"), real("free_energy"));
        };
    }

    /** Whether it is of both chains for a point with a partner. The others are of the first alone. */
    public boolean describesAPair() {
        return switch (this) {
            case CONTACTS, COMPLEX, CONFORMATIONS, STRUCTURE, CONDENSATION -> true;
            default -> false;
        };
    }

    /** The likely size on disk. */
    public double bytesFor(long rows) {
        return rows * (this == POINTS ? 160.0 : this == CONFORMATIONS ? 24.0 : 14.0);
    }
}
