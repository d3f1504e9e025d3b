package org.gscsweep.kernel.internal.screened;

import java.util.Arrays;
import org.gscsweep.kernel.internal.meanfield.Jet;

/** A {@link Jet} for each pair of a block. */
final class Jets {
    final double[] value;
    final double[] slope;
    final double[] curvature;

    Jets(int length) {
        value = new double[length];
        slope = new double[length];
        curvature = new double[length];
    }

    Jet get(int k) {
        return new Jet(value[k], slope[k], curvature[k]);
    }

    void set(int k, Jet jet) {
        value[k] = jet.value();
        slope[k] = jet.slope();
        curvature[k] = jet.curvature();
    }

    void add(int k, Jet jet) {
        value[k] += jet.value();
        slope[k] += jet.slope();
        curvature[k] += jet.curvature();
    }

    void clear(int length) {
        Arrays.fill(value, 0, length, 0);
        Arrays.fill(slope, 0, length, 0);
        Arrays.fill(curvature, 0, length, 0);
    }
}
