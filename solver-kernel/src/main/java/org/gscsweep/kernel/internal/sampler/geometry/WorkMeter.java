package org.gscsweep.kernel.internal.sampler.geometry;

import java.io.Serializable;

/**
 * Counts what a run has done, in units of about two nanoseconds of one core with the vector loops. The
 * budget and the mix of moves follow this and not the clock, so that a result is the same on every machine.
 */
public final class WorkMeter implements Serializable {
    public static final double SECONDS_IN_A_UNIT = 2e-9;

    public static final int ROW_OF_PAIRS = 2;
    public static final int ROW_OF_CHARGES = 5;
    public static final int ROW_OF_PACKED_CHARGES = 3;
    public static final int CALL = 12;
    public static final int TEST_OF_SPHERES = 30;
    public static final int MOVE_OF_A_GROUP = 5;
    static final int REFIT = 35;
    public static final int DISPLACEMENT = 30;
    public static final int RIGID_MOVE = 110;
    public static final int RECONNECTION = 10;
    public static final int GAUSSIAN_STEP = 15;
    public static final int VISIT_TO_A_MONOMER = 4;

    private long done;

    public void add(long units) {
        done += units;
    }

    public long done() {
        return done;
    }
}
