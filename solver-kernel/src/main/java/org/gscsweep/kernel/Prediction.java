package org.gscsweep.kernel;

import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.internal.correction.Corrections;
import org.gscsweep.kernel.internal.learnt.ChainFeatures;
import org.gscsweep.kernel.internal.learnt.Committee;
import org.gscsweep.kernel.model.Protein;

/**
 * What networks that were trained on Monte Carlo expect of a molecule. For beads, see {@link Equilibrium#prediction}.
 *
 * @param error one standard error of ln R_g²
 * @param energies empty for a protein
 */
public record Prediction(Sizes sizes, double error, Set<Warning> warnings, Optional<Energies> energies) {
    /** The name of the networks' weights. Results of different ones must not be mixed. */
    public static final String WEIGHTS = Committee.WEIGHTS;

    public static final int MOST_RESIDUES = ChainFeatures.MOST_RESIDUES;

    /**
     * As in {@link Observables}.
     *
     * @param slope d(energy)/dU⁰
     * @param freeEnergySlope the same of the free energy
     */
    public record Energies(double bond, double lennardJones, double coulomb, double slope, double freeEnergySlope) {
        public double total() {
            return bond + lennardJones + coulomb;
        }
    }

    /** With no solve. Empty if the protein has folded domains, or a length, residue or temperature beyond the training data. */
    public static Optional<Prediction> of(Protein protein) {
        return covers(protein) ? Optional.of(Corrections.of(protein)) : Optional.empty();
    }

    /** Whether {@link #of} has a value. */
    public static boolean covers(Protein protein) {
        return protein.fold().isEmpty() && ChainFeatures.isInRange(protein);
    }
}
