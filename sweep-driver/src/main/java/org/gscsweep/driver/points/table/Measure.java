package org.gscsweep.driver.points.table;

import static org.gscsweep.driver.common.ValueType.INTEGER;
import static org.gscsweep.driver.common.ValueType.REAL;
import static org.gscsweep.driver.common.ValueType.TEXT;

import java.util.Optional;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The columns of {@code points} that follow the id and the parameters. In rows stored before it existed, a column is
 * null unless it names a {@link Backfill}.
 */
public enum Measure {
    MONOMERS(INTEGER),
    STATUS(TEXT),
    MESSAGE(TEXT),
    WARNING(TEXT, WarningColumn::ofOldRow),
    ENERGY(REAL),
    E_BOND(REAL),
    E_LJ(REAL),
    E_COULOMB(REAL),
    A_HS(REAL),
    ENTROPY(REAL),
    FREE_ENERGY(REAL),
    RG2(REAL),
    RE2(REAL),
    RH(REAL),
    RG(REAL),
    RE(REAL),
    NU_APPARENT(REAL),
    NET_CHARGE(REAL),
    CHARGED_FRACTION(REAL),
    SCD(REAL),
    ETA_MAX(REAL),
    DE_DU0(REAL),
    DA_DU0(REAL, Measure::slopeOfGscFreeEnergy),
    ENERGY_ERROR(REAL),
    DE_DU0_ERROR(REAL),
    RG2_ERROR(REAL),
    RG_ERROR(REAL),
    RE2_ERROR(REAL),
    RH_ERROR(REAL),
    THEORY_ERROR(REAL),
    SOLVED_BY(TEXT),
    THEORY_RG2(REAL),
    THEORY_RG(REAL),
    PERSISTENCE_LENGTH(REAL),
    FRET_EFFICIENCY(REAL),
    FRET_EFFICIENCY_ERROR(REAL),
    SECOND_VIRIAL(REAL),
    SECOND_VIRIAL_ERROR(REAL),
    DISSOCIATION_CONSTANT(REAL),
    DISSOCIATION_CONSTANT_ERROR(REAL),
    A2(REAL),
    A2_ERROR(REAL),
    EXTENSION(REAL),
    EXTENSION_ERROR(REAL),
    RESIDUAL(REAL),
    ITERATIONS(INTEGER),
    REPRESENTATION(TEXT),
    MINIMA(INTEGER),
    STABILITY(TEXT),
    SECONDS(REAL),
    RUN_ID(TEXT);

    @SuppressWarnings("ImmutableEnumChecker") // A record, whose function has no state.
    private final Column column;

    Measure(ValueType type) {
        this(type, Backfill.NULL);
    }

    Measure(ValueType type, Backfill inOldRows) {
        column = new Column(Keywords.lowerCase(this), type, inOldRows);
    }

    public Column column() {
        return column;
    }

    /** The column that holds its standard error. */
    public Optional<Measure> error() {
        return Optional.ofNullable(
                switch (this) {
                    case ENERGY -> ENERGY_ERROR;
                    case DE_DU0 -> DE_DU0_ERROR;
                    case RG2 -> RG2_ERROR;
                    case RG -> RG_ERROR;
                    case RE2 -> RE2_ERROR;
                    case RH -> RH_ERROR;
                    case FRET_EFFICIENCY -> FRET_EFFICIENCY_ERROR;
                    case A2 -> A2_ERROR;
                    case EXTENSION -> EXTENSION_ERROR;
                    case SECOND_VIRIAL -> SECOND_VIRIAL_ERROR;
                    case DISSOCIATION_CONSTANT -> DISSOCIATION_CONSTANT_ERROR;
                    default -> null;
                });
    }

    /** The column that keeps the theory's value in a row that {@code auto} has sampled. */
    public Optional<Measure> ofTheory() {
        return Optional.ofNullable(
                switch (this) {
                    case RG2 -> THEORY_RG2;
                    case RG -> THEORY_RG;
                    default -> null;
                });
    }

    /** Its relative error in a theory, over `theory_error`; NaN if that does not tell. */
    public double shareOfTheoryError() {
        return switch (this) {
            case RG2 -> 1;
            case RG, RH -> 0.5;
            case RE2 -> 1.5;
            case RE -> 0.75;
            default -> Double.NaN;
        };
    }

    /** GSC's free energy is stationary in the trial state, and holds u0 only as a factor of e_lj. */
    private static @Nullable Object slopeOfGscFreeEnergy(OldRow row) {
        return row.isConverged()
                        && "gsc".equals(row.get(Parameter.METHOD))
                        && row.get(Parameter.U0) instanceof Double u0
                        && u0 > 0
                        && row.get(E_LJ) instanceof Double energy
                ? energy / u0
                : null;
    }
}
