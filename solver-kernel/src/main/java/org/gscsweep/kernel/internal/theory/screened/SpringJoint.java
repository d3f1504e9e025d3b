package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import org.gscsweep.kernel.internal.hamiltonian.HardCore;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.pair.BoundedCache;
import org.gscsweep.kernel.internal.numerics.pair.Quadrature;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * An endless chain of one kind of Gaussian bond and joint, with every term between first and second neighbours and no others,
 * solved by a transfer matrix over the length of a bond.
 *
 * @param across between the two neighbours of a joint
 * @param relativeStiffness λ/κ, which stays put when both are scaled, and so then does the quadrature's size
 */
record SpringJoint(PairPotential bonded, PairPotential across, double spring, double relativeStiffness) {

    private static final int CACHED = 20_000;
    private static final int FEWEST_LENGTHS = 24;
    private static final int MOST_LENGTHS = 96;
    private static final int ANGLES = 20;
    // In kT: no length or bend that costs more is of any weight.
    private static final double NEGLIGIBLE = 20;
    // A stiffer bond would only make the minimum harder to find.
    private static final double MOST_RIGIDITY = 30;
    private static final int MORE_LENGTHS = 8;
    private static final GaussIntegrator ANGLE_RULE = Quadrature.overUnitInterval(ANGLES);
    private static final Map<Integer, GaussIntegrator> LENGTH_RULES = Collections.synchronizedMap(new HashMap<>());
    private static final BoundedCache<SpringJoint, BondMoments> CACHE = new BoundedCache<>(CACHED, SpringJoint::solve);

    BondMoments moments() {
        return CACHE.get(this);
    }

    private BondMoments solve() {
        int n = Math.min(MOST_LENGTHS, FEWEST_LENGTHS + MORE_LENGTHS * (int) Math.sqrt(relativeStiffness / 2));
        double core = bonded.diameter();
        double pull = Math.max(0, bonded.chargeProduct()) / core + Math.abs(across.chargeProduct()) / core;
        double longest = Math.sqrt(Math.max(core * core, across.diameter() * across.diameter() / 4)
                + 2 * (NEGLIGIBLE + Math.cbrt(pull * pull * spring * core * core)) / spring);
        // NodeMonomers crowd towards the core, where the well is, and thin out as the square of their number.
        double root = Math.sqrt(longest - core);
        GaussIntegrator rule = LENGTH_RULES.computeIfAbsent(n, Quadrature::overUnitInterval);
        double[] lengths = new double[n];
        double[] amplitudes = new double[n];
        for (int i = 0; i < n; i++) {
            double t = rule.getPoint(i);
            double stretch = t * (core + t * root * root) / (core + root * root);
            lengths[i] = core + root * root * stretch;
            double jacobian = root * root * (core + 2 * t * root * root) / (core + root * root);
            amplitudes[i] = StrictMath.log(rule.getWeight(i) * jacobian * lengths[i] * lengths[i])
                    - spring * lengths[i] * lengths[i] / 2
                    - HardCore.FORM.energy(bonded, lengths[i]);
        }
        double offset = Arrays.stream(amplitudes).max().orElseThrow();
        Arrays.setAll(amplitudes, i -> StrictMath.exp((amplitudes[i] - offset) / 2));
        double[][] plain = new double[n][n];
        double[][] aligned = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                double[] angles = overAngles(lengths[i], lengths[j]);
                plain[i][j] = plain[j][i] = amplitudes[i] * amplitudes[j] * angles[0];
                aligned[i][j] = aligned[j][i] = amplitudes[i] * amplitudes[j] * angles[1];
            }
        }
        return momentsOf(lengths, amplitudes, plain, aligned, offset);
    }

    /** The mean of the Boltzmann factor of a joint, and of that times the cosine, over the distance r across it. */
    private double[] overAngles(double a, double b) {
        if (relativeStiffness == 0 && across.equals(PairPotential.NONE)) {
            return new double[] {1, 0};
        }
        double stiffness = relativeStiffness * spring;
        double farthest = a + b;
        double nearest = Math.max(
                Math.max(Math.abs(a - b), across.diameter()),
                Math.sqrt(Math.max(0, farthest * farthest - 2 * NEGLIGIBLE / stiffness)));
        double[] sums = new double[2];
        GaussIntegrator rule = ANGLE_RULE;
        double span = farthest - nearest;
        for (int k = 0; k < ANGLES && span > 0; k++) {
            double t = rule.getPoint(k);
            double r = nearest + span * t * (nearest + t * span) / farthest;
            double weight = rule.getWeight(k)
                    * span
                    * (nearest + 2 * t * span)
                    / farthest
                    * r
                    / (2 * a * b)
                    * StrictMath.exp(
                            -stiffness * (2 * a * a + 2 * b * b - r * r) / 2 - HardCore.FORM.energy(across, r));
            sums[0] += weight;
            sums[1] += weight * (r * r - a * a - b * b) / (2 * a * b);
        }
        return sums;
    }

    private static BondMoments momentsOf(
            double[] lengths, double[] start, double[][] plain, double[][] aligned, double offset) {
        int n = lengths.length;
        RealMatrix transfer = new Array2DRowRealMatrix(plain, false);
        double[] mode = start.clone();
        double growth = 0;
        for (double change = 1, left = 200_000; change > 1e-14 && left > 0; left--) {
            double[] next = transfer.operate(mode);
            growth = Vectors.norm(next);
            Vectors.scale(1 / growth, next, next);
            Vectors.addScaled(-1, next, mode);
            change = Vectors.norm(mode);
            mode = next;
        }
        double[] weighted = new double[n];
        double fourth = 0;
        for (int i = 0; i < n; i++) {
            weighted[i] = mode[i] * lengths[i];
            fourth += weighted[i] * weighted[i] * lengths[i] * lengths[i];
        }
        double second = Vectors.dot(weighted, weighted);
        RealMatrix decay = MatrixUtils.createRealIdentityMatrix(n)
                .subtract(new Array2DRowRealMatrix(aligned, false).scalarMultiply(1 / growth));
        double ratio = 2
                        * Vectors.dot(
                                weighted,
                                new LUDecomposition(decay, 0)
                                        .getSolver()
                                        .solve(new ArrayRealVector(weighted))
                                        .toArray())
                        / second
                - 1;
        double excess = second * second / Math.max(fourth - second * second, 1e-12 * fourth) - 1.5;
        // Smooth enough to be differenced twice, and 0 for a Gaussian bond or a broader one.
        double rigidity = excess > 0 ? excess * excess * excess / (excess * excess + 1e-3) : 0;
        return new BondMoments(
                second / 3,
                (ratio - 1) / (ratio + 1),
                rigidity / (1 + rigidity / MOST_RIGIDITY),
                offset + StrictMath.log(growth / Math.sqrt(Math.PI / 2)));
    }
}
