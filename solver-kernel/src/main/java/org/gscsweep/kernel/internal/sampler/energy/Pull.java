package org.gscsweep.kernel.internal.sampler.energy;

import java.io.Serializable;
import java.util.Arrays;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.hipparchus.util.FastMath;
import org.hipparchus.util.MathArrays;

/**
 * A force on two monomers. Nothing else in the Hamiltonian has a direction, so the force's own is averaged out exactly. That leaves the
 * energy −ln(sinh(fr)/fr) of their distance r, and the molecule may turn freely.
 */
public record Pull(double force, int one, int other) implements Serializable {
    public static Pull of(ForceField forceField, Skeleton skeleton) {
        return new Pull(
                forceField.pull(),
                skeleton.placeOf(0),
                skeleton.placeOf(forceField.topology().farthestMonomer()));
    }

    /** The mean along the force of a vector of this length, by Langevin's function. */
    public double extension(double distance) {
        double x = force * distance;
        return distance * (x < 1e-3 ? x / 3 : 1 / StrictMath.tanh(x) - 1 / x);
    }

    private double energy(double distance) {
        double x = force * distance;
        return x < 1e-3 ? -x * x / 6 : -x - FastMath.log(-FastMath.expm1(-2 * x) / (2 * x));
    }

    /** Whether moving a range of monomers as one body changes the distance. */
    boolean isChangedBy(int from, int to) {
        return force > 0 && (one >= from && one < to) != (other >= from && other < to);
    }

    /** The change in energy by such a move. */
    double change(SphereTree tree, int from, int to, RigidMotion motion) {
        boolean movesOne = one >= from && one < to;
        double[] moving = position(tree, movesOne ? one : other);
        double[] still = position(tree, movesOne ? other : one);
        double[] moved = new double[3];
        Arrays.setAll(moved, axis -> moving[axis] + motion.displacement(axis, moving[0], moving[1], moving[2]));
        return energy(MathArrays.distance(moved, still)) - energy(MathArrays.distance(moving, still));
    }

    private static double[] position(SphereTree tree, int monomer) {
        int at = tree.locate(monomer);
        return new double[] {tree.levels[0][at], tree.levels[0][at + LaneGroup.Y], tree.levels[0][at + LaneGroup.Z]};
    }
}
