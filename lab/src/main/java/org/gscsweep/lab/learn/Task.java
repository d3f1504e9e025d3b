package org.gscsweep.lab.learn;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointId;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.correction.BeadFeatures;
import org.gscsweep.kernel.internal.correction.Corrections;
import org.gscsweep.kernel.internal.correction.EnergyCorrection;
import org.gscsweep.kernel.internal.correction.FretFeatures;
import org.gscsweep.kernel.internal.correction.PairNetworks;
import org.gscsweep.kernel.internal.cost.Costs;
import org.gscsweep.kernel.internal.learnt.ChainFeatures;
import org.gscsweep.kernel.internal.learnt.Example;
import org.gscsweep.kernel.internal.learnt.Matrix;
import org.gscsweep.kernel.internal.learnt.SizeCorrection;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.lab.exact.ExactRow;
import org.hipparchus.util.FastMath;

/** What one committee of networks is for, and how an exact result becomes lessons for it. */
public enum Task {
    PROTEINS("proteins-gpu", "proteins-more", "calvados2-training"),
    BEADS("beads-training", "beads-more"),
    GSC("beads-training", "beads-more"),
    /** Its examples depend on the other three, so it is trained after them. */
    FRET("fret-training", "fret-more", "fret-charged", "fret-beads"),
    /** It starts from the weights of the proteins. */
    PAIRS("pairs-gpu", "pairs-more"),
    /** Its examples depend on the pairs' weights. */
    CONTACTS("contacts-training");

    // The exact size does not depend on the packing factor, so a polymer can teach at any.
    private static final double[] OTHER_PACKING_FACTORS = {0.6, 1.2, 0.75, 1.05, 0.3, 1.5, 0};
    private static final double LONGEST_GSC_SECONDS = 0.1;
    private static final Solver PAPERS = Solver.standard().withoutEnergySlope().withSearch(Search.SINGLE);
    private static final Solver SCREENED = Solver.screened().withoutEnergySlope();

    /**
     * An example, the answer that it should get, and the standard error of that answer's first value.
     *
     * @param partner of a pair, the shorter chain
     * @param contacts of a pair, counts of them; it may have no rows
     */
    public record Lesson(
            Example example, List<Double> answer, double noise, Optional<Example> partner, Matrix contacts) {
        Lesson(Example example, DoubleStream answer, double noise) {
            this(example, answer.boxed().toList(), noise, Optional.empty(), Matrix.of(0));
        }
    }

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> trainingSets;

    Task(String... trainingSets) {
        this.trainingSets = List.of(trainingSets);
    }

    /** By their names in lab/data. */
    public List<String> trainingSets() {
        return trainingSets;
    }

    public List<Lesson> lessons(ExactRow exact) {
        return switch (this) {
            case PROTEINS -> {
                ChainFeatures features = ChainFeatures.of((Protein) exact.molecule());
                yield List.of(new Lesson(
                        features.example(),
                        DoubleStream.of(SizeCorrection.between(features.guess(), exact.sizes())),
                        exact.noise()));
            }
            case BEADS ->
                solved(SCREENED, exact.molecule())
                        .map(state -> ofScreened(state, exact))
                        .toList();
            case GSC ->
                Stream.concat(byThePaper(exact, false), byThePaper(exact, true))
                        .map(state -> new Lesson(
                                BeadFeatures.of(state),
                                DoubleStream.of(SizeCorrection.between(state.sizes(), exact.sizes())),
                                exact.noise()))
                        .toList();
            case FRET ->
                Stream.concat(solved(SCREENED, exact.molecule()), byThePaper(exact, false))
                        .map(state -> ofDyes(state, exact))
                        .toList();
            case PAIRS -> List.of(ofVirial(exact));
            case CONTACTS -> List.of(ofContacts(exact));
        };
    }

    private static Stream<Equilibrium> solved(Solver solver, Macromolecule molecule) {
        return Stream.of(solver.solve(molecule)).filter(Equilibrium::converged);
    }

    private static Stream<Equilibrium> byThePaper(ExactRow exact, boolean atAnotherFactor) {
        return exact.point().stream()
                .filter(point -> Methods.GSC.solves(point.template().model()))
                .map(point -> Methods.under(Methods.GSC, point))
                .map(point -> atAnotherFactor
                        ? point.with(
                                Parameter.A,
                                OTHER_PACKING_FACTORS[
                                        Math.floorMod(PointId.seed(point.id()), OTHER_PACKING_FACTORS.length)])
                        : point)
                .filter(point -> Costs.equilibriumSeconds(point.template().outline(), point.polymer(), Search.SINGLE)
                        < LONGEST_GSC_SECONDS)
                .flatMap(point -> solved(PAPERS, point.polymer()));
    }

    private static Lesson ofScreened(Equilibrium state, ExactRow exact) {
        double share = Corrections.shareOfCorrection(state);
        DoubleStream corrections = DoubleStream.concat(
                DoubleStream.of(SizeCorrection.between(state.sizes(), exact.sizes())),
                DoubleStream.of(EnergyCorrection.between(state, exact.energies())));
        return new Lesson(BeadFeatures.of(state), corrections.map(value -> value / share), exact.noise() / share);
    }

    private static Lesson ofDyes(Equilibrium state, ExactRow exact) {
        FretFeatures features = FretFeatures.of(
                state, LabelledPair.dyes(exact.point().orElseThrow()).orElseThrow());
        double efficiency = exact.number("fret_efficiency");
        return new Lesson(
                features.example(),
                DoubleStream.of(FretFeatures.logOdds(efficiency) - features.guess()),
                exact.number("fret_efficiency_error") / (efficiency * (1 - efficiency)));
    }

    private static Lesson ofVirial(ExactRow exact) {
        List<Protein> pair = Stream.of((Protein) exact.molecule(), exact.partner())
                .sorted(Comparator.comparingInt(chain -> -chain.size()))
                .toList();
        double volume = PairNetworks.volume(pair.get(0), pair.get(1));
        double depth = exact.ifGiven("depth").orElse(0);
        return new Lesson(
                ChainFeatures.exampleOf(pair.get(0)),
                List.of(
                        FastMath.asinh(exact.number("second_virial") / volume),
                        depth < 0 ? Math.log(-depth) : Double.NaN),
                exact.noiseOfVirial(volume),
                Optional.of(ChainFeatures.exampleOf(pair.get(1))),
                Matrix.of(0));
    }

    /** The table has the longer chain first. */
    private static Lesson ofContacts(ExactRow exact) {
        Protein one = (Protein) exact.molecule();
        PairNetworks pair = new PairNetworks(one, exact.partner());
        return new Lesson(
                pair.byResidue(one),
                List.of(Math.log(exact.number("contacts"))),
                exact.number("contacts_error") / exact.number("contacts"),
                Optional.of(pair.byResidue(exact.partner())),
                Matrix.of(one.size(), exact.contactCounts()));
    }
}
