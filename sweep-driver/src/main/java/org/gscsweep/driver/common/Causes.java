package org.gscsweep.driver.common;

/** Why something failed, in one line. */
public final class Causes {

    private Causes() {}

    /** The first line of the innermost cause, which is where Spark and Hadoop keep the reason. */
    public static String rootCause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof RunFailedException)) {
            root = root.getCause();
        }
        String message = root.getMessage();
        String line = message == null ? "" : message.lines().findFirst().orElse("");
        return line.isBlank() ? root.getClass().getSimpleName() : line;
    }
}
