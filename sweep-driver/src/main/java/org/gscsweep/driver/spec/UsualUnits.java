package org.gscsweep.driver.spec;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.text.Names;

/** What to say of a temperature or a salt concentration that is in the laboratory's unit, and not in ours. */
final class UsualUnits {
    private static final Pattern QUANTITY = Pattern.compile("(-?\\d{1,6}(?:\\.\\d{1,9})?) ?(\\D*)");
    private static final BigDecimal FREEZING = new BigDecimal("273.15");
    // Few buffers have so many moles, and many so many millimoles.
    private static final double SUSPECT_SALT = 2;

    private UsualUnits() {}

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
        return "";
    }

    /** For a value that is allowed, but may well be in the other unit. */
    static Optional<String> doubt(String parameter, double value) {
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
