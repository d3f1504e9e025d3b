package org.gscsweep.driver.input.curves;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.SourceLine;

/**
 * Which columns of a scattering curve hold what, counted from 0.
 *
 * @param error negative if there is none
 * @param unit of q, if the header gives it
 */
record CurveColumns(int q, int intensity, int error, Optional<ScatteringCurve.Unit> unit) {

    private static final Pattern UNITS = Pattern.compile("\\([^)]*\\)|\\[[^]]*]|\\{[^}]*}");
    private static final List<Pattern> BETWEEN_NAMES = Stream.of(
                    "\\|", "\\t", ";", "\\s+-\\s+", ",", "\\s{2,}", "\\s+(?![(\\[{])", "[\\s,;]+(?![(\\[{])")
            .map(Pattern::compile)
            .toList();
    // An error is a small part of the strongest intensities, and a model of them is not.
    private static final double LIKE_THE_INTENSITY = 0.3;
    // One curve with its resolution, an index and a model has no more.
    private static final int MOST_UNNAMED_COLUMNS = 8;

    /** In the order in which they are tried, on a name in small letters with no unit or punctuation. */
    private enum Role {
        INDEX("|index|idx|no?|row|point|unnamed\\d*"),
        ANGLE("(2|two)?(th|theta|θ|t)(deg(rees?)?|rad)?|tth.*|(scattering)?angle.*|deg(rees?)?"),
        COMPONENT("[qs][xyzr](1?(a|å|nm)1?)?"),
        OTHER_ABSCISSA("[qs]2|r|rmm|d|dspacing|pixels?|channel|(wavelength|lambda|energy|time)"),
        OTHER_ORDINATE("(ln|log|log10)i.*|[qs]2i|i[qs]2|pr"),
        RESOLUTION("(d|delta|sig|sigma|err|error|mean)q[lw]?|q(err|error|dev|res|sigma|mean)|resolution"),
        ERROR(
                "[ij]?(exp)?(err|errors?|sig|sigma|sd|std|stdev|stddev|dev|esd|uncertainty)(exp|i|iq|intensity)?|d[iy]|e|intensity(err|error|sigma)"),
        MODEL(".*(model|fit|calc|theor|sim|reg).*"),
        Q("([qs]|scatteringvector|momentumtransfer)(exp|val|value|values)?(1?(a|å|nm|angstrom)1?)?"),
        INTENSITY("(exp|experimental|measured)?([ij]|int|intensity|counts)(exp|obs|q|s)?(1?cm1?|au)?"),
        UNKNOWN(".*");

        private final Pattern names;

        Role(String names) {
            this.names = Pattern.compile(names);
        }

        static Role of(String name) {
            String plain = Normalizer.normalize(
                            UNITS.matcher(name.replaceFirst("(?i)^\\s*(ln|log(10)?) ?\\(", "log "))
                                    .replaceAll(""),
                            Normalizer.Form.NFKC)
                    .toLowerCase(Locale.ROOT)
                    .replace("σ", "sigma")
                    .replaceAll("[^\\p{L}\\d]", "");
            return Arrays.stream(values())
                    .filter(role -> role.names.matcher(plain).matches())
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** The names that a line gives to so many columns; empty if it is no header of theirs. */
    static List<String> namesIn(String line, int columns) {
        String text = line.replaceFirst("^\\s*[#%!]+ *", "")
                .replaceFirst("(?i)^.*columns(( are)? *[:|]|( are)? +)", "")
                .replace("\"", "")
                .stripTrailing();
        for (Pattern between : BETWEEN_NAMES) {
            for (String trimmed : List.of(text, text.strip())) {
                List<String> names = Arrays.stream(between.split(trimmed, 0))
                        .map(String::strip)
                        .toList();
                boolean isPadded = between.pattern().contains("\\s") && !trimmed.equals(text.strip());
                if (names.size() == columns
                        && !isPadded
                        && names.stream().map(Role::of).anyMatch(role -> role != Role.UNKNOWN && role != Role.INDEX)) {
                    return names;
                }
            }
        }
        return List.of();
    }

    static boolean countsTheRows(List<double[]> rows) {
        return IntStream.range(1, rows.size()).allMatch(i -> rows.get(i)[0] - rows.get(i - 1)[0] == 1);
    }

    /** By their names where the header has them, and otherwise in the usual order. */
    static CurveColumns of(List<String> names, List<double[]> rows, SourceLine place, Consumer<String> notices) {
        int columns = rows.get(0).length;
        List<Role> roles = new ArrayList<>(IntStream.range(0, columns)
                .mapToObj(k -> names.isEmpty() ? Role.UNKNOWN : Role.of(names.get(k)))
                .toList());
        if (roles.get(0) == Role.UNKNOWN && countsTheRows(rows)) {
            notices.accept(place + ": the first column counts the rows, and is left out");
            roles.set(0, Role.INDEX);
        }
        boolean isNamed = roles.contains(Role.Q) && roles.contains(Role.INTENSITY);
        refuseOtherData(roles, names, place);
        if (columns > MOST_UNNAMED_COLUMNS && !isNamed) {
            throw place.error("its " + columns + " columns look like a detector's image or a series of curves;"
                    + " average it to one curve first, or head the columns to fit with q, I and error");
        }
        int q = claim(Role.Q, roles);
        int intensity = claim(Role.INTENSITY, roles);
        if (intensity < 0 && q >= 0 && roles.contains(Role.MODEL)) {
            intensity = roles.indexOf(Role.MODEL);
            notices.accept(place + ": the only intensity is " + UserText.quote(names.get(intensity))
                    + ", which seems to be calculated and not measured");
        }
        if (q < 0 || intensity < 0) {
            throw place.error("there is no column for " + (q < 0 ? "q" : "the intensity")
                    + (names.isEmpty() ? "" : " among " + UserText.quote(String.join(", ", names)))
                    + "; the columns are q, the intensity and its error");
        }
        boolean isErrorNamed = roles.contains(Role.ERROR);
        int error = claim(Role.ERROR, roles);
        if (!isErrorNamed && error >= 0 && follows(rows, error, intensity)) {
            notices.accept(place + ": column " + (error + 1)
                    + " follows the intensity, so it is taken for a model of it, and not for its error");
            roles.set(error, Role.MODEL);
            error = claim(Role.ERROR, roles);
            error = error >= 0 && follows(rows, error, intensity) ? -1 : error;
        }
        boolean isUsual = q == 0 && intensity == 1 && error == (columns > 2 ? 2 : -1);
        if (!isUsual
                || (columns > 3 && !(isNamed && isErrorNamed))
                || Collections.frequency(roles, Role.INTENSITY) > 1) {
            notices.accept(place + ": of its " + columns + " columns, q is " + describe(q, names) + ", the intensity "
                    + describe(intensity, names)
                    + (error < 0 ? ", and none is its error" : " and its error " + describe(error, names)));
        }
        return new CurveColumns(
                q, intensity, error, names.isEmpty() ? Optional.empty() : ScatteringCurve.Unit.namedIn(names.get(q)));
    }

    private static void refuseOtherData(List<Role> roles, List<String> names, SourceLine place) {
        for (int k = 0; k < roles.size(); k++) {
            boolean hasQ = roles.contains(Role.Q);
            String cause = switch (roles.get(k)) {
                case ANGLE -> hasQ ? "" : "a scattering angle; convert it to q = 4π sin(θ)/λ, where 2θ is the angle";
                case COMPONENT ->
                    hasQ ? "" : "a component of q, as on a detector's image; average the image to one curve first";
                case OTHER_ABSCISSA -> hasQ ? "" : "not q; save the curve against q";
                case OTHER_ORDINATE -> roles.contains(Role.INTENSITY) ? "" : "not the intensity itself; save that";
                default -> "";
            };
            if (!cause.isEmpty()) {
                throw place.error(
                        "column " + (k + 1) + " is called " + UserText.quote(names.get(k)) + ", which is " + cause);
            }
        }
    }

    /** The first column that is named for a role, or else the first that has none; negative if there is neither. */
    private static int claim(Role role, List<Role> roles) {
        int column = roles.contains(role) ? roles.indexOf(role) : roles.indexOf(Role.UNKNOWN);
        if (column >= 0) {
            roles.set(column, role);
        }
        return column;
    }

    private static boolean follows(List<double[]> rows, int column, int intensity) {
        List<double[]> strongest = rows.stream()
                .filter(row -> row[intensity] > 0)
                .sorted(Comparator.comparingDouble(row -> -row[intensity]))
                .limit(rows.size() / 4)
                .toList();
        return 4
                        * strongest.stream()
                                .filter(row -> Math.abs(row[column] / row[intensity] - 1) < LIKE_THE_INTENSITY)
                                .count()
                > 3L * strongest.size();
    }

    private static String describe(int column, List<String> names) {
        return names.isEmpty() ? "number " + (column + 1) : UserText.quote(names.get(column));
    }
}
