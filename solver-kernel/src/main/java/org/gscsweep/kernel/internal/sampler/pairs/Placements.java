package org.gscsweep.kernel.internal.sampler.pairs;

import java.io.Serializable;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Yukawa;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.shape.Frames;
import org.hipparchus.util.FastMath;
import org.jspecify.annotations.Nullable;

/**
 * Puts one molecule beside another: sometimes anywhere on the {@link Tether}, and mostly with one of its monomers near one of
 * the other's. Near the theta point, such grazing contacts are all of the attraction, and few random places have one.
 */
final class Placements implements Serializable {
    // A pair's distance has the density exp(−r/l)/r, less its value at a cut-off. These are l in σ, and that in l.
    private static final double RANGE = 1.1;
    private static final double CUT_OFF = 4;
    private static final double ON_THE_TETHER = 0.4;

    private final Tether tether;
    private final RandomStream random;
    private final boolean seeksContacts;
    private final double length;
    private final Yukawa nearness;
    private final double volumeOfAPair;
    private final RigidMotion shift = new RigidMotion();

    Placements(Tether tether, double diameter, boolean seeksContacts, RandomStream random) {
        this.tether = tether;
        this.random = random;
        this.seeksContacts = seeksContacts;
        length = RANGE * diameter;
        double decay = FastMath.exp(-CUT_OFF);
        nearness = new Yukawa((float) (1 / length), (float) (CUT_OFF * length), (float) (decay / (CUT_OFF * length)));
        volumeOfAPair = 4 * Math.PI * length * length * (1 - decay * (1 + CUT_OFF + CUT_OFF * CUT_OFF / 3));
    }

    /** Sets a motion of the second, and says where its centre then is from the first's. */
    double[] draw(Dimer pair, RigidMotion placing) {
        double[] apart = pair.drawPlace(placing);
        if (!seeksContacts || random.nextDouble() < ON_THE_TETHER) {
            return apart;
        }
        double distance;
        do {
            distance = -FastMath.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
        } while (random.nextDouble() < distance / CUT_OFF * FastMath.exp(distance - CUT_OFF));
        float[] still = pair.first.tree.levels[0];
        float[] moving = pair.second.tree.levels[0];
        int one = LaneGroup.offset(random.nextInt(pair.first.skeleton.size));
        int other = LaneGroup.offset(random.nextInt(pair.second.skeleton.size));
        double[] step = Frames.direction(random);
        for (int axis = 0; axis < 3; axis++) {
            step[axis] = distance * length * step[axis]
                    + still[one + axis * LaneGroup.LANES]
                    - moving[other + axis * LaneGroup.LANES]
                    - placing.displacement(
                            axis, moving[other], moving[other + LaneGroup.Y], moving[other + LaneGroup.Z]);
        }
        shift.setShift(step[0], step[1], step[2]);
        placing.append(shift);
        Vectors.addScaled(1, step, apart);
        return apart;
    }

    /** The density with which a place is drawn, times {@link #volume}. Where no monomers are near, it is the tether's weight. */
    double weight(Dimer pair, @Nullable RigidMotion placing, double tetherWeight) {
        if (!seeksContacts) {
            return tetherWeight;
        }
        double pairs = (double) pair.first.skeleton.size * pair.second.skeleton.size;
        return tetherWeight
                + volume()
                        * (1 - ON_THE_TETHER)
                        * pair.ofSecond.nearness(pair.second.tree, placing, pair.first.tree, nearness)
                        / (pairs * volumeOfAPair);
    }

    double volume() {
        return tether.volume() / (seeksContacts ? ON_THE_TETHER : 1);
    }
}
