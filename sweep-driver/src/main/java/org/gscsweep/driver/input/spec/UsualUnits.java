package org.gscsweep.driver.input.spec;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;

/** What to say of a quantity that is in the laboratory's unit, and not in ours. */
final class UsualUnits {
    private static final Pattern QUANTITY = Pattern.compile("(-?\\d{1,6}(?:\\.\\d{1,9})?) ?(\\D*)");
    private static final BigDecimal FREEZING = new BigDecimal("273.15");
    // Few buffers have so many moles, and many so many millimoles.
    private static final double SUSPECT_SALT = 2;

    // Real pairs of dyes have 1 to 11 nm, and so a value in ångströms is larger.
    private static final double LARGEST_FORSTER_RADIUS = 12;
    private static final double SMALLEST_FORSTER_RADIUS = 0.1;

    private UsualUnits() {}

    /** Refuses values that only another unit explains. Beads have a unit of length of their own, so any value may be meant. */
    static void requirePlausible(Model model, Parameter parameter, double[] values, SourceLine place) {
        if (parameter != Parameter.FORSTER_RADIUS || !model.isProtein()) {
            return;
        }
        for (double value : values) {
            if (value > LARGEST_FORSTER_RADIUS || value < SMALLEST_FORSTER_RADIUS) {
                throw place.error("`forster_radius` is in nm, from " + NumberText.exact(SMALLEST_FORSTER_RADIUS)
                        + " to "
                        + NumberText.exact(LARGEST_FORSTER_RADIUS) + ", but is " + NumberText.exact(value)
                        + (value > LARGEST_FORSTER_RADIUS ? "; " + inNanometres(BigDecimal.valueOf(value)) : ""));
            }
        }
    }

    private static String inNanometres(BigDecimal angstroms) {
        return plain(angstroms) + " Å is " + plain(angstroms.movePointLeft(1));
    }

    /** To follow the refusal of a value; empty if no unit explains it. */
    static String advice(String parameter, String written) {
        Matcher parts = QUANTITY.matcher(written.strip());
        if (!parts.matches()) {
            return "";
        }
        BigDecimal value = new BigDecimal(parts.group(1));
        String unit = Names.standard(parts.group(2));
        if (parameter.equals(Parameter.TEMPERATURE.column())) {
            boolean isCelsius = unit.matches("[°o]?_?c|deg_?c|celsius|°")
                    || (unit.isEmpty()
                            && value.doubleValue()
                                    < Parameter.TEMPERATURE.bounds().least());
            return ". It is in kelvin"
                    + (isCelsius
                            ? ": " + value + " °C is " + plain(value.add(FREEZING))
                            : unit.equals("k") ? ", with no unit: write " + value : "");
        }
        if (parameter.equals(Parameter.IONIC_STRENGTH.column()) && value.signum() > 0) {
            boolean isMillimolar = unit.matches("|mm|mmol/l");
            return ". It is in mol/L"
                    + (isMillimolar
                            ? ": " + value + " mM is " + plain(value.movePointLeft(3))
                            : unit.matches("m|mol/l") ? ", with no unit: write " + value : "");
        }
        if (parameter.equals(Parameter.FORSTER_RADIUS.column()) && value.signum() > 0) {
            return ". For a protein it is in nm"
                    + (unit.matches("a|å|[aå]ng.*")
                            ? ": " + inNanometres(value)
                            : unit.equals("nm") ? ", with no unit: write " + value : "");
        }
        if (isFraction(parameter)
                && value.signum() > 0
                && unit.matches("%?")
                && (value.doubleValue() > 1 || !unit.isEmpty())) {
            return ". It is a fraction: " + value + "% is " + plain(value.movePointLeft(2));
        }
        return "";
    }

    private static boolean isFraction(String parameter) {
        return parameter.equals(Parameter.ACCURACY.column()) || parameter.equals(Parameter.PRECISION.column());
    }

    /** For a value that is allowed, but may well be in the other unit. */
    static Optional<String> doubt(String parameter, double value) {
        if (isFraction(parameter) && value == 1) {
            return Optional.of("`" + parameter + "` is a fraction, so 1 allows an error of 100%; 1% is 0.01");
        }
        return parameter.equals(Parameter.IONIC_STRENGTH.column()) && value >= SUSPECT_SALT
                ? Optional.of("`" + parameter + "` is in mol/L, so " + NumberText.exact(value) + " is a brine; "
                        + NumberText.exact(value) + " mM is "
                        + plain(BigDecimal.valueOf(value).movePointLeft(3)))
                : Optional.empty();
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
