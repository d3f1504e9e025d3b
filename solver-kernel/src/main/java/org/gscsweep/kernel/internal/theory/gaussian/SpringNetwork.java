package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import java.util.Random;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.lanes.Panels;

/**
 * The Gaussian with the energy Σ k D over the edges of a graph whose nodes lie along a line, and whose long edges are few.
 *
 * <p>Nodes are eliminated from the last to the first, each leaving springs between its neighbours. Node i is then
 * x_i = Σ β_j x_j + noise, over the earlier nodes that have an edge reaching i or beyond. Those are few, and each holds a slot
 * in a small matrix, so a pass costs the nodes times the slots squared. Only springs and distances occur, never positions,
 * which would lose their digits in a long chain.
 */
final class SpringNetwork {
    private static final double ENTROPY_PER_LOG = 1.5;

    private final Panels panels = LaneProvider.fastestPanels();
    private final int nodes;
    private final int room;
    private final int[] slotOf;

    /** Where each node's β begins, which has an entry for each slot then in use. */
    private final int[] rowStart;

    // The edges in order of their later node.
    private final int[] edgeStart;
    private final int[] edges;
    private final short[] earlierSlot;

    private final double[] beta;

    /** The sum of a node's springs when it is eliminated. */
    private final double[] stiffness;

    private final double[] matrix;
    private final double[] matrixChange;
    private final double[] x;
    private final double[] dx;
    private final double[] y;
    private final double[] dy;

    /** Edges may repeat, and one from a node to itself has no effect. */
    SpringNetwork(int nodes, int[] later, int[] earlier) {
        this.nodes = nodes;
        slotOf = new int[nodes];
        rowStart = new int[nodes + 1];
        room = assignSlots(later, earlier);
        edgeStart = new int[nodes + 1];
        for (int node : later) {
            edgeStart[node + 1]++;
        }
        Arrays.setAll(edgeStart, i -> i == 0 ? 0 : edgeStart[i - 1] + edgeStart[i]);
        int[] next = edgeStart.clone();
        edges = new int[later.length];
        earlierSlot = new short[later.length];
        for (int edge = 0; edge < later.length; edge++) {
            int at = next[later[edge]]++;
            edges[at] = edge;
            earlierSlot[at] = (short) slotOf[earlier[edge]];
        }
        beta = new double[rowStart[nodes]];
        stiffness = new double[nodes];
        matrix = new double[room * room];
        matrixChange = new double[matrix.length];
        x = new double[room];
        dx = new double[room];
        y = new double[room];
        dy = new double[room];
    }

    /** Each node takes the lowest slot that is free, until its last edge. Returns the most that are in use. */
    private int assignSlots(int[] later, int[] earlier) {
        int[] reach = new int[nodes];
        Arrays.setAll(reach, i -> i);
        for (int edge = 0; edge < later.length; edge++) {
            reach[earlier[edge]] = Math.max(reach[earlier[edge]], later[edge]);
        }
        int[] takenUntil = new int[nodes];
        int highest = 0;
        int most = 0;
        for (int i = 0; i < nodes; i++) {
            while (highest > 0 && takenUntil[highest - 1] < i) {
                highest--;
            }
            while (slotOf[i] < highest && takenUntil[slotOf[i]] >= i) {
                slotOf[i]++;
            }
            takenUntil[slotOf[i]] = reach[i];
            highest = Math.max(highest, slotOf[i] + 1);
            int used = (highest + Panels.WIDTH - 1) & -Panels.WIDTH;
            rowStart[i + 1] = Math.addExact(rowStart[i], used);
            most = Math.max(most, used);
        }
        return most;
    }

    /** How long the work array of {@link #varianceChange} must be. */
    int workLength() {
        return beta.length + nodes;
    }

    private int used(int node) {
        return rowStart[node + 1] - rowStart[node];
    }

    Definiteness setSprings(double[] springs) {
        Arrays.fill(matrix, 0);
        for (int i = nodes - 1; i > 0; i--) {
            int used = used(i);
            double total = takeSprings(i, matrix, springs, y);
            if (!(total > 0)) {
                return Definiteness.NOT_POSITIVE;
            }
            stiffness[i] = total;
            for (int slot = 0; slot < used; slot++) {
                x[slot] = y[slot] * (1 / total);
            }
            System.arraycopy(x, 0, beta, rowStart[i], used);
            panels.addOuter(matrix, room, used, x, y);
        }
        return Definiteness.POSITIVE;
    }

    /** Takes a node's row out of a lower triangle, adds its own edges, and returns the sum. */
    private double takeSprings(int node, double[] triangle, double[] springs, double[] row) {
        int own = slotOf[node];
        int used = used(node);
        for (int slot = 0; slot < own; slot++) {
            int at = Panels.index(room, own, slot);
            row[slot] = triangle[at];
            triangle[at] = 0;
        }
        for (int slot = own, at = Panels.index(room, own, own); slot < used; slot++, at += Panels.WIDTH) {
            row[slot] = triangle[at];
            triangle[at] = 0;
        }
        for (int at = edgeStart[node]; at < edgeStart[node + 1]; at++) {
            row[earlierSlot[at]] += springs[edges[at]];
        }
        row[own] = 0;
        double even = 0;
        double odd = 0;
        for (int slot = 0; slot < used; slot += 2) {
            even += row[slot];
            odd += row[slot + 1];
        }
        return even + odd;
    }

    /** With node 0 pinned. */
    double logDeterminant() {
        double sum = 0;
        for (int i = 1; i < nodes; i++) {
            sum += Math.log(ENTROPY_PER_LOG / stiffness[i]);
        }
        return sum;
    }

    /** D of each edge. */
    void variances(double[] out) {
        Arrays.fill(matrix, 0);
        for (int i = 0; i < nodes; i++) {
            int used = used(i);
            System.arraycopy(beta, rowStart[i], x, 0, used);
            panels.times(matrix, room, used, x, y);
            enter(i, y, noise(i) - dot(x, y, used) / 2, matrix);
            writeEdges(i, y, out);
        }
    }

    private double noise(int node) {
        return node == 0 ? 0 : ENTROPY_PER_LOG / stiffness[node];
    }

    /** Replaces a change of the springs by the first-order change of each D. */
    void varianceChange(double[] change, double[] work) {
        changeRegressions(change, work);
        Arrays.fill(matrix, 0);
        Arrays.fill(matrixChange, 0);
        for (int i = 0; i < nodes; i++) {
            int used = used(i);
            System.arraycopy(beta, rowStart[i], x, 0, used);
            System.arraycopy(work, rowStart[i], dx, 0, used);
            panels.timesWithChange(matrix, matrixChange, room, used, x, dx, y, dy);
            enter(i, dy, work[beta.length + i] - (dot(dx, y, used) + dot(x, dy, used)) / 2, matrixChange);
            enter(i, y, noise(i) - dot(x, y, used) / 2, matrix);
            writeEdges(i, dy, change);
        }
    }

    /** Leaves the change of each β in the work array, and then that of each noise. */
    private void changeRegressions(double[] springChange, double[] work) {
        Arrays.fill(matrixChange, 0);
        for (int i = nodes - 1; i > 0; i--) {
            int used = used(i);
            double total = takeSprings(i, matrixChange, springChange, dy);
            double inverse = 1 / stiffness[i];
            System.arraycopy(beta, rowStart[i], x, 0, used);
            for (int slot = 0; slot < used; slot++) {
                dx[slot] = (dy[slot] - total * x[slot]) * inverse;
                dy[slot] -= total / 2 * x[slot];
            }
            System.arraycopy(dx, 0, work, rowStart[i], used);
            work[beta.length + i] = -noise(i) * total * inverse;
            panels.addSymmetricOuter(matrixChange, room, used, x, dy);
        }
        Arrays.fill(work, 0, used(0), 0);
        work[beta.length] = 0;
    }

    /** Adds a constant to a node's row, and makes that its row and column of a full matrix. */
    private void enter(int node, double[] row, double constant, double[] full) {
        int own = slotOf[node];
        int used = used(node);
        for (int slot = 0, at = Panels.index(room, 0, own); slot < used; slot++, at += Panels.WIDTH) {
            double entry = row[slot] + constant;
            row[slot] = entry;
            full[at] = entry;
        }
        row[own] = 0;
        for (int slot = 0; slot < used; slot += Panels.WIDTH) {
            System.arraycopy(row, slot, full, Panels.index(room, own, slot), Panels.WIDTH);
        }
    }

    private void writeEdges(int node, double[] row, double[] out) {
        for (int at = edgeStart[node]; at < edgeStart[node + 1]; at++) {
            out[edges[at]] = row[earlierSlot[at]];
        }
    }

    private static double dot(double[] first, double[] second, int used) {
        double even = 0;
        double odd = 0;
        for (int slot = 0; slot < used; slot += 2) {
            even += first[slot] * second[slot];
            odd += first[slot + 1] * second[slot + 1];
        }
        return even + odd;
    }

    /** One coordinate of each node, with node 0 at the origin. */
    double[] draw(Random random) {
        double[] positions = new double[nodes];
        Arrays.fill(y, 0);
        for (int i = 1; i < nodes; i++) {
            System.arraycopy(beta, rowStart[i], x, 0, used(i));
            positions[i] = dot(x, y, used(i)) + Math.sqrt(noise(i)) * random.nextGaussian();
            y[slotOf[i]] = positions[i];
        }
        return positions;
    }
}
