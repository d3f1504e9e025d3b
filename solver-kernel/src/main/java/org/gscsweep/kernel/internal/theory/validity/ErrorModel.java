package org.gscsweep.kernel.internal.theory.validity;

import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.ARMS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.BINDING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.BRANCHING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.CHARGING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.CONTACT;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.CORE;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.COULOMB;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.LOOPS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.MEAN_PACKING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.MONOMERS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.PATCHES;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.POLARITY;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.RUNS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.SALT;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.SIZE_RATIO;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.STICKIEST;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.STICKING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.STIFFNESS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.THICKNESS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.UNEVENNESS;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.numerics.pair.BoundedCache;

/**
 * The expected error of the screened theory, learnt from its {@link Residual}s in three steps. Each {@link ErrorSource} gets the
 * variance that makes them most likely. The sum is scaled by how the nearest residuals compare with theirs. And a term grows with
 * the distance from the nearest. Immutable.
 */
public final class ErrorModel {
    private static final ErrorSource[] SOURCES = ErrorSource.values();
    private static final BoundedCache<String, ErrorModel> SHIPPED =
            new BoundedCache<>(16, name -> new ErrorModel(Residual.shipped(name)));

    // Distances are those of `place`, at which two neighbours in the data are typically half a unit apart.
    private static final double NEIGHBOURHOOD = 0.5;
    private static final double OUT_OF_REACH = 3.5 * NEIGHBOURHOOD;
    private static final double ERROR_AT_UNIT_DISTANCE = 0.012;

    // The sources' own sum counts as so many neighbours, and a neighbour for at most five of its errors.
    private static final double PRIOR_NEIGHBOURS = 1.5;
    private static final double MOST_SQUARED_SURPRISE = 25;
    private static final double LARGEST_ERROR = 1;

    private final SourceVariances variances;

    /** By coordinate, and then by residual. */
    private final double[][] places;

    public ErrorModel(List<Residual> residuals) {
        double[][] squares =
                residuals.stream().map(residual -> squares(residual.at())).toArray(double[][]::new);
        variances = new SourceVariances(
                squares,
                residuals.stream().mapToDouble(Residual::deviation).toArray(),
                residuals.stream().mapToDouble(Residual::noise).toArray());
        double[][] byResidual =
                residuals.stream().map(residual -> place(residual.at())).toArray(double[][]::new);
        places = new double[byResidual[0].length][squares.length];
        for (int k = 0; k < squares.length; k++) {
            for (int axis = 0; axis < places.length; axis++) {
                places[axis][k] = byResidual[k][axis];
            }
        }
    }

    /** That of a calibration. */
    static ErrorModel named(String calibration) {
        return SHIPPED.get(calibration);
    }

    private static double[] squares(Descriptors at) {
        double[] squares = new double[SOURCES.length];
        for (int k = 0; k < squares.length; k++) {
            double size = SOURCES[k].size(at);
            squares[k] = size * size;
        }
        return squares;
    }

    /** Coordinates in which a unit is a change that could alter how the theory does. */
    private static double[] place(Descriptors at) {
        return new double[] {
            10 / Math.sqrt(Math.sqrt(at.of(MONOMERS))),
            1.5 * Math.log(at.of(MEAN_PACKING) + 0.03),
            1.5 * Math.log1p(2 * Math.abs(at.of(CORE) - at.of(CONTACT))),
            signedLog(5 * at.of(COULOMB)),
            Math.log1p(20 * Math.abs(at.of(BINDING))),
            1.5 * signedLog(at.of(STICKING)) + at.of(STICKING) / 5,
            2 * signedLog(at.of(STICKIEST) - at.of(STICKING)),
            1.5 * Math.log1p(at.of(UNEVENNESS)),
            Math.log1p(at.of(PATCHES) / 3),
            1.5 * Math.log1p(4 * at.of(RUNS)),
            1.5 * Math.log1p(at.of(CHARGING)),
            at.of(POLARITY),
            Math.log1p(3 * at.of(SALT)),
            Math.log1p(at.of(STIFFNESS)),
            3 * Math.log(at.of(THICKNESS)),
            2 * Math.log(at.of(SIZE_RATIO)),
            Math.log(at.of(ARMS)),
            3 * Math.sqrt(at.of(BRANCHING)),
            at.of(LOOPS) == 0 ? 0 : 1 + 2 * Math.log(at.of(LOOPS))
        };
    }

    private static double signedLog(double value) {
        return Math.copySign(Math.log1p(Math.abs(value)), value);
    }

    public Claim claim(Descriptors at) {
        double[] distances = new double[places[0].length];
        double[] place = place(at);
        for (int axis = 0; axis < place.length; axis++) {
            addSquares(place[axis], places[axis], distances);
        }
        double nearest = Double.POSITIVE_INFINITY;
        double neighbours = PRIOR_NEIGHBOURS;
        double surprise = PRIOR_NEIGHBOURS;
        for (int k = 0; k < distances.length; k++) {
            nearest = distances[k] < nearest ? distances[k] : nearest;
            if (distances[k] < OUT_OF_REACH * OUT_OF_REACH) {
                double weight = Math.exp(-distances[k] / (2 * NEIGHBOURHOOD * NEIGHBOURHOOD));
                neighbours += weight;
                surprise += weight * Math.min(MOST_SQUARED_SURPRISE, variances.squaredSurprise(k));
            }
        }
        Map<Warning, Double> byCause = new EnumMap<>(Warning.class);
        byCause.put(Warning.UNCALIBRATED, Math.pow(ERROR_AT_UNIT_DISTANCE * nearest, 2));
        double[] squares = squares(at);
        for (int k = 0; k < squares.length; k++) {
            byCause.merge(SOURCES[k].warning, surprise / neighbours * variances.of(k) * squares[k], Double::sum);
        }
        double error = Math.sqrt(
                byCause.values().stream().mapToDouble(Double::doubleValue).sum());
        // Written so that a descriptor that is not a number gives the largest.
        return new Claim(
                error < LARGEST_ERROR ? error : LARGEST_ERROR,
                Optional.of(Collections.max(byCause.entrySet(), Map.Entry.comparingByValue())
                        .getKey()));
    }

    private static void addSquares(double own, double[] others, double[] sums) {
        for (int k = 0; k < sums.length; k++) {
            sums[k] += (others[k] - own) * (others[k] - own);
        }
    }
}
