package org.gscsweep.driver.table;

import org.gscsweep.driver.common.ValueType;

/** A column of a table or of a command's output. */
public record Column(String name, ValueType type) {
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
