package org.gscsweep.kernel.internal.problem;

import org.gscsweep.kernel.internal.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.equilibrium.MinimumSearch;
import org.gscsweep.kernel.internal.equilibrium.SearchHints;
import org.gscsweep.kernel.internal.equilibrium.StoppingRule;
import org.gscsweep.kernel.internal.forcefield.BeadForceField;
import org.gscsweep.kernel.internal.forcefield.ProteinForceField;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.TrialState;
import org.gscsweep.kernel.internal.gsc.GscTheory;
import org.gscsweep.kernel.internal.hints.BeadHints;
import org.gscsweep.kernel.internal.hints.ProteinHints;
import org.gscsweep.kernel.internal.screened.ScreenedTheory;
import org.gscsweep.kernel.internal.validity.BeadRange;
import org.gscsweep.kernel.internal.validity.GscRange;
import org.gscsweep.kernel.internal.validity.ProteinRange;
import org.gscsweep.kernel.internal.validity.Validity;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;

/** All that it takes to find and judge the equilibrium of one molecule in one theory. */
public record Problem(Theory theory, SearchHints hints, Validity validity) {
    // Where the paper's theory is closest to the screened one, for what the search knows of the landscape.
    private static final double LIKE_PACKING_FACTOR = 0.9;

    public static Problem gsc(Macromolecule molecule) {
        if (!(molecule instanceof Polymer polymer)) {
            throw new IllegalArgumentException(
                    "the paper's theory is for beads; solve a protein with Solver.screened()");
        }
        return new Problem(
                new GscTheory(polymer),
                new BeadHints(polymer, polymer.packingFactor(), GscTheory::new),
                new GscRange(polymer));
    }

    public static Problem screened(Macromolecule molecule) {
        return molecule instanceof Protein protein ? ofProtein(protein) : ofBeads((Polymer) molecule);
    }

    private static Problem ofBeads(Polymer polymer) {
        BeadForceField beads = new BeadForceField(polymer);
        return new Problem(
                ScreenedTheory.of(beads),
                new BeadHints(polymer, LIKE_PACKING_FACTOR, other -> ScreenedTheory.of(new BeadForceField(other))),
                new BeadRange(beads));
    }

    private static Problem ofProtein(Protein protein) {
        ProteinForceField forceField = new ProteinForceField(protein);
        ScreenedTheory theory = ScreenedTheory.of(forceField);
        SearchHints hints = new ProteinHints(forceField, theory.calibration());
        return new Problem(theory, hints, new ProteinRange(forceField, hints::isOpenCoil));
    }

    /** The state must be of the theory's topology. */
    public MinimumSearch search(TrialState state, DenseAlgebra algebra, StoppingRule rule, Runnable checkpoint) {
        return new MinimumSearch(theory, hints, state, algebra, rule, checkpoint);
    }
}
