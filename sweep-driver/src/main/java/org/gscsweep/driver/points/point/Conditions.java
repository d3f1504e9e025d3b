package org.gscsweep.driver.points.point;

import java.io.Serializable;

/** An indexed set of values of all the conditions. Each entry is in the order of {@link Parameter#CONDITIONS}. */
sealed interface Conditions extends Serializable permits ConditionProduct, ConditionList {
    long size();

    double[] at(int index);

    /** Negative if absent. */
    int indexOf(double[] values);

    /** About how many numbers it takes to hold the set. */
    long weight();
}
