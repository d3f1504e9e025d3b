package org.gscsweep.kernel.internal.theory.problem;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.hamiltonian.ProteinForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.theory.freeenergy.Theory;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.gsc.GscTheory;
import org.gscsweep.kernel.internal.theory.hints.BeadHints;
import org.gscsweep.kernel.internal.theory.hints.ProteinHints;
import org.gscsweep.kernel.internal.theory.minimise.MinimumSearch;
import org.gscsweep.kernel.internal.theory.minimise.SearchHints;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.internal.theory.screened.ScreenedTheory;
import org.gscsweep.kernel.internal.theory.validity.GscRange;
import org.gscsweep.kernel.internal.theory.validity.Validity;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;

/** All that it takes to find and judge the equilibrium of one molecule in one theory. */
public record Problem(Theory theory, SearchHints hints, Validity validity, Function<Representation, Blocks> blocks) {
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
                new GscRange(polymer),
                representation -> Blocks.NEVER);
    }

    public static Problem screened(Macromolecule molecule) {
        return molecule instanceof Protein protein ? ofProtein(protein) : ofBeads((Polymer) molecule);
    }

    private static Problem ofBeads(Polymer polymer) {
        BeadForceField beads = new BeadForceField(polymer);
        return new Problem(
                ScreenedTheory.of(beads),
                new BeadHints(polymer, LIKE_PACKING_FACTOR, other -> ScreenedTheory.of(new BeadForceField(other))),
                state -> beads.warnings(),
                representation -> Blocks.of(polymer, representation));
    }

    private static Problem ofProtein(Protein protein) {
        if (protein.fold().isPresent()) {
            throw new IllegalArgumentException(
                    "a Gaussian cannot hold a domain in shape; sample this protein with MonteCarlo");
        }
        ProteinForceField forceField = new ProteinForceField(protein);
        ScreenedTheory theory = ScreenedTheory.of(forceField);
        SearchHints hints = new ProteinHints(forceField, theory.calibration());
        return new Problem(
                theory, hints, state -> forceField.warnings(), representation -> Blocks.of(protein, representation));
    }

    /** In the cheapest state that serves, which is known only once a minimum is. */
    public MinimumSearch.Result solve(
            Representation representation,
            Search search,
            DenseAlgebra algebra,
            StoppingRule rule,
            Runnable cancelCheck) {
        Topology topology = theory.topology();
        int sites = switch (representation) {
            case STAR -> topology.size() / topology.arms();
            case REFLECTION -> topology.size() / 2;
            case RING, DENSE -> topology.size();
        };
        // Blocks of a quarter of the arm would save little, and blur the distances most.
        Blocks tried = blocks.apply(representation).withLongest(sites / 6);
        Optional<PairStatistics> coarser = Optional.empty();
        while (tried.serve(sites, search, hints)) {
            MinimumSearch.Result found = search(
                            TrialState.inBlocks(representation, topology, tried.resolution()),
                            algebra,
                            rule,
                            cancelCheck)
                    .run(search, coarser);
            OptionalInt needed = found.stretchLengthNeeded();
            if (needed.isEmpty() && found.outcome().converged()) {
                return found;
            }
            coarser = Optional.of(found.statistics());
            tried = tried.withLongest(needed.orElse(0));
        }
        return search(TrialState.of(representation, topology, algebra), algebra, rule, cancelCheck)
                .run(search, coarser);
    }

    /** The state must be of the theory's topology. */
    public MinimumSearch search(TrialState state, DenseAlgebra algebra, StoppingRule rule, Runnable cancelCheck) {
        return new MinimumSearch(theory, hints, state, algebra, rule, cancelCheck);
    }
}
