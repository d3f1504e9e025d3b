package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.RigidParts;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * The term of the Hamiltonian that sums over all pairs: the cores, the attraction and the charges. It would cost N² in full, so it
 * bounds the far pairs, and sums them only if the bound leaves a move undecided.
 */
public final class PairEnergy implements Serializable {
    /** The two parts of the energy of a conformation. */
    record Parts(double lennardJones, double coulomb) {}

    private static final double DISPLACING_TOLERANCE = 0.005;
    // Far pairs come to much less than their bound, so a measured energy is within about 1e-5 kT a monomer.
    private static final double MEASURING_TOLERANCE = 3e-5;

    private final SphereTree tree;
    private final PairTables tables;
    private final WorkMeter work;
    private final CrossEnergy cross;
    private final Neighbourhood displacing;
    private final Neighbourhood measuring;
    private final AllGroups everything;
    private final @Nullable JointCores joints;

    public PairEnergy(SphereTree tree, PairTables tables, @Nullable RigidParts rigid, Lanes lanes, WorkMeter work) {
        this.tree = tree;
        this.tables = tables;
        this.work = work;
        everything = new AllGroups(tree, tables, lanes, work);
        joints = tables.softCore == null ? null : new JointCores(tree, tables.softCore);
        cross = tables.softCore == null
                ? new BoundedCrossEnergy(tree, tables, lanes, work)
                : new TruncatedCrossEnergy(tree, tables, tables.softCore, lanes, work);
        displacing = new Neighbourhood(tree, tables, lanes, work, rigid, DISPLACING_TOLERANCE);
        measuring = new Neighbourhood(tree, tables, lanes, work, rigid, MEASURING_TOLERANCE);
    }

    /** The change in the soft cores next to the ends of a moving range, which is cheap and refuses many moves. */
    double changeAtJoints(int from, int to, RigidMotion motion) {
        return joints == null ? 0 : joints.change(from, to, motion);
    }

    /** Whether the change by a motion, added to what has been spent on it, is within the allowance. */
    boolean allows(int from, int to, RigidMotion motion, double spent, double allowance) {
        return cross.allows(from, to, motion, spent, allowance);
    }

    void moved(int from, int to, RigidMotion motion) {
        cross.moved(from, to, motion);
    }

    /** Finds the neighbours of a group whose members are about to be displaced by less than the margin. */
    void beginDisplacements(int group, float margin) {
        displacing.gather(group, margin);
    }

    void displaced(int group) {
        cross.displaced(group);
    }

    /** The change with the near monomers, if a member of that group goes to this place. An overlap makes it infinite. */
    double nearChange(int monomer, float x, float y, float z) {
        double change = displacing.lennardJones(monomer, x, y, z, true);
        if (change == Double.POSITIVE_INFINITY || !tables.hasTails()) {
            return change;
        }
        float[] monomers = tree.levels[0];
        int at = LaneGroup.offset(monomer);
        return change
                + (displacing.coulomb(monomer, x, y, z)
                        - displacing.lennardJones(monomer, monomers[at], monomers[at + Y], monomers[at + Z], false)
                        - displacing.coulomb(monomer, monomers[at], monomers[at + Y], monomers[at + Z]));
    }

    /** Whether the far monomers cannot overturn the verdict on a {@link #nearChange} that is this far from its allowance. */
    boolean isDecided(double gap, int monomer, float x, float y, float z) {
        return !(Math.abs(gap) < (tables.hasCharges() ? 2 : 1) * displacing.far())
                && displacing.holds(monomer, x, y, z);
    }

    /** The energy of a monomer at a place with every other, starting with the group that holds the likeliest obstacle. */
    public double amongAll(int monomer, float x, float y, float z, int obstacle, boolean hard) {
        return everything.energy(monomer, x, y, z, obstacle / LANES, hard);
    }

    Parts energy() {
        float[] monomers = tree.monomers();
        double lennardJones = 0;
        double coulomb = 0;
        for (int i = 0; i < tree.size && tables.hasTails(); i++) {
            if (i % LANES == 0) {
                measuring.gather(i / LANES, 0);
            }
            int at = LaneGroup.offset(i);
            lennardJones += measuring.lennardJones(i, monomers[at], monomers[at + Y], monomers[at + Z], false);
            coulomb += measuring.coulomb(i, monomers[at], monomers[at + Y], monomers[at + Z]);
        }
        work.add((long) tree.size * WorkMeter.VISIT_TO_A_MONOMER);
        return new Parts(lennardJones / 2, coulomb / 2);
    }
}
