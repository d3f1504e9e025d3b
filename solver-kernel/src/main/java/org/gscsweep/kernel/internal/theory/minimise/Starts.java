package org.gscsweep.kernel.internal.theory.minimise;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.algebra.GraphModes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.PairFunction;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.model.Topology;

/**
 * Starting states, as ⟨r²⟩ between monomers. Each is a compact core plus patterns x, which add (x_i − x_j)². The core
 * is G(1 − exp(−r²/G)) of a known state; like any concave function of that kind, it is again a Gaussian.
 */
final class Starts {

    // The share of a bond's ⟨r²⟩ that the winding of a toroid accounts for.
    private static final double WOUND_SHARE = 0.6;
    private static final int MOST_MODES = 24;

    private final Topology topology;
    private final PairStatistics known;
    private final double globule;
    private final double woundBond;
    private final int windings;
    private final RandomStream random = new RandomStream(1);
    private List<double[]> modes = List.of();

    Starts(Topology topology, SearchHints hints, PairStatistics known) {
        this.topology = topology;
        this.known = known;
        int n = topology.size();
        globule = hints.globuleSquaredDistance();
        woundBond = WOUND_SHARE * meanOverBonds(known::meanSquaredDistance);
        int contour = topology.shape() == Topology.Shape.STAR ? (n - 1) / topology.arms() : n;
        // With more turns than this, one turn would be smaller than the globule.
        windings = (int) Math.min(contour / 3.0, 2 + contour * Math.sqrt(woundBond / globule) / 4);
    }

    /** The largest number of turns worth trying. */
    int windings() {
        return windings;
    }

    PairFunction collapsed() {
        return core(known, globule);
    }

    /** The chain, or each arm of a star, wound round a circle. Keeps the polymer's symmetry. */
    PairFunction wound(int turns) {
        double frequency = frequency(2 * Math.PI * turns);
        double diameterSquared = 4 * woundBond / (frequency * frequency);
        PairFunction core = core(known, globule / 2);
        return (i, j) -> {
            double sine = Math.sin(frequency * (along(i) - along(j)) / 2);
            return core.of(i, j) + diameterSquared * sine * sine;
        };
    }

    /** An open chain, or each arm of a star, folded back and forth into strands. Keeps the polymer's symmetry. */
    PairFunction folded(int strands) {
        double frequency = frequency(Math.PI * strands);
        return plus(core(known, globule / 2), i -> Math.cos(frequency * (along(i) + 0.5)), 1);
    }

    private double frequency(double angle) {
        return topology.shape() == Topology.Shape.STAR
                ? angle * topology.arms() / (topology.size() - 1)
                : angle / topology.size();
    }

    private int along(int monomer) {
        boolean onArm = topology.shape() == Topology.Shape.STAR && monomer > 0;
        return onArm ? (monomer - 1) % ((topology.size() - 1) / topology.arms()) + 1 : monomer;
    }

    int modeCount() {
        return modes().size();
    }

    /** A globule that is stretched along one of the graph's slow Rouse modes. */
    PairFunction mode(int index) {
        double[] mode = modes().get(index);
        return plus(core(known, globule / 2), i -> mode[i], 1);
    }

    static boolean isAfresh(int irregularNumber) {
        return irregularNumber % 2 == 0;
    }

    /** The next of a fixed sequence of irregular states: afresh, or disturbing the lowest minimum so far. */
    PairFunction irregular(int number, PairStatistics lowest) {
        int kind = number % 4;
        PairFunction start = switch (kind) {
            case 0, 2 -> core(known, globule * Math.pow(2, random.nextDouble(-2, 0.5)));
            case 1 -> core(lowest, lowest.squaredRadiusOfGyration() * Math.pow(2, random.nextDouble(-1, 3)));
            default -> (i, j) -> lowest.meanSquaredDistance(i, j);
        };
        for (int patterns = random.nextInt(1, 3); patterns > 0; patterns--) {
            double[] pattern = randomPattern();
            start = plus(start, i -> pattern[i], Math.pow(10, random.nextDouble(-1.5, 0)));
        }
        return start;
    }

    /** A random mixture of those of the graph's modes that lie within a random band of frequencies. */
    private double[] randomPattern() {
        double centre = Math.pow(modeCount(), random.nextDouble());
        double width = 0.5 + centre * random.nextDouble(0.7);
        double[] pattern = new double[topology.size()];
        for (int k = 0; k < modeCount(); k++) {
            double weight = random.nextDouble(-1, 1) * Math.exp(-Math.pow((k + 1 - centre) / width, 2) / 2);
            for (int i = 0; i < pattern.length; i++) {
                pattern[i] += weight * modes().get(k)[i];
            }
        }
        return pattern;
    }

    private List<double[]> modes() {
        if (modes.isEmpty()) {
            int wanted = topology.shape() == Topology.Shape.STAR ? 2 * windings * topology.arms() : 2 * windings;
            modes = GraphModes.slowest(topology, Math.max(4, Math.min(MOST_MODES, wanted)));
        }
        return modes;
    }

    private static PairFunction core(PairStatistics state, double size) {
        return (i, j) -> -size * Math.expm1(-state.meanSquaredDistance(i, j) / size);
    }

    /** Scales the pattern so that it stretches the mean bond by this share of what a winding does. */
    private PairFunction plus(PairFunction base, IntToDoubleFunction pattern, double share) {
        double[] x = IntStream.range(0, topology.size()).mapToDouble(pattern).toArray();
        PairFunction squared = (i, j) -> (x[i] - x[j]) * (x[i] - x[j]);
        double weight = share * woundBond / Math.max(1e-300, meanOverBonds(squared));
        return (i, j) -> base.of(i, j) + weight * squared.of(i, j);
    }

    private double meanOverBonds(PairFunction function) {
        return IntStream.range(0, topology.bondCount())
                .mapToDouble(bond -> function.of(topology.bondStart(bond), topology.bondEnd(bond)))
                .average()
                .orElseThrow();
    }
}
