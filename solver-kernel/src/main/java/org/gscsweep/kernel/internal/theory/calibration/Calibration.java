package org.gscsweep.kernel.internal.theory.calibration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import org.gscsweep.kernel.internal.numerics.pair.BoundedCache;

/**
 * A value for each {@link Constant}, which of them are fitted, and to what. A shipped one is the resource of its name,
 * which declares each constant as {@code fitted} or {@code fixed}. Immutable.
 */
@SuppressWarnings("EnumOrdinal") // Never stored.
public final class Calibration {
    private static final BoundedCache<String, Calibration> SHIPPED = new BoundedCache<>(16, Calibration::read);

    private final double[] values;
    private final Set<Constant> fitted;
    private final FitSettings settings;

    private Calibration(double[] values, Set<Constant> fitted, FitSettings settings) {
        this.values = values;
        this.fitted = fitted;
        this.settings = settings;
    }

    /** The name is stored in each row and its id. */
    public static Calibration named(String name) {
        return SHIPPED.get(name);
    }

    private static Calibration read(String name) {
        Properties file = new Properties();
        try (InputStream in = Calibration.class.getResourceAsStream(name + ".properties")) {
            file.load(Objects.requireNonNull(in, () -> "there is no calibration " + name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        double[] values = new double[Constant.values().length];
        Set<Constant> fitted = EnumSet.noneOf(Constant.class);
        for (Constant constant : Constant.values()) {
            String key = constant.name().toLowerCase(Locale.ROOT);
            boolean isFitted = file.containsKey("fitted." + key);
            if (isFitted == file.containsKey("fixed." + key)) {
                throw new IllegalStateException(name + " must declare " + key + " as either fitted or fixed");
            }
            values[constant.ordinal()] = Double.parseDouble(file.getProperty((isFitted ? "fitted." : "fixed.") + key));
            if (isFitted) {
                fitted.add(constant);
            }
        }
        return new Calibration(values, fitted, FitSettings.of(file));
    }

    public double of(Constant constant) {
        return values[constant.ordinal()];
    }

    public List<Constant> fitted(Constant.Stage stage) {
        return fitted.stream().filter(constant -> constant.stage() == stage).toList();
    }

    public FitSettings settings() {
        return settings;
    }

    public Calibration with(Constant constant, double value) {
        double[] changed = values.clone();
        changed[constant.ordinal()] = value;
        return new Calibration(changed, fitted, settings);
    }

    /** With the constant multiplied by e to this power, since a fit works in logarithms. */
    public Calibration moved(Constant constant, double logFactor) {
        return with(constant, of(constant) * Math.exp(logFactor));
    }
}
