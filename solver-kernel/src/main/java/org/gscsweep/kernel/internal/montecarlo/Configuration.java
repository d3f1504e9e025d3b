package org.gscsweep.kernel.internal.montecarlo;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.model.Topology;

/** One conformation with no overlap, and the Metropolis test of moving a group of its monomers rigidly. */
final class Configuration {
    /** x, y and z of each monomer. */
    final double[] positions;

    /** Where a move puts the members of its group. Equal to {@link #positions} between moves. */
    final double[] trial;

    private final ForceField forceField;
    private final Topology topology;
    private final int size;
    private final double[] radii;
    private final double[][] springsAt;
    private final int[][] bondedTo;
    private final SoftPairs soft;
    private final CellGrid grid;
    private final int[] nearby = new int[CellGrid.CELLS_NEARBY];
    private final boolean[] moving;
    private double lennardJones;
    private double coulomb;

    Configuration(ForceField forceField, SplittableRandom random) {
        this.forceField = forceField;
        topology = forceField.topology();
        size = forceField.topology().size();
        radii = IntStream.range(0, size)
                .mapToDouble(i -> forceField
                                .pair(forceField.kindOf(i), forceField.kindOf(i))
                                .hardCore()
                        / 2)
                .toArray();
        springsAt = IntStream.range(0, size)
                .mapToObj(i -> new double[topology.degree(i)])
                .toArray(double[][]::new);
        bondedTo = IntStream.range(0, size)
                .mapToObj(i -> new int[topology.degree(i)])
                .toArray(int[][]::new);
        int[] filled = new int[size];
        for (int end = 0; end < 2 * topology.bondCount(); end++) {
            int here = end % 2 == 0 ? topology.bondStart(end / 2) : topology.bondEnd(end / 2);
            bondedTo[here][filled[here]] = topology.bondStart(end / 2) + topology.bondEnd(end / 2) - here;
            springsAt[here][filled[here]++] = forceField.springConstant(end / 2);
        }
        soft = new SoftPairs(forceField);
        grid = new CellGrid(size, 2 * Arrays.stream(radii).max().orElseThrow());
        moving = new boolean[size];
        positions = new double[3 * size];
        trial = new double[3 * size];
        grow(random);
        for (int i = 1; i < size && soft.exist(); i++) {
            soft.add(1, i, positions[3 * i], positions[3 * i + 1], positions[3 * i + 2], positions, 0, i);
        }
        lennardJones = soft.lennardJones;
        coulomb = soft.coulomb;
    }

    /** Breadth first, each monomer at a free place near its parent. Bonds are springs, so any such state is allowed. */
    private void grow(SplittableRandom random) {
        boolean[] placed = new boolean[size];
        Deque<Integer> frontier = new ArrayDeque<>(List.of(0));
        placed[0] = true;
        grid.place(0, 0, 0, 0);
        while (!frontier.isEmpty()) {
            int parent = frontier.remove();
            for (int child : bondedTo[parent]) {
                for (double reach = 1.2 * (radii[parent] + radii[child]); !placed[child]; reach *= 1.01) {
                    for (int axis = 0; axis < 3; axis++) {
                        // The slow drift towards the origin lets rings close.
                        trial[3 * child + axis] =
                                positions[3 * parent + axis] * (topology.bondCount() < size ? 1 : 0.98)
                                        + reach * random.nextDouble(-1, 1);
                    }
                    if (!overlaps(child)) {
                        commit(child);
                        placed[child] = true;
                        frontier.add(child);
                    }
                }
            }
        }
    }

    int size() {
        return size;
    }

    boolean hasSoftPairs() {
        return soft.exist();
    }

    double lennardJones() {
        return lennardJones;
    }

    double coulomb() {
        return coulomb;
    }

    double bondEnergy() {
        double energy = 0;
        for (int i = 0; i < size; i++) {
            energy += stretching(i, positions) / 2 + bending(i, positions);
        }
        return energy;
    }

    /** Tests the displacement of one monomer, whose new place is in {@link #trial}. */
    boolean tryDisplacement(int[] single, double allowance) {
        int monomer = single[0];
        double cost = stretching(monomer, trial) - stretching(monomer, positions) + bendingChange(monomer);
        for (int neighbour : bondedTo[monomer]) {
            cost += bendingChange(neighbour);
        }
        return settle(single, 1, allowance - cost);
    }

    /** Tests a rotation about one or two anchors, which changes no bond's length and only the anchors' angles. */
    boolean tryRotation(int[] members, int count, int anchor, int otherAnchor, double allowance) {
        double cost = bendingChange(anchor) + (otherAnchor == anchor ? 0 : bendingChange(otherAnchor));
        return settle(members, count, allowance - cost);
    }

    /** The cheap tests come first. The allowance is −ln u for a uniform u, less what the springs have cost. */
    private boolean settle(int[] members, int count, double allowance) {
        boolean accepted = allowance > 0 || soft.exist();
        for (int k = 0; k < count; k++) {
            moving[members[k]] = true;
        }
        // From both ends inwards: monomers near an anchor collide most often.
        for (int k = 0; k < count && accepted; k++) {
            accepted = !overlaps(members[k % 2 == 0 ? k / 2 : count - 1 - k / 2]);
        }
        if (accepted && soft.exist()) {
            sumSoftChange(members, count);
            accepted = soft.lennardJones + soft.coulomb < allowance;
            if (accepted) {
                lennardJones += soft.lennardJones;
                coulomb += soft.coulomb;
            }
        }
        for (int k = 0; k < count; k++) {
            int i = members[k];
            moving[i] = false;
            if (accepted) {
                commit(i);
            } else {
                System.arraycopy(positions, 3 * i, trial, 3 * i, 3);
            }
        }
        return accepted;
    }

    private void sumSoftChange(int[] members, int count) {
        soft.lennardJones = 0;
        soft.coulomb = 0;
        for (int from = 0, to; from < size; from = to + 1) {
            to = count == 1 ? (from <= members[0] ? members[0] : size) : from;
            while (to < size && !moving[to]) {
                to++;
            }
            for (int k = 0; k < count && to > from; k++) {
                int i = members[k];
                soft.add(1, i, trial[3 * i], trial[3 * i + 1], trial[3 * i + 2], positions, from, to);
                soft.add(-1, i, positions[3 * i], positions[3 * i + 1], positions[3 * i + 2], positions, from, to);
            }
        }
    }

    private void commit(int i) {
        System.arraycopy(trial, 3 * i, positions, 3 * i, 3);
        grid.place(i, trial[3 * i], trial[3 * i + 1], trial[3 * i + 2]);
    }

    private boolean overlaps(int i) {
        grid.nearby(trial[3 * i], trial[3 * i + 1], trial[3 * i + 2], nearby);
        for (int first : nearby) {
            for (int j = first; j != CellGrid.NONE; j = grid.after(j)) {
                double contact = radii[i] + radii[j];
                if (!moving[j] && squaredDistance(trial, i, j) < contact * contact) {
                    return true;
                }
            }
        }
        return false;
    }

    private double stretching(int i, double[] at) {
        double energy = 0;
        for (int k = 0; k < bondedTo[i].length; k++) {
            energy += springsAt[i][k] * squaredDistance(at, i, bondedTo[i][k]);
        }
        return energy / 2;
    }

    private double bendingChange(int i) {
        return bending(i, trial) - bending(i, positions);
    }

    private double bending(int i, double[] at) {
        double stiffness = forceField.stiffness(i);
        double squared = 0;
        for (int axis = 0; axis < 3 && stiffness > 0; axis++) {
            double curvature = at[3 * bondedTo[i][0] + axis] + at[3 * bondedTo[i][1] + axis] - 2 * at[3 * i + axis];
            squared += curvature * curvature;
        }
        return stiffness * squared / 2;
    }

    static double squaredDistance(double[] at, int i, int j) {
        double dx = at[3 * i] - at[3 * j];
        double dy = at[3 * i + 1] - at[3 * j + 1];
        double dz = at[3 * i + 2] - at[3 * j + 2];
        return dx * dx + dy * dy + dz * dz;
    }
}
