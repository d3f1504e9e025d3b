package org.gscsweep.driver.common;

/** A failure that is not the input's fault, with a message that already says what happened and what to do. */
public final class RunFailedException extends RuntimeException {
    public RunFailedException(String message) {
        super(message);
    }

    public RunFailedException(String message, Throwable cause) {
        super(message, cause);
    }
}
