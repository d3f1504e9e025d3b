package org.gscsweep.kernel.internal.theory.calibration;

import java.util.Optional;
import java.util.Properties;

/**
 * What a calibration is fitted to, beside every polymer's two sizes. Lengths count monomers.
 *
 * @param knee in scales of a deviation in size or exponent, beyond which the loss grows only linearly
 * @param largestWithoutSymmetry beyond which a polymer would cost more than it tells, and is left out
 * @param longestWithEnergy but for rings, since the derivatives of an energy cost twice what all the others do
 * @param knownExponents whether the known exponents of very long rings and very large stars count as data
 * @param prior the calibration towards which each constant that both fit is drawn weakly
 */
public record FitSettings(
        double knee,
        int largestWithoutSymmetry,
        int longestWithEnergy,
        int longestWithShape,
        int shortestWithExponent,
        boolean knownExponents,
        Optional<String> prior) {
    static FitSettings of(Properties file) {
        return new FitSettings(
                Double.parseDouble(file.getProperty("fit.knee", "1")),
                length(file, "fit.largest_without_symmetry"),
                length(file, "fit.longest_with_energy"),
                length(file, "fit.longest_with_shape"),
                length(file, "fit.shortest_with_exponent"),
                Boolean.parseBoolean(file.getProperty("fit.known_exponents")),
                Optional.ofNullable(file.getProperty("fit.prior")));
    }

    private static int length(Properties file, String key) {
        return file.containsKey(key) ? Integer.parseInt(file.getProperty(key)) : Integer.MAX_VALUE;
    }
}
