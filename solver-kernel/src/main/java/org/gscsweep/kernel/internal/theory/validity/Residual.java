package org.gscsweep.kernel.internal.theory.validity;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/**
 * How far the screened theory was from Monte Carlo for one polymer, with constants that had not been fitted to it.
 *
 * @param deviation ln(theory/sampled) of R_g²
 * @param noise the sampler's standard error in that
 */
public record Residual(Descriptors at, double deviation, double noise) {
    /** From the table that {@code lab/run calibrate --residuals} printed for a calibration. */
    public static List<Residual> shipped(String calibration) {
        try (InputStream in = Residual.class.getResourceAsStream(calibration + ".csv")) {
            String table = new String(Objects.requireNonNull(in, calibration).readAllBytes(), StandardCharsets.UTF_8);
            return table.lines().skip(1).map(Residual::parse).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Residual parse(String line) {
        String[] cells = line.split(",", -1);
        double[] descriptors = new double[Descriptors.Name.values().length];
        for (int k = 0; k < descriptors.length; k++) {
            descriptors[k] = Double.parseDouble(cells[2 + k]);
        }
        return new Residual(new Descriptors(descriptors), Double.parseDouble(cells[0]), Double.parseDouble(cells[1]));
    }
}
