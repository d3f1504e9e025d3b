package org.gscsweep.driver.points.table;

import org.gscsweep.driver.common.ValueType;

/** A column of a table or of a command's output. */
public record Column(String name, ValueType type, Backfill backfill) {
    public Column(String name, ValueType type) {
        this(name, type, Backfill.NULL);
    }

    /** This column, with something other than null in old rows. */
    public Column inOldRows(Backfill value) {
        return new Column(name, type, value);
    }

    public static Column text(String name) {
        return new Column(name, ValueType.TEXT);
    }

    public static Column integer(String name) {
        return new Column(name, ValueType.INTEGER);
    }

    public static Column count(String name) {
        return new Column(name, ValueType.LONG);
    }

    public static Column real(String name) {
        return new Column(name, ValueType.REAL);
    }
}
