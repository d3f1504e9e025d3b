package org.gscsweep.kernel.internal.screened;

import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;

/** A value for each {@link Constant}. Immutable. */
public final class Calibration {
    // Any change of a constant or of the form needs a new name.
    public static final Calibration BEADS = shipped("beads-1", constant -> constant.forBeads);
    public static final Calibration PROTEINS = shipped("calvados2-2", constant -> constant.forProteins);

    private final String name;
    private final double[] values;

    private Calibration(String name, double[] values) {
        this.name = name;
        this.values = values;
    }

    private static Calibration shipped(String name, ToDoubleFunction<Constant> value) {
        return new Calibration(
                name, Stream.of(Constant.values()).mapToDouble(value).toArray());
    }

    public static Calibration of(Macromolecule molecule) {
        return molecule instanceof Protein ? PROTEINS : BEADS;
    }

    /** Stored in each row and its id. */
    public String name() {
        return name;
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public double of(Constant constant) {
        return values[constant.ordinal()];
    }

    @SuppressWarnings("EnumOrdinal") // Never stored.
    public Calibration with(Constant constant, double value) {
        double[] changed = values.clone();
        changed[constant.ordinal()] = value;
        return new Calibration("", changed);
    }
}
