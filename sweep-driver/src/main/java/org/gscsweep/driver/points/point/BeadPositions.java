package org.gscsweep.driver.points.point;

import java.io.Serial;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.Supplier;
import org.gscsweep.driver.common.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Where a structure has its protein's beads. A sweep may name thousands of files, so a template holds only the way to
 * read one. Sending it to an executor reads it, and what arrives is the positions.
 */
public final class BeadPositions implements Serializable {
    private static final double STEPS_IN_A_NANOMETRE = 1e4;

    private final transient @Nullable Supplier<double[][]> reader;
    private final double[][] known;
    private final @Nullable String fault;

    private BeadPositions(@Nullable Supplier<double[][]> reader, double[][] known, @Nullable String fault) {
        this.reader = reader;
        this.known = known;
        this.fault = fault;
    }

    /** The reader may throw {@link BadInputException}. */
    public static BeadPositions readBy(Supplier<double[][]> reader) {
        return new BeadPositions(reader, new double[0][], null);
    }

    public static BeadPositions failing(String fault) {
        return new BeadPositions(null, new double[0][], fault);
    }

    /** What is left of a coordinate, so that the order of a file's atoms does not change a digest. */
    public static double rounded(double nanometres) {
        return Math.rint(nanometres * STEPS_IN_A_NANOMETRE) / STEPS_IN_A_NANOMETRE;
    }

    public static String digest(double[][] beads) {
        StringBuilder text = new StringBuilder();
        for (double[] bead : beads) {
            Arrays.stream(bead)
                    .forEach(value -> text.append(Math.round(value * STEPS_IN_A_NANOMETRE))
                            .append(' '));
            text.append('\n');
        }
        return PointId.digest(text.toString());
    }

    /** That of a file which gave no beads. */
    public static String digestOfFault(String fault) {
        return PointId.digest(fault);
    }

    /** Throws {@link IllegalArgumentException} if it is known to have none, and reads nothing. */
    void requireNoFault() {
        if (fault != null) {
            throw new IllegalArgumentException(fault);
        }
    }

    /** In nm, with nothing for a residue that the structure lacks. */
    double[][] get() {
        requireNoFault();
        return reader == null ? known : reader.get();
    }

    @Serial
    private Object writeReplace() {
        try {
            return reader == null ? this : new BeadPositions(null, reader.get(), null);
        } catch (BadInputException e) {
            return failing(String.valueOf(e.getMessage()));
        }
    }
}
