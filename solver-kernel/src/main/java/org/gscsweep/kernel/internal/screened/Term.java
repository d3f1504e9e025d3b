package org.gscsweep.kernel.internal.screened;

/** A term of the free energy that takes its own pairs. */
interface Term {
    /** Returns its value, and adds its two derivatives in each pair's D. */
    double add(double[] variances, double[] slope, double[] curvature);
}
