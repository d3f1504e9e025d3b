package org.gscsweep.kernel.internal.theory.condensation;

import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Protein;
import org.hipparchus.util.FastMath;

/** The form of ln(c_dilute/c_dense). It follows a drive that is linear in its constants, which are fitted to lab/data/slabs.csv. */
public final class TransferFreeEnergy {
    /** Of {@link #terms}. */
    public static final List<Double> CONSTANTS = List.of(4.8507, 0.31693, 0.65064, 0.16056, 19.620);
    /** The drive at which the two phases become one: the median of the slabs that were too near it to tell. */
    public static final double CRITICAL = -1.17;
    /** In mol/L of residues. */
    public static final double CRITICAL_RESIDUES = 1.53;

    // That of the three-dimensional Ising model, by which the two concentrations meet.
    private static final double EXPONENT = 0.326;
    // In mol/L: the residues of a typical dense phase, and the salt that a model with a cut-off seems to have in pure
    // water.
    private static final double DENSE_RESIDUES = 3.9;
    private static final double LEAST_SALT = 0.005;

    private TransferFreeEnergy() {}

    /** A constant; √N times two parts of the distance from the theta point; Donnan's cost of the counterions; and a residue's energy. */
    public static double[] terms(Protein protein, double pairEnergy, double reducedVirial) {
        double n = protein.size();
        double net =
                IntStream.range(0, protein.size()).mapToDouble(protein::charge).sum();
        return new double[] {
            1,
            Math.sqrt(n) * reducedVirial,
            Math.sqrt(n),
            net * FastMath.asinh(DENSE_RESIDUES * net / n / (2 * salt(protein))),
            pairEnergy / n
        };
    }

    /** It is the drive itself far from the critical point, and 0 there. Beyond it, this is only how far, by which proteins can still be ranked. */
    public static double of(double drive) {
        double depth = CRITICAL - drive;
        return depth <= 0
                ? -depth
                : -Math.pow(depth, EXPONENT) * Math.pow(depth - CRITICAL / (1 - EXPONENT), 1 - EXPONENT);
    }

    /** The dense phase's concentration over the critical one. Near that point the two phases lie equally far to either side of it. */
    public static double density(double transferFreeEnergy) {
        return Math.sqrt(1 - transferFreeEnergy);
    }

    public static double salt(Protein protein) {
        return Math.max(LEAST_SALT, protein.ionicStrength());
    }
}
