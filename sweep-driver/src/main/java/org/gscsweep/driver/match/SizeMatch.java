package org.gscsweep.driver.match;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Quantities;

/** A measured size or FRET efficiency, with its standard error or 0. */
public record SizeMatch(Measure measure, double size, double error) {
    private static final List<Measure> SIZES = List.of(
            Measure.RG,
            Measure.RG2,
            Measure.RH,
            Measure.RE,
            Measure.RE2,
            Measure.PERSISTENCE_LENGTH,
            Measure.FRET_EFFICIENCY);
    private static final String NUMBER = "(\\d+\\.?\\d*(?:e[+-]?\\d+)?|\\.\\d+)";
    private static final Pattern TARGET = Pattern.compile("(\\w+)=" + NUMBER + "(?:(?:±|\\+/?-)" + NUMBER + ")?");
    private static final double NOISE_ALLOWED = 1.5;
    // A root that misses by more is a jump.
    private static final double CLOSE = 1e-4;

    /** From {@code rg=2.5} or {@code rg=2.5+-0.1}. */
    public static SizeMatch parse(String text, Optional<Double> error) {
        Matcher parts = TARGET.matcher(text.toLowerCase(Locale.ROOT)
                .replaceAll("(?<![\\d. ]) +| +(?![\\d. ])", "")
                .replaceFirst("^(fret|efficiency)=", "fret_efficiency="));
        Optional<Measure> measure = SIZES.stream()
                .filter(each -> parts.matches() && each.column().name().equals(parts.group(1)))
                .findFirst();
        if (measure.isEmpty()) {
            throw new BadInputException(
                    "--to takes rg, rg2, rh, re, re2, persistence_length or fret_efficiency and a positive number, as in rg=2.5 or rg=2.5+-0.1, but is "
                            + UserText.quote(text));
        }
        if (error.isPresent() && (parts.group(3) != null || !(error.get() >= 0))) {
            throw new BadInputException("give the error once, and not below 0");
        }
        return new SizeMatch(
                measure.get(),
                Double.parseDouble(parts.group(2)),
                parts.group(3) == null ? error.orElse(0.0) : Double.parseDouble(parts.group(3)));
    }

    /** Throws if the point does not have the measure. */
    public void requireFor(Point point) {
        if (measure == Measure.PERSISTENCE_LENGTH && point.model().isProtein()) {
            throw new BadInputException("a persistence length is matched by the `stiffness` of beads");
        }
        if (measure == Measure.FRET_EFFICIENCY && (point.column(Parameter.LABELS) == null || size >= 1)) {
            throw new BadInputException("an efficiency lies between 0 and 1, and needs `labels`, as in labels=5-63");
        }
    }

    /** How a point compares as it is. The χ² counts the method's own error too. */
    public Map<String, Object> judge(PointResult result) {
        double found = result.number(measure);
        double own = found * Variation.relativeError(result, measure);
        Map<String, Object> cells = new LinkedHashMap<>(Map.of("difference", found - size));
        if (error > 0) {
            cells.put("chi2", Math.pow((found - size) / Math.hypot(error, own > 0 ? own : 0), 2));
        }
        return cells;
    }

    /** The best value is the nearest to that which the point has. */
    public Match along(Variation whole) {
        Variation variation = whole.towards(
                result -> Math.max(
                        0,
                        Math.abs(result.number(measure) - size)
                                - error
                                - NOISE_ALLOWED * size * Variation.relativeError(result, measure)),
                result -> 2 * NOISE_ALLOWED * size * Variation.relativeError(result, measure));
        Survey survey = new Survey(place -> variation.measure(measure, variation.valueAt(place)));
        DoubleSummaryStatistics reached = survey.values();
        if (reached.getMax() - reached.getMin() < CLOSE * CLOSE * reached.getMax()) {
            throw new BadInputException(name() + " does not depend on "
                    + variation.parameter().column() + " here: it is always " + withUnit(reached.getMax(), variation));
        }
        List<String> notices = new ArrayList<>();
        DoubleFunction<Match.Value> around = place -> Match.around(
                variation, place, Match.within(survey, place, size - error, size + error), measure, survey, notices);
        List<Double> crossings = survey.crossings(size);
        List<Double> places = new ArrayList<>(crossings.stream()
                .filter(place -> Math.abs(survey.at(place) - size) < CLOSE * size)
                .toList());
        // Where it comes within the error without ever getting there, the closest approach stands for a value.
        List<Double> near = survey.places().stream()
                .filter(place -> Math.abs(survey.at(place) - size) < error)
                .sorted(Comparator.comparingDouble(place -> Math.abs(survey.at(place) - size)))
                .toList();
        List<Match.Value> values =
                new ArrayList<>(places.stream().map(around::apply).toList());
        values.sort(Comparator.comparingDouble(each -> Math.abs(each.value() - variation.given())));
        for (double place : near) {
            double value = variation.valueAt(place);
            if (values.stream().noneMatch(each -> each.measured().holds(value))) {
                values.add(around.apply(place));
                notices.add("at " + NumberText.rounded(value, Match.DIGITS) + ", " + name() + " comes only as close as "
                        + withUnit(survey.at(place), variation) + ", which is within the error");
            }
        }
        if (values.isEmpty()) {
            throw new RunFailedException(name() + " = " + withUnit(size, variation) + " cannot be reached: with "
                    + variation.describe() + ", it runs from "
                    + NumberText.rounded(reached.getMin(), Match.DIGITS) + " to "
                    + withUnit(reached.getMax(), variation)
                    + (crossings.isEmpty()
                            ? "; --range widens the search"
                            : ", but jumps past that size at "
                                    + NumberText.rounded(variation.valueAt(crossings.get(0)), Match.DIGITS)));
        }
        return new Match(values, Map.of(), notices, List.of());
    }

    private String name() {
        return measure.column().name();
    }

    private String withUnit(double value, Variation variation) {
        return NumberText.rounded(value, Match.DIGITS)
                + Quantities.unit("", name(), variation.model().units())
                        .map(unit -> " " + unit)
                        .orElse("");
    }
}
