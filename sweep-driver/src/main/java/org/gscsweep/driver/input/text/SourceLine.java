package org.gscsweep.driver.input.text;

import org.gscsweep.driver.common.BadInputException;

/**
 * Where a piece of input stands.
 *
 * @param line from 1, or 0 for input with no lines, such as an argument
 */
public record SourceLine(String source, int line) {
    public BadInputException error(String cause) {
        return new BadInputException(this + ": " + cause).in(source);
    }

    @Override
    public String toString() {
        return line == 0 ? source : source + ":" + line;
    }
}
