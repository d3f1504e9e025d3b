package org.gscsweep.kernel.internal.cost;

/** The likely time on one core, and memory, heap and native together. */
public record Cost(double seconds, double bytes) {
    public static final Cost NONE = new Cost(0, 0);

    public Cost plus(Cost other) {
        return new Cost(seconds + other.seconds, bytes + other.bytes);
    }
}
