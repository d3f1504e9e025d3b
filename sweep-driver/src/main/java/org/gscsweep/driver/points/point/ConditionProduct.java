package org.gscsweep.driver.points.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The product of one axis for each condition, with the first condition varying fastest. */
public final class ConditionProduct implements Conditions {
    private final double[][] axes;
    private final long size;

    private ConditionProduct(double[][] axes) {
        this.axes = axes;
        double product = 1;
        for (double[] axis : axes) {
            product *= axis.length;
        }
        size = (long) product;
    }

    /** Each axis must be sorted and free of repeats. */
    public static ConditionProduct of(Function<Parameter, double[]> axisOf) {
        return new ConditionProduct(Parameter.CONDITIONS.stream().map(axisOf).toArray(double[][]::new));
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public double[] at(int index) {
        double[] values = new double[axes.length];
        int rest = index;
        for (int k = 0; k < axes.length; k++) {
            values[k] = axes[k][rest % axes[k].length];
            rest /= axes[k].length;
        }
        return values;
    }

    @Override
    public int indexOf(double[] values) {
        int index = 0;
        for (int k = axes.length - 1; k >= 0; k--) {
            int position = Arrays.binarySearch(axes[k], values[k]);
            if (position < 0) {
                return -1;
            }
            index = index * axes[k].length + position;
        }
        return index;
    }

    @Override
    public long weight() {
        return Arrays.stream(axes).mapToLong(axis -> axis.length).sum();
    }

    /** What is left without another product, as disjoint products: those that first leave it along axis 0, 1, …. */
    List<ConditionProduct> without(ConditionProduct other) {
        double[][] inside = axes.clone();
        List<ConditionProduct> left = new ArrayList<>();
        for (int k = 0; k < axes.length; k++) {
            double[] theirs = other.axes[k];
            double[][] outside = inside.clone();
            inside[k] = Arrays.stream(axes[k])
                    .filter(value -> Arrays.binarySearch(theirs, value) >= 0)
                    .toArray();
            if (inside[k].length == 0) {
                return List.of(this);
            }
            if (inside[k].length < axes[k].length) {
                outside[k] = Arrays.stream(axes[k])
                        .filter(value -> Arrays.binarySearch(theirs, value) < 0)
                        .toArray();
                left.add(new ConditionProduct(outside));
            }
        }
        return left;
    }
}
