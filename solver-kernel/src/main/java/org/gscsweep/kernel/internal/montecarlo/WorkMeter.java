package org.gscsweep.kernel.internal.montecarlo;

/**
 * Counts what a run has done, in units of about two nanoseconds of one core with the vector loops. The
 * budget and the mix of moves follow this and not the clock, so that a result is the same on every machine.
 */
final class WorkMeter {
    static final double SECONDS_IN_A_UNIT = 2e-9;

    static final int ROW_OF_PAIRS = 2;
    static final int ROW_OF_CHARGES = 5;
    static final int ROW_OF_PACKED_CHARGES = 3;
    static final int CALL = 12;
    static final int TEST_OF_SPHERES = 30;
    static final int MOVE_OF_A_GROUP = 5;
    static final int REFIT = 35;
    static final int DISPLACEMENT = 30;
    static final int RIGID_MOVE = 110;
    static final int RECONNECTION = 15;
    static final int VISIT_TO_A_MONOMER = 4;

    private long done;

    void add(long units) {
        done += units;
    }

    long done() {
        return done;
    }
}
