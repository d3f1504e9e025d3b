package org.gscsweep.kernel;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.theory.condensation.TransferFreeEnergy;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;

/**
 * An estimate of whether a disordered protein separates into two phases, from two solves of the screened theory. It is fitted
 * to slab simulations of CALVADOS 2 at 293 K and 0.15 mol/L; docs/pairs.md gives its form and its record.
 *
 * @param transferFreeEnergy ln(c_dilute/c_dense), with an error that grows away from the slabs
 * @param dense in mol/L of chains; empty where one phase is expected
 */
public record Condensation(Estimate transferFreeEnergy, OptionalDouble dense) {
    /** The doubled sequence's exponent needs a few separations. */
    public static final int FEWEST_RESIDUES = 10;

    private static final double TEMPERATURE = 293;
    private static final double IONIC_STRENGTH = 0.15;

    // In kT. The first is from cross-validation. No slab tells the others, which are judged from the size of each
    // effect.
    private static final double ERROR = 0.8;
    private static final double FOR_A_KELVIN = 0.04;
    private static final double FOR_A_FACTOR_E_IN_SALT = 0.8;
    private static final double FOR_THE_STICKINESS_SCALE = 8;
    private static final double FOR_ANOTHER_MODEL = 0.7;
    private static final double SHARE_BEYOND_THE_SLABS = 0.3;
    private static final double DEEPEST_SLAB = 10;
    private static final double SHORTEST_SLAB = 31;
    private static final double LONGEST_SLAB = 450;
    // The exponent's error over the theory's, beyond what the slabs' own had.
    private static final double EXPONENT_ERROR = 0.3;
    private static final double USUAL_THEORY_ERROR = 0.03;
    private static final double ERROR_OF_LEAST_EXPONENT = 0.05;

    /** In mol/L of chains; empty where one phase is expected. */
    public OptionalDouble dilute() {
        return dense.stream()
                .map(chains -> chains * Math.exp(transferFreeEnergy.value()))
                .findFirst();
    }

    /** The solver must be {@link Solver#screened()}. Throws {@link IllegalStateException} if that does not converge. */
    public static Condensation of(Protein protein, Solver solver) {
        if (protein.size() < FEWEST_RESIDUES || protein.fold().isPresent()) {
            throw new IllegalArgumentException(
                    "condensation is for disordered proteins of at least " + FEWEST_RESIDUES + " residues");
        }
        Equilibrium doubled = solved(TransferFreeEnergy.twice(protein), solver);
        double exponent = doubled.apparentExponent().orElseThrow();
        double exponentError = Math.max(
                EXPONENT_ERROR * (doubled.theoryError().orElse(1) - USUAL_THEORY_ERROR),
                exponent < TransferFreeEnergy.LEAST_EXPONENT ? ERROR_OF_LEAST_EXPONENT : 0);
        double[] terms =
                TransferFreeEnergy.terms(protein, solved(protein, solver).lennardJonesEnergy(), exponent);
        double value = IntStream.range(0, terms.length)
                .mapToDouble(k -> TransferFreeEnergy.CONSTANTS.get(k) * terms[k])
                .sum();
        double n = protein.size();
        double error = Math.sqrt(DoubleStream.of(
                        ERROR * Math.max(1, Math.max(n / LONGEST_SLAB, SHORTEST_SLAB / n)),
                        FOR_A_KELVIN * (protein.temperature() - TEMPERATURE),
                        FOR_A_FACTOR_E_IN_SALT * Math.log(TransferFreeEnergy.salt(protein) / IONIC_STRENGTH),
                        FOR_THE_STICKINESS_SCALE * (protein.stickinessScale() - 1),
                        isAsInTheSlabs(protein) ? 0 : FOR_ANOTHER_MODEL,
                        SHARE_BEYOND_THE_SLABS
                                * Math.max(0, Math.max(-value - DEEPEST_SLAB, value - TransferFreeEnergy.CRITICAL)),
                        TransferFreeEnergy.CONSTANTS.get(1) * Math.sqrt(n) * exponentError)
                .map(part -> part * part)
                .sum());
        return new Condensation(
                new Estimate(value, error),
                value < TransferFreeEnergy.CRITICAL
                        ? OptionalDouble.of(TransferFreeEnergy.DENSE_RESIDUES / n)
                        : OptionalDouble.empty());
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
