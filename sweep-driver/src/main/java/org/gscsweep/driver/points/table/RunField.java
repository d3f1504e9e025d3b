package org.gscsweep.driver.points.table;

import static org.gscsweep.driver.common.ValueType.LONG;
import static org.gscsweep.driver.common.ValueType.TEXT;
import static org.gscsweep.driver.common.ValueType.TIMESTAMP;

import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.ValueType;

/** The columns of {@code runs}. */
public enum RunField {
    RUN_ID(TEXT),
    NAME(TEXT),
    STATUS(TEXT),
    MESSAGE(TEXT),
    STARTED_AT(TIMESTAMP),
    ENDED_AT(TIMESTAMP),
    POINTS(LONG),
    ALREADY_DONE(LONG),
    CONVERGED(LONG),
    NOT_CONVERGED(LONG),
    FAILED(LONG),
    BACKEND(TEXT),
    BACKEND_NOTE(TEXT),
    MASTER(TEXT),
    VERSION(TEXT),
    GIT_COMMIT(TEXT),
    SPARK_VERSION(TEXT),
    JAVA_VERSION(TEXT),
    OVERRIDES(TEXT),
    SPEC(TEXT);

    private final ValueType type;

    RunField(ValueType type) {
        this.type = type;
    }

    public Column column() {
        return new Column(Keywords.lowerCase(this), type);
    }
}
