package org.gscsweep.driver.analysis;

import java.util.List;
import org.gscsweep.driver.common.NumberText;

/** What a scan shows of one transition. */
sealed interface Transition {
    /** The values of u0 that would pin theta down best. */
    List<Double> sharpening();

    /** The scan gives no theta point. */
    record NotFound(String reason, List<Double> sharpening) implements Transition {
        /** The transition is past the scan's first or last interval, or, unless that is certain, inside it. */
        static NotFound beyond(Scan scan, int edge, boolean certain) {
            String side = edge == 0
                    ? "below u0 = " + NumberText.exact(scan.u0[1])
                    : "above u0 = " + NumberText.exact(scan.u0[edge]);
            return new NotFound(
                    "the scan misses the transition, which lies " + side + "; widen the scan",
                    certain ? List.of() : List.of(scan.middle(edge)));
        }
    }

    /** A transition whose theta point is known. */
    sealed interface Located extends Transition {
        double theta();

        double thetaError();

        Width width();
    }

    /** A peak of −N⁻¹ d²E/du0². */
    record Continuous(double theta, double thetaError, double peakCurvature, Width width, List<Double> sharpening)
            implements Located {}

    /** A crossing of two branches of minima. The jump in energy is per monomer. */
    record FirstOrder(double theta, double thetaError, double energyJump, List<Double> sharpening) implements Located {
        @Override
        public Width width() {
            return new Width.Known(0);
        }
    }

    /** Where a sampled size falls fastest, or the second virial coefficient is 0. */
    record Sampled(double theta, double thetaError, Width width) implements Located {
        Sampled(double theta, double thetaError) {
            this(theta, thetaError, new Width.Unknown("it has not been sought", List.of()));
        }

        @Override
        public List<Double> sharpening() {
            return List.of();
        }
    }

    /** The full width in u0 at half the peak's height. */
    sealed interface Width {
        /** The error is NaN for a theory. */
        record Known(double value, double error) implements Width {
            Known(double value) {
                this(value, Double.NaN);
            }
        }

        /** The values of u0 that are needed are none if only a wider scan would help. */
        record Unknown(String reason, List<Double> needed) implements Width {}
    }
}
