package org.gscsweep.driver.table;

import static org.gscsweep.driver.common.ValueType.INTEGER;
import static org.gscsweep.driver.common.ValueType.REAL;
import static org.gscsweep.driver.common.ValueType.TEXT;

import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.ValueType;

/** The columns of {@code points} that follow the id and the parameters. */
public enum Measure {
    MONOMERS(INTEGER),
    STATUS(TEXT),
    MESSAGE(TEXT),
    WARNING(TEXT),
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
    ETA_MAX(REAL),
    DE_DU0(REAL),
    DA_DU0(REAL),
    ENERGY_ERROR(REAL),
    RG2_ERROR(REAL),
    RESIDUAL(REAL),
    ITERATIONS(INTEGER),
    REPRESENTATION(TEXT),
    MINIMA(INTEGER),
    STABILITY(TEXT),
    SECONDS(REAL),
    RUN_ID(TEXT);

    private final ValueType type;

    Measure(ValueType type) {
        this.type = type;
    }

    public Column column() {
        return new Column(Keywords.lowerCase(this), type);
    }
}
