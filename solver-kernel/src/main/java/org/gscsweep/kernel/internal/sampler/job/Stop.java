package org.gscsweep.kernel.internal.sampler.job;

/** Why an attempt at a job ended. */
public enum Stop {
    DONE,
    OUT_OF_TIME,
    OUT_OF_BUDGET
}
