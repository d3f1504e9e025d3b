package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import java.io.Serializable;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.hamiltonian.BondForm;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.lanes.LaneGroup;
import org.gscsweep.kernel.internal.numerics.lanes.Lanes;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.geometry.FirstConformation;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.gscsweep.kernel.internal.sampler.geometry.SphereTree;
import org.gscsweep.kernel.internal.sampler.geometry.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * One conformation under its Hamiltonian, and the Metropolis test of changing it. The Hamiltonian is a list of {@link Term}s and the
 * {@link PairEnergy}. A move comes with an allowance, −ln u for a uniform u, and is made if it raises the energy by less than that.
 */
public final class Configuration implements Serializable {
    /** The energy in kT. The part {@code bond} is the sum of the {@link Term}s. */
    public record Energy(double bond, double lennardJones, double coulomb) {
        public double total() {
            return bond + lennardJones + coulomb;
        }
    }

    /** A second molecule nearby. It is asked last, so a move that it allows is made. */
    public interface OtherMolecule extends Serializable {
        boolean allows(int from, int to, RigidMotion motion);
    }

    /**
     * Positions to start from, in the topology's order.
     *
     * @param deepest a (σ/r)² beyond that of any overlap that they have. The sampler refuses a move at its first deep overlap,
     *     which would otherwise freeze the parts that start with one
     */
    @SuppressWarnings("ArrayRecordComponent") // It is handed over once, and never compared.
    public record Start(double[][] positions, double deepest) {}

    // In kT. Any cost of the cheap terms beyond this is tested on its own, before a pair is looked at.
    private static final double SHARED_COST = 1;

    public final Skeleton skeleton;
    public final SphereTree tree;
    public final WorkMeter work;
    public final PairTables tables;
    public final PairEnergy pairs;
    private final BondForm bondForm;
    // This is an array because every move walks it.
    private final Term[] terms;
    // This is no Term, since it is no part of the molecule's own energy.
    private final Pull pull;
    private final double stiffestSpring;
    private final boolean hasBending;
    private final RigidMotion shift = new RigidMotion();
    private @Nullable OtherMolecule neighbour;
    private float margin;

    /** With no start, it grows a conformation that has no overlap. */
    public Configuration(
            ForceField forceField, Lanes lanes, RandomStream random, WorkMeter work, @Nullable Start start) {
        this.work = work;
        skeleton = new Skeleton(forceField);
        bondForm = forceField.bondForm();
        tables = new PairTables(forceField, skeleton, start == null ? 0 : start.deepest());
        BondedTerms springs = BondedTerms.springs(forceField, skeleton);
        BondedTerms bending = BondedTerms.bending(forceField, skeleton);
        terms = Stream.of(springs, bending).filter(term -> !term.isEmpty()).toArray(Term[]::new);
        pull = Pull.of(forceField, skeleton);
        stiffestSpring = springs.largestWeightWith(bending);
        hasBending = !bending.isEmpty();
        double spacing = Math.max(1.05 * tables.diameter, 1 / Math.sqrt(stiffestSpring));
        tree = new SphereTree(
                skeleton.size,
                start != null
                        ? FirstConformation.at(skeleton, tables.radii, start.positions())
                        : hasFirmBonds()
                                ? FirstConformation.straight(tables.radii, forceField::restLength)
                                : FirstConformation.grow(skeleton, tables.radii, spacing, random),
                lanes,
                work);
        pairs = new PairEnergy(tree, tables, skeleton.rigid, lanes, work);
    }

    /** This must come before any moves are chosen. The conformation is then no longer recentred. */
    public void surround(OtherMolecule others) {
        neighbour = others;
    }

    public boolean isAlone() {
        return neighbour == null;
    }

    public void moveWhole(RigidMotion motion) {
        move(0, tree.size, motion);
        tree.monomers();
    }

    /** Whether the bonds have a rest length, so that only turns move a monomer far. */
    public boolean hasFirmBonds() {
        return bondForm == BondForm.FIRM;
    }

    /** About the thermal displacement of a monomer on its springs. */
    public double thermalStep() {
        return 1 / Math.sqrt(stiffestSpring);
    }

    /** About the most that rounding one coordinate can change the energy by. */
    public double roundingEnergy() {
        double springForce = stiffestSpring * ((hasFirmBonds() ? 0 : tables.diameter) + thermalStep());
        return (springForce + tables.steepestForce()) * Math.ulp(tree.levels[tree.root][RADIUS]) / 2;
    }

    /** Whether bending or charges tie the length of a bond to those of others. */
    public boolean hasCoupledBonds() {
        return hasBending || tables.hasCharges();
    }

    /** The sum of {@link Term#changeByMotion}. */
    public double changeInTerms(int edge, int otherEdge, int from, int to, RigidMotion motion) {
        double change = 0;
        for (Term term : terms) {
            change += term.changeByMotion(tree, edge, otherEdge, from, to, motion);
        }
        return change;
    }

    public boolean tryRigidMove(int from, int to, RigidMotion motion, double changeAtEdges, double allowance) {
        work.add(WorkMeter.RIGID_MOVE);
        double changeInTerms = changeAtEdges + (pull.isChangedBy(from, to) ? pull.change(tree, from, to, motion) : 0);
        // The joints' cores are tested with the springs, and the sum over pairs counts them again.
        double cores = pairs.changeAtJoints(from, to, motion);
        double left = leftForPairs(changeInTerms + cores, allowance);
        if (left == Double.NEGATIVE_INFINITY) {
            return false;
        }
        double shared = Math.max(-sharedCost(), Math.min(sharedCost(), changeInTerms + cores));
        return tryMotion(from, to, motion, shared - cores, left + shared);
    }

    private double sharedCost() {
        return tables.hasTails() ? SHARED_COST : 0;
    }

    /** The allowance that the cheap terms leave for the pairs, or −∞ if they refuse the move by themselves. */
    private double leftForPairs(double cost, double allowance) {
        return DelayedAcceptance.leftAfter(cost, sharedCost(), allowance);
    }

    private boolean tryMotion(int from, int to, RigidMotion motion, double spent, double allowance) {
        boolean accepted = pairs.allows(from, to, motion, spent, allowance)
                && (neighbour == null || neighbour.allows(from, to, motion));
        if (accepted) {
            move(from, to, motion);
        }
        return accepted;
    }

    private void move(int from, int to, RigidMotion motion) {
        tree.move(from, to, motion);
        pairs.moved(from, to, motion);
    }

    /** A row of x, y and z for each monomer, by the number that the topology gives it. */
    public double[][] positions() {
        float[] monomers = tree.monomers();
        return IntStream.range(0, skeleton.size)
                .map(i -> LaneGroup.offset(skeleton.placeOf(i)))
                .mapToObj(at -> new double[] {monomers[at], monomers[at + Y], monomers[at + Z]})
                .toArray(double[][]::new);
    }

    /** Takes the positions of another conformation of the same polymer. */
    public void load(float[] monomers) {
        System.arraycopy(monomers, 0, tree.monomers(), 0, monomers.length);
        tree.refitAll();
        for (int group = 0; group < tree.count(1); group++) {
            pairs.displaced(group);
        }
    }

    /** Moves the polymer back to the origin when it has drifted, since single precision is finest there. */
    public void recentre() {
        float[] whole = tree.levels[tree.root];
        if (isAlone() && Math.abs(whole[0]) + Math.abs(whole[Y]) + Math.abs(whole[Z]) > whole[RADIUS]) {
            shift.setShift(-whole[0], -whole[Y], -whole[Z]);
            move(0, tree.size, shift);
        }
    }

    /** Until {@link #endDisplacements}, only members of this group move, mostly by less than the margin. */
    public void beginDisplacements(int group, float likelyMargin) {
        margin = likelyMargin;
        pairs.beginDisplacements(group, margin);
    }

    public void endDisplacements(int group) {
        tree.refitAbove(group);
        pairs.displaced(group);
    }

    public boolean tryDisplacement(int monomer, float dx, float dy, float dz, double allowance) {
        work.add(WorkMeter.DISPLACEMENT);
        double cost = 0;
        for (Term term : terms) {
            cost += term.changeByShift(tree, monomer, dx, dy, dz);
        }
        if (pull.isChangedBy(monomer, monomer + 1)) {
            shift.setShift(dx, dy, dz);
            cost += pull.change(tree, monomer, monomer + 1, shift);
        }
        double left = leftForPairs(cost, allowance);
        if (left == Double.NEGATIVE_INFINITY) {
            return false;
        }
        float[] monomers = tree.levels[0];
        int at = LaneGroup.offset(monomer);
        float x = monomers[at] + dx;
        float y = monomers[at + Y] + dy;
        float z = monomers[at + Z] + dz;
        double change = pairs.nearChange(monomer, x, y, z);
        if (change == Double.POSITIVE_INFINITY) {
            return false;
        }
        if (!pairs.isDecided(change - left, monomer, x, y, z)) {
            return tryDisplacementInFull(monomer, dx, dy, dz, left);
        }
        if (change < left && neighbour != null) {
            shift.setShift(dx, dy, dz);
            if (!neighbour.allows(monomer, monomer + 1, shift)) {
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
            pairs.beginDisplacements(monomer / LANES, margin);
        }
        return accepted;
    }

    public Energy energy() {
        PairEnergy.Parts ofPairs = pairs.energy();
        float[] monomers = tree.monomers();
        double ofTerms = 0;
        for (Term term : terms) {
            ofTerms += term.energy(monomers);
        }
        return new Energy(ofTerms, ofPairs.lennardJones(), ofPairs.coulomb());
    }
}
