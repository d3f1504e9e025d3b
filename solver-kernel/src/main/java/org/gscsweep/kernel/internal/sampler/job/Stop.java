package org.gscsweep.kernel.internal.sampler.job;

/** Why an attempt at a job ended. */
public enum Stop {
    DONE,
    OUT_OF_TIME,
    OUT_OF_BUDGET;

    /** The start of a message that says what an unfinished job lacks. */
    public String cause() {
        return switch (this) {
            case DONE -> "";
            case OUT_OF_TIME -> "timed out: ";
            case OUT_OF_BUDGET -> "it needs more than its budget of work: ";
        };
    }
}
