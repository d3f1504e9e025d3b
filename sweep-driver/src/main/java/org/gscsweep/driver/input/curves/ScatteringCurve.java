package org.gscsweep.driver.input.curves;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;

/**
 * A measured curve.
 *
 * @param rows q, the intensity and its error, which is NaN if the file has none; in order of q
 * @param unit of q, if the file gives it
 */
public record ScatteringCurve(List<double[]> rows, Optional<Unit> unit) {
    static final int FEWEST_ROWS = 8;

    /** The inverse of q's. */
    public enum Unit {
        NM("nm", 1),
        ANGSTROM("Å", 10);

        private static final Pattern INVERSE = Pattern.compile(
                "(?iu).*?(?:1/ ?(nm|a|å|ang\\w*)(?![a-z])|(?<![a-z])(nm|a|å|ang[a-z]*)\\^?[({]?[-−]1).*");

        private final String symbol;
        private final double inANanometre;

        Unit(String symbol, double inANanometre) {
            this.symbol = symbol;
            this.inANanometre = inANanometre;
        }

        public String symbol() {
            return symbol;
        }

        public double inANanometre() {
            return inANanometre;
        }

        /** From text such as q (1/A), or q_nm^-1. */
        static Optional<Unit> namedIn(String text) {
            Matcher found = INVERSE.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
            return found.matches()
                    ? Optional.of(
                            "nm".equalsIgnoreCase(found.group(1) != null ? found.group(1) : found.group(2))
                                    ? NM
                                    : ANGSTROM)
                    : Optional.empty();
        }
    }

    public static ScatteringCurve read(String path, Consumer<String> notices) {
        TextFile file = TextFile.read(Location.of(path), Limits.DATA_FILE_BYTES);
        return CanSasFile.recognises(file) ? CanSasFile.read(file, notices) : ScatteringFile.read(file, notices);
    }

    /** From rows in any order, of which some may lack a number. */
    static ScatteringCurve of(List<double[]> given, Optional<Unit> unit, SourceLine place, Consumer<String> notices) {
        boolean hasErrors = given.stream().anyMatch(row -> row[2] > 0);
        List<double[]> usable = given.stream()
                .filter(row -> row[0] > 0 && Double.isFinite(row[0] + row[1]) && (!hasErrors || row[2] > 0))
                .map(row -> new double[] {row[0], row[1], hasErrors ? row[2] : Double.NaN})
                .sorted(Comparator.comparingDouble(row -> row[0]))
                .toList();
        if (usable.size() < given.size()) {
            notices.accept(place + ": left out " + NumberText.count(given.size() - usable.size(), "row")
                    + " with a missing number, or whose q or error is not positive");
        }
        return new ScatteringCurve(usable, unit);
    }

    static BadInputException tooFewRows(SourceLine place) {
        return place.error("a scattering curve needs " + FEWEST_ROWS + " or more rows of q, intensity and error");
    }
}
