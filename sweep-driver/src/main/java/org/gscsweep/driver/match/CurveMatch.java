package org.gscsweep.driver.match;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.curves.ScatteringCurve.Unit;
import org.gscsweep.driver.match.CurveFitter.Fit;
import org.gscsweep.driver.points.table.Measure;

/** Finds the value of one parameter whose P(q) fits a scattering curve best. */
public final class CurveMatch implements Matching.Search {
    // As a factor. Guinier's law is rough for a coil, and the model for a real chain.
    private static final double SAME_SIZE = 1.5;
    // Halfway, on a log scale, to the factor of ten between the units.
    private static final double WRONG_UNIT = Math.sqrt(10);

    private final Variation variation;
    private final CurveFitter fitter;
    private final Unit unit;
    private final Map<Double, Fit> fits = new ConcurrentSkipListMap<>();

    public CurveMatch(Variation whole, CurveFitter fitter) {
        this.fitter = fitter;
        unit = fitter.unit;
        variation = whole.towards(result -> fitter.fitOf(result).line().misfit(), result -> 0);
    }

    public Fit fit(double value) {
        return fits.computeIfAbsent(value, at -> fitter.fitOf(variation.at(at)));
    }

    @Override
    public Match match() {
        Survey survey = new Survey(place -> fit(variation.valueAt(place)).line().misfit());
        List<Double> ranked = survey.places().stream()
                .sorted(Comparator.comparingDouble(survey::at))
                .toList();
        Fit best = fit(variation.valueAt(ranked.get(0)));
        double reduced = fitter.reduced(best, 1);
        // Errors that are too small for the scatter would make the interval so too.
        double allowed = best.line().misfit() + (fitter.hasErrors() ? Math.max(1, reduced) : reduced);
        Match match = fitter.judge(best, 1);
        Survey radii = new Survey(place -> fit(variation.valueAt(place)).radius());
        for (double place : ranked) {
            double value = variation.valueAt(place);
            if (survey.at(place) <= allowed
                    && match.values().stream().noneMatch(each -> each.measured().holds(value))) {
                match.values()
                        .add(Match.around(
                                variation,
                                place,
                                Match.within(survey, place, 0, allowed),
                                Measure.RG,
                                radii,
                                match.notices()));
            }
        }
        double radius = fitter.guinierRadius();
        boolean isOfAnotherSize = radius > SAME_SIZE * best.radius() || best.radius() > SAME_SIZE * radius;
        Optional<String> doubt =
                fitter.isPoor(best, 1) || isOfAnotherSize ? doubtAbout(radius, isOfAnotherSize) : Optional.empty();
        doubt.ifPresent(match.warnings()::add);
        return new Match(match.values(), match.found(), match.notices(), match.warnings(), doubt.isPresent());
    }

    /** Why the curve may be in another unit, or of another molecule. */
    private Optional<String> doubtAbout(double radius, boolean isOfAnotherSize) {
        // Not at the best value, which a wrong unit would have dragged along.
        double expected = fit(Collections.min(
                        fits.keySet(), Comparator.comparingDouble(value -> Math.abs(value - variation.given()))))
                .radius();
        if (!(radius > WRONG_UNIT * expected || expected > WRONG_UNIT * radius)) {
            return Optional.empty();
        }
        Unit likely = radius > expected ? Unit.ANGSTROM : Unit.NM;
        double converted = radius * unit.inANanometre() / likely.inANanometre();
        boolean wouldServe = likely != unit
                && fits.values().stream().anyMatch(fit -> converted < SAME_SIZE * fit.radius())
                && fits.values().stream().anyMatch(fit -> fit.radius() < SAME_SIZE * converted);
        String length = " " + variation.model().units().length();
        String sizes = "the curve's Guinier size is " + NumberText.rounded(radius, 2) + length + ", where about "
                + NumberText.rounded(expected, 2) + length + " is expected; ";
        if (wouldServe) {
            return Optional.of(sizes + "that suggests --q-unit " + Keywords.lowerCase(likely));
        }
        return isOfAnotherSize ? Optional.of(sizes + "is it the curve of this molecule?") : Optional.empty();
    }
}
