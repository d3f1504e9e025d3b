package org.gscsweep.driver.common;

/** The type of a column. Values are String, Integer, Long, Double and Instant, or null. */
public enum ValueType {
    TEXT,
    INTEGER,
    LONG,
    REAL,
    TIMESTAMP
}
