package org.gscsweep.driver.points.method;

import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.PairPrediction;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;

/** A row from the networks. Its tables are the theory's, bent to agree with it. */
final class LearntSolution extends Solution {
    private final Macromolecule molecule;
    private final Prediction learnt;
    private final Optional<Equilibrium> theory;
    private final Optional<PairPrediction> pair;

    /** The theory is solved only if a table needs it. */
    LearntSolution(Protein protein, Optional<PairPrediction> pair, Solver solver) {
        this(protein, Prediction.of(protein).orElseThrow(), Optional.empty(), pair, solver);
    }

    /** The solve must have converged. */
    LearntSolution(Equilibrium state, Solver solver) {
        this(state.molecule(), state.prediction().orElseThrow(), Optional.of(state), Optional.empty(), solver);
    }

    private LearntSolution(
            Macromolecule molecule,
            Prediction learnt,
            Optional<Equilibrium> theory,
            Optional<PairPrediction> pair,
            Solver solver) {
        super(() -> theory.orElseGet(() -> converged(solver.solve(molecule))).bentTo(learnt.sizes()), Optional.empty());
        this.molecule = molecule;
        this.learnt = learnt;
        this.theory = theory;
        this.pair = pair;
    }

    Optional<PairPrediction> pair() {
        return pair;
    }

    private static Equilibrium converged(Equilibrium state) {
        if (!state.converged()) {
            throw new RunFailedException("the theory, which gives the distances, did not converge; use `method: mc`");
        }
        return state;
    }

    @Override
    Set<Warning> warnings() {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(learnt.warnings());
        pair.ifPresent(found -> warnings.addAll(found.warnings()));
        theory.filter(state -> state.warnings().contains(Warning.DOUBTFUL_SEARCH))
                .ifPresent(state -> warnings.add(Warning.DOUBTFUL_SEARCH));
        return warnings;
    }

    @Override
    void fill(Point point, Map<Measure, Object> measures) {
        Columns.fill(molecule, learnt, theory, point, measures);
        pair.ifPresent(found -> Columns.fill(found.secondVirial(), found.chains(), point, measures));
    }
}
