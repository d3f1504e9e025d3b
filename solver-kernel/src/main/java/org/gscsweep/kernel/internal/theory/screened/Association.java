package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;

/** The law of mass action between two kinds of site, each of which binds at most one of the other kind. */
final class Association {
    private static final double TOLERANCE = 1e-11;
    // Bounds the cost where nearly every site is bound, and the sweeps converge slowly.
    private static final int MOST_SWEEPS = 200;

    private Association() {}

    /** Replaces the equilibrium constant of each two sites by the share of time they are bound. */
    static void bind(double[][] constants) {
        double[] freeRows = new double[constants.length];
        double[] freeColumns = new double[constants.length == 0 ? 0 : constants[0].length];
        Arrays.fill(freeColumns, 1);
        double change = Double.POSITIVE_INFINITY;
        for (int sweeps = 0; sweeps < MOST_SWEEPS && change > TOLERANCE; sweeps++) {
            change = sweep(constants, freeRows, freeColumns);
        }
        for (int a = 0; a < freeRows.length; a++) {
            for (int b = 0; b < freeColumns.length; b++) {
                constants[a][b] *= freeRows[a] * freeColumns[b];
            }
        }
    }

    /** Balances the rows and then the columns, and returns the largest relative change of a column. */
    private static double sweep(double[][] constants, double[] freeRows, double[] freeColumns) {
        double[] load = new double[freeColumns.length];
        for (int a = 0; a < freeRows.length; a++) {
            freeRows[a] = 1 / (1 + Vectors.dot(constants[a], freeColumns));
            Vectors.addScaled(freeRows[a], constants[a], load);
        }
        double change = 0;
        for (int b = 0; b < load.length; b++) {
            change = Math.max(change, Math.abs(freeColumns[b] * (1 + load[b]) - 1));
            freeColumns[b] = 1 / (1 + load[b]);
        }
        return change;
    }
}
