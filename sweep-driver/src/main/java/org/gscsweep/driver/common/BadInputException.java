package org.gscsweep.driver.common;

/** A mistake of the user's, found before anything was written. The message names the cause and is shown as it is. */
public final class BadInputException extends RuntimeException {
    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }
}
