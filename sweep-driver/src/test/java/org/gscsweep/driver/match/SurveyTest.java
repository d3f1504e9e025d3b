package org.gscsweep.driver.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class SurveyTest {
    private static double lowest(Survey survey) {
        return Collections.min(survey.places(), Comparator.comparingDouble(survey::at));
    }

    @Test
    void aCrossingIsFoundWhetherGentleSteepOrAJump() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            double middle = random.nextDouble(0.05, 0.95);
            double width = Math.pow(10, random.nextDouble(-4, 0));
            double jump = trial % 3 == 0 ? random.nextDouble(2) : 0;
            double root = middle + (trial % 2 == 0 ? 0 : width * random.nextDouble(0.04));
            Survey survey = new Survey(x -> Math.tanh((x - middle) / width) + jump * Math.signum(x - middle));
            double level = trial % 2 == 0 ? 0.9 * jump : Math.tanh((root - middle) / width) + jump;

            List<Double> found = survey.crossings(level);

            assertThat(found).hasSize(1);
            assertThat(found.get(0)).as("trial %d", trial).isCloseTo(root, within(1e-6));
        }
    }

    @Test
    void aMisfitGivesItsMinimumAndIntervalWhetherGentleOrSteep() {
        SplittableRandom random = new SplittableRandom(2);
        for (int trial = 0; trial < 300; trial++) {
            double middle = random.nextDouble(0.2, 0.8);
            double width = Math.pow(10, random.nextDouble(-1.5, 0));
            double best = middle + width * random.nextDouble(-0.15, 0.15);
            double measured = Math.tanh((best - middle) / width);
            double error = 0.01;
            Survey survey = new Survey(x -> Math.pow((Math.tanh((x - middle) / width) - measured) / error, 2));

            double found = lowest(survey);

            assertThat(found).as("trial %d", trial).isCloseTo(best, within(3e-4));
            for (int side : new int[] {-1, 1}) {
                double there = measured + side * error;
                assertThat(survey.edge(found, side > 0, 0, 1))
                        .as("trial %d", trial)
                        .isCloseTo(middle + width * Math.log((1 + there) / (1 - there)) / 2, within(1e-6));
            }
        }
    }

    @Test
    void aSmoothMisfitCostsLittleBeyondTheFirstSurvey() {
        AtomicInteger calls = new AtomicInteger();
        Survey survey = new Survey(x -> {
            calls.incrementAndGet();
            return Math.pow(100 * (Math.exp(2 * x) - 3), 2);
        });
        double best = lowest(survey);
        survey.edge(best, true, 0, 1);
        survey.edge(best, false, 0, 1);

        assertThat(best).isCloseTo(Math.log(3) / 2, within(1e-4));
        assertThat(calls.get()).isLessThanOrEqualTo(19 + 6);
    }
}
