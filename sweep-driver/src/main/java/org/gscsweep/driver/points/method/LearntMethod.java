package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.PairPrediction;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.cost.Cost;
import org.gscsweep.kernel.internal.cost.ScreenedCosts;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;
import org.jspecify.annotations.Nullable;

/**
 * What {@code auto} tries first: the networks' values, and the screened theory's for a protein that is beyond their data. No spec can
 * name it, but {@code solved_by} does.
 */
final class LearntMethod implements Method {
    static final String NAME = "learnt";

    private final ScreenedMethod theory = new ScreenedMethod();

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public boolean solves(Model model) {
        return true;
    }

    @Override
    public Set<Parameter> parameters() {
        return theory.parameters();
    }

    @Override
    public Map<Parameter, Object> fixedParameters(Model model) {
        return Map.of(Parameter.CALIBRATION, model.calibration() + "+" + Prediction.WEIGHTS);
    }

    @Override
    public Optional<String> refusal(PointTemplate template) {
        boolean isALearntPair = template.hasPartner()
                && template.model().isProtein()
                && template.domains().isEmpty()
                && template.partnerDomains().isEmpty()
                && Math.max(template.monomers(), template.partnerMonomers()) <= Prediction.MOST_RESIDUES;
        return isALearntPair ? Optional.empty() : theory.refusal(template);
    }

    @Override
    public Set<Table> tables() {
        return Method.commonTablesAnd();
    }

    @Override
    public boolean givesEquilibria() {
        return true;
    }

    /** Whether its row may need a minimum of the theory, as far as that can be told with no look at the sequence. */
    private static boolean mayNeedTheTheory(PointTemplate template) {
        return !template.hasPartner()
                && (!template.model().isProtein()
                        || template.value(Parameter.LABELS) != null
                        || template.value(Parameter.CHEMISTRY) != null
                        || template.monomers() > Prediction.MOST_RESIDUES);
    }

    static boolean mayNeedTheTheory(Point point) {
        return mayNeedTheTheory(point.template())
                || (!point.template().hasPartner()
                        && !Prediction.covers((Protein) point.template().model().specimen(point)));
    }

    @Override
    public Optional<String> slowPath(PointTemplate template, @Nullable Backend backend) {
        return mayNeedTheTheory(template)
                ? theory.slowPath(template, backend)
                : MonteCarlo.vectorProblem().map(problem -> "using the networks' slower loops: " + problem);
    }

    @Override
    public SizeLimit sizeLimit(PointTemplate template) {
        return theory.sizeLimit(template);
    }

    @Override
    public double seconds(Point point) {
        return mayNeedTheTheory(point)
                ? theory.seconds(point)
                : ofNetworks(point.template()).seconds();
    }

    @Override
    public double bytes(Point point) {
        return mayNeedTheTheory(point)
                ? theory.bytes(point)
                : ofNetworks(point.template()).bytes();
    }

    @Override
    public Solution solve(Point point, Request request) {
        Macromolecule molecule = point.polymer();
        Solver solver = request.appliedTo(
                Solver.screened().withSearch(point.template().search()).withoutEnergySlope());
        if (point.partner(molecule).orElse(null) instanceof Protein partner && molecule instanceof Protein protein) {
            PairPrediction pair = PairPrediction.of(protein, partner)
                    .orElseThrow(() -> new IllegalArgumentException("the pair is beyond the networks' data"));
            return new LearntSolution(protein, Optional.of(pair), solver);
        }
        boolean isCovered = !(molecule instanceof Protein protein) || Prediction.covers(protein);
        if (isCovered && molecule instanceof Protein protein && point.column(Parameter.LABELS) == null) {
            return new LearntSolution(protein, Optional.empty(), solver);
        }
        Equilibrium state = solver.solve(molecule);
        return isCovered && state.converged() ? new LearntSolution(state, solver) : EquilibriumMethod.solutionOf(state);
    }

    private static Cost ofNetworks(PointTemplate template) {
        return template.hasPartner()
                ? ScreenedCosts.ofPair(template.monomers(), template.partnerMonomers())
                : ScreenedCosts.ofNetwork(template.monomers());
    }
}
