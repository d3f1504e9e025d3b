package org.gscsweep.kernel.internal.montecarlo;

import static org.gscsweep.kernel.internal.lanes.Group.LANES;
import static org.gscsweep.kernel.internal.lanes.Group.RADIUS;
import static org.gscsweep.kernel.internal.lanes.Group.Y;
import static org.gscsweep.kernel.internal.lanes.Group.Z;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.BondForm;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.lanes.Group;
import org.gscsweep.kernel.internal.lanes.Lanes;
import org.jspecify.annotations.Nullable;

/** One conformation with no overlap, and the Metropolis test of changing it. An allowance is −ln u for a uniform u. */
final class Configuration {
    /** The parts of the energy. */
    record Energy(double bond, double lennardJones, double coulomb) {
        double total() {
            return bond + lennardJones + coulomb;
        }
    }

    /** Whatever else a molecule feels. It is asked last, so a move that it allows is made. */
    interface Surroundings {
        boolean allows(int from, int to, RigidMotion motion);
    }

    private static final double DISPLACING_TOLERANCE = 0.005;
    // Far pairs come to much less than their bound, so a measured energy is within about 1e-5 kT a monomer.
    private static final double MEASURING_TOLERANCE = 3e-5;
    // What the springs cost beyond this is tested on its own, before any pair is looked at.
    private static final double SHARED_COST = 1;

    final Skeleton skeleton;
    final SphereTree tree;
    final Work work;
    final PairTables tables;

    private final BondForm bondForm;

    private final BondedTerms bonded;
    private final CrossEnergy cross;
    private final Neighbourhood displacing;
    private final Neighbourhood measuring;
    private final AllGroups everything;
    private final @Nullable JointCores joints;
    private final RigidMotion shift = new RigidMotion();
    private @Nullable Surroundings surroundings;
    private float margin;

    Configuration(ForceField forceField, Lanes lanes, SplittableRandom random) {
        this(forceField, lanes, random, new Work());
    }

    Configuration(ForceField forceField, Lanes lanes, SplittableRandom random, Work work) {
        this(
                forceField,
                lanes,
                random,
                work,
                forceField
                        .fold()
                        .map(fold -> FoldedStart.relaxed(forceField, fold, lanes, random, work))
                        .orElse(null));
    }

    Configuration(ForceField forceField, Lanes lanes, SplittableRandom random, Work work, @Nullable FoldedStart start) {
        this.work = work;
        skeleton = new Skeleton(forceField);
        bondForm = forceField.bondForm();
        tables = new PairTables(forceField, skeleton, start == null ? 0 : start.deepest());
        bonded = new BondedTerms(forceField, skeleton);
        double spacing = Math.max(1.05 * tables.diameter, 1 / Math.sqrt(bonded.largestWeight()));
        tree = new SphereTree(
                skeleton.size,
                start != null
                        ? FirstConformation.at(skeleton, tables.radii, start.positions())
                        : hasFirmBonds()
                                ? FirstConformation.straight(tables.radii, forceField::restLength)
                                : FirstConformation.grow(skeleton, tables.radii, spacing, random),
                lanes,
                work);
        everything = new AllGroups(tree, tables, lanes, work);
        joints = tables.softCore == null ? null : new JointCores(tree, tables.softCore);
        cross = tables.softCore == null
                ? new BoundedCrossEnergy(tree, tables, lanes, work)
                : new TruncatedCrossEnergy(tree, tables, tables.softCore, lanes, work);
        displacing = new Neighbourhood(tree, tables, lanes, work, skeleton.rigid, DISPLACING_TOLERANCE);
        measuring = new Neighbourhood(tree, tables, lanes, work, skeleton.rigid, MEASURING_TOLERANCE);
    }

    /** Before any moves are chosen for it. It is then no longer recentred. */
    void surround(Surroundings others) {
        surroundings = others;
    }

    boolean isAlone() {
        return surroundings == null;
    }

    void moveWhole(RigidMotion motion) {
        move(0, tree.size, motion);
        tree.monomers();
    }

    /** Whether the bonds have a rest length, so that only turns move a monomer far. */
    boolean hasFirmBonds() {
        return bondForm == BondForm.FIRM;
    }

    /** About the thermal displacement of a monomer on its springs. */
    double thermalStep() {
        return 1 / Math.sqrt(bonded.largestWeight());
    }

    /** About the most that rounding one coordinate can change the energy by. */
    double roundingEnergy() {
        double springForce = bonded.largestWeight() * ((hasFirmBonds() ? 0 : tables.diameter) + thermalStep());
        return (springForce + tables.steepestForce()) * Math.ulp(tree.levels[tree.root][RADIUS]) / 2;
    }

    /** Whether bending or charges tie the length of a bond to those of others. */
    boolean hasCoupledBonds() {
        return bonded.hasBending() || tables.hasCharges();
    }

    /** The change in the bonded terms that join two monomers of a moving range, which may be one, to the rest. */
    double bondedChange(int edge, int otherEdge, int from, int to, RigidMotion motion) {
        return bondedChange(edge, from, to, motion)
                + (otherEdge == edge ? 0 : bondedChange(otherEdge, from, to, motion));
    }

    boolean tryRigidMove(int from, int to, RigidMotion motion, double bondedChange, double allowance) {
        work.add(Work.RIGID_MOVE);
        // The joints' cores are tested with the springs, and the sum over pairs counts them again.
        double cores = joints == null ? 0 : joints.change(from, to, motion);
        double left = afterSprings(bondedChange + cores, allowance);
        if (left == Double.NEGATIVE_INFINITY) {
            return false;
        }
        double shared = Math.max(-sharedCost(), Math.min(sharedCost(), bondedChange + cores));
        return tryMotion(from, to, motion, shared - cores, left + shared);
    }

    private double bondedChange(int edge, int from, int to, RigidMotion motion) {
        int at = tree.locate(edge);
        float x = tree.levels[0][at];
        float y = tree.levels[0][at + Y];
        float z = tree.levels[0][at + Z];
        return bonded.change(
                tree,
                edge,
                from,
                to,
                motion.displacement(0, x, y, z),
                motion.displacement(1, x, y, z),
                motion.displacement(2, x, y, z));
    }

    private double sharedCost() {
        return tables.hasTails() ? SHARED_COST : 0;
    }

    /** What the pairs may cost; −∞ if the move is already refused. */
    private double afterSprings(double cost, double allowance) {
        return DelayedAcceptance.leftAfter(cost, sharedCost(), allowance);
    }

    private boolean tryMotion(int from, int to, RigidMotion motion, double spent, double allowance) {
        boolean accepted = cross.allows(from, to, motion, spent, allowance)
                && (surroundings == null || surroundings.allows(from, to, motion));
        if (accepted) {
            move(from, to, motion);
        }
        return accepted;
    }

    private void move(int from, int to, RigidMotion motion) {
        tree.move(from, to, motion);
        cross.moved(from, to, motion);
    }

    /** A row of x, y and z for each monomer, by the number that the topology gives it. */
    double[][] positions() {
        float[] monomers = tree.monomers();
        return IntStream.range(0, skeleton.size)
                .map(i -> Group.offset(skeleton.placeOf(i)))
                .mapToObj(at -> new double[] {monomers[at], monomers[at + Y], monomers[at + Z]})
                .toArray(double[][]::new);
    }

    /** Takes the positions of another of the same polymer. */
    void load(float[] monomers) {
        System.arraycopy(monomers, 0, tree.monomers(), 0, monomers.length);
        tree.refitAll();
        for (int group = 0; group < tree.count(1); group++) {
            cross.displaced(group);
        }
    }

    /** The polymer drifts, and single precision is finest near the origin. */
    void recentre() {
        float[] whole = tree.levels[tree.root];
        if (isAlone() && Math.abs(whole[0]) + Math.abs(whole[Y]) + Math.abs(whole[Z]) > whole[RADIUS]) {
            shift.setShift(-whole[0], -whole[Y], -whole[Z]);
            move(0, tree.size, shift);
        }
    }

    /** Until {@link #endDisplacements}, only members of this group move, mostly by less than the margin. */
    void beginDisplacements(int group, float likelyMargin) {
        margin = likelyMargin;
        displacing.gather(group, margin);
    }

    void endDisplacements(int group) {
        tree.refitAbove(group);
        cross.displaced(group);
    }

    boolean tryDisplacement(int monomer, float dx, float dy, float dz, double allowance) {
        work.add(Work.DISPLACEMENT);
        double left = afterSprings(bonded.change(tree, monomer, monomer, monomer + 1, dx, dy, dz), allowance);
        if (left == Double.NEGATIVE_INFINITY) {
            return false;
        }
        float[] monomers = tree.levels[0];
        int at = Group.offset(monomer);
        float x = monomers[at] + dx;
        float y = monomers[at + Y] + dy;
        float z = monomers[at + Z] + dz;
        double change = displacing.lennardJones(monomer, x, y, z, true);
        if (change == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (tables.hasTails()) {
            change += displacing.coulomb(monomer, x, y, z)
                    - displacing.lennardJones(monomer, monomers[at], monomers[at + Y], monomers[at + Z], false)
                    - displacing.coulomb(monomer, monomers[at], monomers[at + Y], monomers[at + Z]);
        }
        if (Math.abs(change - left) < (tables.hasCharges() ? 2 : 1) * displacing.far()
                || !displacing.holds(monomer, x, y, z)) {
            return tryDisplacementInFull(monomer, dx, dy, dz, left);
        }
        if (change < left && surroundings != null) {
            shift.setShift(dx, dy, dz);
            if (!surroundings.allows(monomer, monomer + 1, shift)) {
                return false;
            }
        }
        if (change < left) {
            monomers[at] = x;
            monomers[at + Y] = y;
            monomers[at + Z] = z;
        }
        return change < left;
    }

    private boolean tryDisplacementInFull(int monomer, float dx, float dy, float dz, double allowance) {
        endDisplacements(monomer / LANES);
        shift.setShift(dx, dy, dz);
        boolean accepted = tryMotion(monomer, monomer + 1, shift, 0, allowance);
        if (accepted) {
            displacing.gather(monomer / LANES, margin);
        }
        return accepted;
    }

    /** Of a monomer at a place with every other, starting with the group that holds the likeliest obstacle. */
    double energyAmongAll(int monomer, float x, float y, float z, int obstacle, boolean hard) {
        return everything.energy(monomer, x, y, z, obstacle / LANES, hard);
    }

    Energy energy() {
        float[] monomers = tree.monomers();
        double lennardJones = 0;
        double coulomb = 0;
        for (int i = 0; i < skeleton.size && tables.hasTails(); i++) {
            if (i % LANES == 0) {
                measuring.gather(i / LANES, 0);
            }
            int at = Group.offset(i);
            lennardJones += measuring.lennardJones(i, monomers[at], monomers[at + Y], monomers[at + Z], false);
            coulomb += measuring.coulomb(i, monomers[at], monomers[at + Y], monomers[at + Z]);
        }
        work.add((long) skeleton.size * Work.VISIT_TO_A_MONOMER);
        return new Energy(bonded.energy(monomers), lennardJones / 2, coulomb / 2);
    }
}
