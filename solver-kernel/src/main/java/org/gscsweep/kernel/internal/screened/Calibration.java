package org.gscsweep.kernel.internal.screened;

import java.util.stream.Stream;

/** A value for each {@link Constant}. Immutable. */
public final class Calibration {
    /** Stored in each row and its id. Any change of a constant or of the form needs a new name. */
    public static final String NAME = "beads-1";

    public static final Calibration BEADS = new Calibration(Stream.of(Constant.values())
            .mapToDouble(constant -> constant.forBeads)
            .toArray());

    private final double[] values;

    private Calibration(double[] values) {
        this.values = values;
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public double of(Constant constant) {
        return values[constant.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public Calibration with(Constant constant, double value) {
        double[] changed = values.clone();
        changed[constant.ordinal()] = value;
        return new Calibration(changed);
    }
}
