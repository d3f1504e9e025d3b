package org.gscsweep.kernel.internal.theory.condensation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.hipparchus.util.FastMath;

/** The form of ln(c_dilute/c_dense), which is linear in its constants. They are fitted to lab/data/slabs.csv. */
public final class TransferFreeEnergy {
    /** Of {@link #terms}. */
    public static final List<Double> CONSTANTS = List.of(3.7751, 2.4481, -21.143, 0.561, 0.21883, 19.985);

    /** In mol/L of residues: the geometric mean of the slabs, which scatter by a third. */
    public static final double DENSE_RESIDUES = 3.9;

    /** Between the weakest slab that separates and the bound of those that do not. */
    public static final double CRITICAL = -2.4;

    /** A smaller one says that distant stretches have bound into a loop, and nothing more of the solvent. */
    public static final double LEAST_EXPONENT = 0.25;

    private static final double GAS_CONSTANT = 8.3145e-3;
    // In mol/L: the salt that a model with a cut-off seems to have in pure water.
    private static final double LEAST_SALT = 0.005;

    private TransferFreeEnergy() {}

    public static Protein twice(Protein protein) {
        String letters = IntStream.range(0, protein.size())
                .mapToObj(i -> String.valueOf(protein.residue(i).letter()))
                .collect(Collectors.joining());
        return Protein.of(letters + letters, protein.model())
                .temperature(protein.temperature())
                .ionicStrength(protein.ionicStrength())
                .ph(protein.ph())
                .termini(protein.termini())
                .titration(protein.titration())
                .stickinessScale(protein.stickinessScale())
                .build();
    }

    /** A constant; √N times three parts of the distance from the theta point; Donnan's cost of the counterions; and a residue's energy. */
    public static double[] terms(Protein protein, double pairEnergy, double doubledExponent) {
        double n = protein.size();
        double net =
                IntStream.range(0, protein.size()).mapToDouble(protein::charge).sum();
        return new double[] {
            1,
            Math.sqrt(n) * (Math.max(LEAST_EXPONENT, doubledExponent) - 0.5),
            Math.sqrt(n) * attractiveVolume(protein),
            Math.sqrt(n),
            net * FastMath.asinh(DENSE_RESIDUES * net / n / (2 * salt(protein))),
            pairEnergy / n
        };
    }

    public static double salt(Protein protein) {
        return Math.max(LEAST_SALT, protein.ionicStrength());
    }

    /** The mean over all pairs of λσ³ε/kT, in nm³, since in a dense phase any two residues meet. */
    private static double attractiveVolume(Protein protein) {
        Map<Residue, Long> counts = IntStream.range(0, protein.size())
                .mapToObj(protein::residue)
                .collect(Collectors.groupingBy(Function.identity(), LinkedHashMap::new, Collectors.counting()));
        double sum = 0;
        for (Map.Entry<Residue, Long> one : counts.entrySet()) {
            for (Map.Entry<Residue, Long> other : counts.entrySet()) {
                sum += (double) (one.getValue() * other.getValue())
                        * (one.getKey().stickiness() + other.getKey().stickiness())
                        / 2
                        * Math.pow((one.getKey().diameter() + other.getKey().diameter()) / 2, 3);
            }
        }
        return sum
                / protein.size()
                / protein.size()
                * protein.stickinessScale()
                * protein.model().pairForm().depth()
                / (GAS_CONSTANT * protein.temperature());
    }
}
