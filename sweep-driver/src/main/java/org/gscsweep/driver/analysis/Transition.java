package org.gscsweep.driver.analysis;

import java.util.List;

/**
 * What a scan shows of one transition. Numbers that it does not determine are NaN, and the note says why.
 *
 * @param order {@code continuous}, {@code first}, or empty if unknown
 * @param energyJump per monomer, at a first-order transition
 * @param sharpening the values of u0 that would pin theta down best
 * @param widening those that the width still needs
 */
public record Transition(
        String order,
        double theta,
        double thetaError,
        double peakCurvature,
        double width,
        double energyJump,
        String note,
        List<Double> sharpening,
        List<Double> widening) {
    static final String CONTINUOUS = "continuous";
    static final String FIRST = "first";

    static Transition unknown(String note, List<Double> sharpening) {
        return new Transition(
                "", Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, note, sharpening, List.of());
    }

    /** The jumps of a scan in order of u0, or else its one peak. */
    static List<Transition> in(Scan scan) {
        List<Transition> jumps = new Jumps(scan).find();
        return jumps.isEmpty() ? List.of(new CurvaturePeak(scan).find()) : jumps;
    }

    public boolean isLocated() {
        return !Double.isNaN(theta);
    }
}
