package org.gscsweep.kernel;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.correction.PairNetworks;
import org.gscsweep.kernel.internal.theory.condensation.TransferFreeEnergy;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.hipparchus.analysis.solvers.UnivariateSolverUtils;

/**
 * An estimate of whether a disordered protein separates into two phases, from its second virial coefficient and one solve of the screened theory. It is fitted
 * to slab simulations of CALVADOS 2 at 293 K and 0.15 mol/L; docs/pairs.md gives its form and its record.
 *
 * @param transferFreeEnergy ln(c_dilute/c_dense), which is 0 at the critical point and positive beyond it
 * @param dense in mol/L of chains; empty where one phase is expected
 */
public record Condensation(Estimate transferFreeEnergy, OptionalDouble dense) {
    public static final int FEWEST_RESIDUES = 10;

    // In kT. It is from cross-validation, and holds in other slabs and in measurements between these temperatures and
    // salts.
    private static final double ERROR = 0.8;
    private static final double COLDEST = 277;
    private static final double WARMEST = 313;
    private static final double LEAST_SALT = 0.06;
    private static final double MOST_SALT = 0.4;
    // Nothing tells the rest, which are judged from the size of each effect.
    private static final double FOR_A_KELVIN = 0.04;
    private static final double FOR_A_FACTOR_E_IN_SALT = 0.8;
    private static final double FOR_THE_STICKINESS_SCALE = 8;
    private static final double FOR_ANOTHER_MODEL = 0.7;
    private static final double SHARE_BEYOND_THE_SLABS = 0.3;
    private static final double DEEPEST_SLAB = 10;
    private static final double SHORTEST_SLAB = 31;
    private static final double LONGEST_SLAB = 450;
    // The error of asinh(B₂/Rg³) that the slabs' own had.
    private static final double USUAL_VIRIAL_ERROR = 0.15;

    /** In mol/L of chains; empty where one phase is expected. */
    public OptionalDouble dilute() {
        return dense.stream()
                .map(chains -> chains * Math.exp(transferFreeEnergy.value()))
                .findFirst();
    }

    /** In mol/L of chains of so many residues. */
    public static double criticalConcentration(int residues) {
        return TransferFreeEnergy.CRITICAL_RESIDUES / residues;
    }

    /** How far inside the critical point a negative transfer free energy is, on the scale on which a positive one is beyond it. */
    public static double depthOf(double transferFreeEnergy) {
        return UnivariateSolverUtils.solve(
                depth -> TransferFreeEnergy.of(TransferFreeEnergy.CRITICAL - depth) - transferFreeEnergy,
                0,
                -transferFreeEnergy);
    }

    /** The solver must be {@link Solver#screened()}. Throws {@link IllegalStateException} if that does not converge. */
    public static Condensation of(Protein protein, Solver solver) {
        if (protein.size() < FEWEST_RESIDUES || !Prediction.covers(protein)) {
            throw new IllegalArgumentException("condensation is for disordered proteins of at least " + FEWEST_RESIDUES
                    + " residues, within the networks' range of residues and temperatures");
        }
        PairNetworks withItself = new PairNetworks(protein, protein);
        double[] terms =
                TransferFreeEnergy.terms(protein, solved(protein, solver).lennardJonesEnergy(), withItself.reduced());
        double drive = IntStream.range(0, terms.length)
                .mapToDouble(k -> TransferFreeEnergy.CONSTANTS.get(k) * terms[k])
                .sum();
        double value = TransferFreeEnergy.of(drive);
        double n = protein.size();
        double error = Math.sqrt(DoubleStream.of(
                        ERROR * Math.max(1, Math.max(n / LONGEST_SLAB, SHORTEST_SLAB / n)),
                        FOR_A_KELVIN * beyond(protein.temperature(), COLDEST, WARMEST),
                        FOR_A_FACTOR_E_IN_SALT
                                * beyond(
                                        Math.log(TransferFreeEnergy.salt(protein)),
                                        Math.log(LEAST_SALT),
                                        Math.log(MOST_SALT)),
                        FOR_THE_STICKINESS_SCALE * (protein.stickinessScale() - 1),
                        isAsInTheSlabs(protein) ? 0 : FOR_ANOTHER_MODEL,
                        SHARE_BEYOND_THE_SLABS * beyond(value, -DEEPEST_SLAB, 0),
                        TransferFreeEnergy.CONSTANTS.get(1)
                                * Math.sqrt(n)
                                * Math.max(0, withItself.error() - USUAL_VIRIAL_ERROR))
                .map(part -> part * part)
                .sum());
        return new Condensation(
                new Estimate(value, error),
                value < 0
                        ? OptionalDouble.of(criticalConcentration(protein.size()) * TransferFreeEnergy.density(value))
                        : OptionalDouble.empty());
    }

    private static double beyond(double value, double least, double most) {
        return Math.max(0, Math.max(least - value, value - most));
    }

    private static boolean isAsInTheSlabs(Protein protein) {
        return IntStream.range(0, protein.size())
                .mapToObj(protein::residue)
                .allMatch(Residue.CALVADOS_2.subList(0, 20)::contains);
    }

    private static Equilibrium solved(Protein protein, Solver solver) {
        Equilibrium state = solver.withoutEnergySlope().solve(protein);
        if (!state.converged()) {
            throw new IllegalStateException("the theory did not converge for `condensation`");
        }
        return state;
    }
}
