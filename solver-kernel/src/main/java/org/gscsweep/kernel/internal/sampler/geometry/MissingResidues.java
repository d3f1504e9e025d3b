package org.gscsweep.kernel.internal.sampler.geometry;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.shape.Frames;
import org.gscsweep.kernel.model.Fold;
import org.hipparchus.util.MathArrays;

/** Gives a first place to the residues that a structure lacks: a tail is straight, and a gap is an arc. */
public final class MissingResidues {
    private static final int DIRECTIONS = 32;
    private static final double SLACK = 0.9;
    // A place is crowded if another residue is within this many nm.
    private static final double CROWDED = 0.7;

    private MissingResidues() {}

    /** The positions of all residues, given and built, about their centre. */
    public static double[][] built(Fold fold, IntToDoubleFunction bondLength, RandomStream random) {
        double[][] positions =
                IntStream.range(0, fold.size()).mapToObj(fold::position).toArray(double[][]::new);
        for (int from = 0, to = 0; from < positions.length; from = ++to) {
            while (to < positions.length && !fold.isPlaced(to)) {
                to++;
            }
            if (from > 0 && to > from && to < positions.length) {
                drawWithinReach(fold, positions, from, to, SLACK * (to - from + 1) * bondLength.applyAsDouble(from));
            }
            double[][] best = {};
            double least = Double.POSITIVE_INFINITY;
            for (int k = 0; k < DIRECTIONS && to > from && least > 0; k++) {
                double[] direction = Frames.direction(random);
                double bond = bondLength.applyAsDouble(Math.max(0, from - 1));
                double[][] trial = from == 0 || to == positions.length
                        ? tail(positions[from == 0 ? to : from - 1], direction, bond, to - from, from == 0)
                        : arc(positions[from - 1], positions[to], direction, bond, to - from);
                double crowding = crowding(trial, positions);
                if (crowding < least) {
                    least = crowding;
                    best = trial;
                }
            }
            System.arraycopy(best, 0, positions, from, best.length);
        }
        return Frames.centred(positions);
    }

    /** A linker that was shortened brings the rest of the chain with it, unless it is a domain's loop. */
    private static void drawWithinReach(Fold fold, double[][] positions, int from, int to, double reach) {
        double[] gap = MathArrays.ebeSubtract(positions[to], positions[from - 1]);
        boolean isLoop = IntStream.range(0, from).filter(fold::begins).count()
                > IntStream.range(0, from).filter(fold::ends).count();
        for (int i = to; i < positions.length && !isLoop && Vectors.norm(gap) > reach; i++) {
            if (fold.isPlaced(i)) {
                Vectors.addScaled(reach / Vectors.norm(gap) - 1, gap, positions[i]);
            }
        }
    }

    private static double[][] tail(double[] foot, double[] direction, double bond, int count, boolean leadsIn) {

        double[][] beads = new double[count][];
        for (int k = 0; k < count; k++) {
            beads[k] = foot.clone();
            Vectors.addScaled(bond * (leadsIn ? count - k : k + 1), direction, beads[k]);
        }
        return beads;
    }

    private static double[][] arc(double[] start, double[] end, double[] bulge, double bond, int count) {
        double[] along = MathArrays.ebeSubtract(end, start);
        double chord = Math.sqrt(Vectors.dot(along, along));
        Vectors.addScaled(-Vectors.dot(bulge, along) / (chord * chord), along, bulge);
        // Half the angle of each bond at the centre, by bisection. It stays near 0 where the bonds must stretch.
        int bonds = count + 1;
        double low = 1e-4 / bonds;
        for (double high = Math.PI / bonds; high - low > 1e-9; ) {
            double middle = (low + high) / 2;
            if (bond * StrictMath.sin(bonds * middle) / StrictMath.sin(middle) > chord) {
                low = middle;
            } else {
                high = middle;
            }
        }
        double half = bonds * low;
        double radius = chord / 2 / StrictMath.sin(half);
        double[][] beads = new double[count][];
        for (int k = 0; k < count; k++) {
            double angle = 2 * (k + 1) * low - half;
            beads[k] = start.clone();
            Vectors.addScaled(0.5 + radius * StrictMath.sin(angle) / chord, along, beads[k]);
            Vectors.addScaled(
                    radius * (StrictMath.cos(angle) - StrictMath.cos(half)) / Math.sqrt(Vectors.dot(bulge, bulge)),
                    bulge,
                    beads[k]);
        }
        return beads;
    }

    private static double crowding(double[][] trial, double[][] positions) {
        double sum = 0;
        for (double[] bead : trial) {
            for (double[] other : positions) {
                sum += other.length == 0 ? 0 : Math.pow(Math.max(0, CROWDED - MathArrays.distance(bead, other)), 2);
            }
        }
        return sum;
    }
}
