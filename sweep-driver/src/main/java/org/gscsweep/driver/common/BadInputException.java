package org.gscsweep.driver.common;

/** A mistake of the user's, found before anything was written. The message names the cause and is shown as it is. */
public final class BadInputException extends RuntimeException {
    private String source = "";

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Records the file or the argument that holds the mistake, and returns this exception. */
    public BadInputException in(String faultySource) {
        source = faultySource;
        return this;
    }

    public boolean isIn(String candidate) {
        return !source.isEmpty() && source.equals(candidate);
    }
}
