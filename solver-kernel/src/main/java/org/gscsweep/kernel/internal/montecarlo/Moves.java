package org.gscsweep.kernel.internal.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoublePredicate;
import org.gscsweep.kernel.model.Topology;

/**
 * One sweep of displacements, pivots and crankshafts. Each kind and size of move has its own amplitude, and each move
 * is as likely as its reverse. Amplitudes change only in {@link #tune}, which equilibration alone calls.
 */
final class Moves {
    private static final double WANTED_ACCEPTANCE = 0.3;
    // Rotations are drawn by the tangent of half their angle, which needs no trigonometry: this is 143 degrees.
    private static final double WIDEST_TURN = 3;
    private static final double HARDLY_TURNING = 0.04;

    private static final class MoveType {
        final DoublePredicate attempt;
        final double widest;
        final int usualAttempts;
        int attempts;
        double amplitude = 0.5;
        int tried;
        int accepted;

        MoveType(int attempts, double widest, DoublePredicate attempt) {
            usualAttempts = this.attempts = attempts;
            this.widest = widest;
            this.attempt = attempt;
        }
    }

    private final Configuration configuration;
    private final RigidGroups groups;
    private final SplittableRandom random;
    private final List<MoveType> kinds = new ArrayList<>();
    private final int[] single = new int[1];
    private final double[] axis = new double[3];
    private boolean applicable;

    Moves(Configuration configuration, Topology topology, SplittableRandom random) {
        this.configuration = configuration;
        this.random = random;
        groups = new RigidGroups(topology);
        int n = topology.size();
        kinds.add(new MoveType(n, Double.POSITIVE_INFINITY, this::displace));
        for (int size = 1; 2 * size <= n; size *= 2) {
            int least = size;
            int attempts = Math.max(Math.min(3, n / 2), n / (6 * size));
            List<RigidGroups.Pivot> pivots = groups.pivots(least);
            if (!pivots.isEmpty()) {
                kinds.add(new MoveType(
                        Math.min(attempts, pivots.size()), WIDEST_TURN, amplitude -> pivot(pivots, amplitude)));
            }
            // Where pivots reach, long crankshafts add nothing.
            if (groups.joints() >= least && (least <= 4 || topology.bondCount() >= n)) {
                kinds.add(new MoveType(attempts, WIDEST_TURN, amplitude -> crankshaft(least, amplitude)));
            }
        }
    }

    void sweep() {
        for (MoveType kind : kinds) {
            for (int k = 0; k < kind.attempts; k++) {
                applicable = true;
                kind.accepted += kind.attempt.test(kind.amplitude) ? 1 : 0;
                kind.tried += applicable ? 1 : 0;
            }
        }
    }

    void tune() {
        for (MoveType kind : kinds) {
            if (kind.tried >= 40) {
                double excess = (double) kind.accepted / kind.tried - WANTED_ACCEPTANCE;
                kind.amplitude = Math.max(1e-6, Math.min(kind.widest, kind.amplitude * (1 + excess)));
                // In a globule large groups can barely turn, and cost most.
                kind.attempts = kind.widest == WIDEST_TURN && kind.amplitude < HARDLY_TURNING ? 1 : kind.usualAttempts;
                kind.tried = 0;
                kind.accepted = 0;
            }
        }
    }

    private double allowance() {
        return -Math.log(1 - random.nextDouble());
    }

    private boolean displace(double amplitude) {
        single[0] = random.nextInt(configuration.size());
        for (int k = 0; k < 3; k++) {
            configuration.trial[3 * single[0] + k] += amplitude * (2 * random.nextDouble() - 1);
        }
        return configuration.tryDisplacement(single, allowance());
    }

    private boolean pivot(List<RigidGroups.Pivot> pivots, double amplitude) {
        groups.choose(pivots.get(random.nextInt(pivots.size())));
        double squared;
        do {
            Arrays.setAll(axis, k -> 2 * random.nextDouble() - 1);
            squared = axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2];
        } while (squared > 1 || squared < 1e-6);
        return turn(amplitude);
    }

    private boolean crankshaft(int least, double amplitude) {
        applicable = groups.chooseStrand(least + random.nextInt(least), random);
        for (int k = 0; k < 3 && applicable; k++) {
            axis[k] = configuration.positions[3 * groups.otherAnchor + k]
                    - configuration.positions[3 * groups.anchor + k];
        }
        return applicable && turn(amplitude);
    }

    /** Cayley's form of a rotation: v + 2(g × v + g × (g × v))/(1 + g²), with g along the axis. */
    private boolean turn(double amplitude) {
        double tangent = amplitude * (2 * random.nextDouble() - 1);
        double scale = tangent / Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
        double gx = scale * axis[0];
        double gy = scale * axis[1];
        double gz = scale * axis[2];
        double factor = 2 / (1 + tangent * tangent);
        double[] at = configuration.positions;
        int origin = 3 * groups.anchor;
        for (int k = 0; k < groups.count; k++) {
            int i = 3 * groups.members[k];
            double x = at[i] - at[origin];
            double y = at[i + 1] - at[origin + 1];
            double z = at[i + 2] - at[origin + 2];
            double cx = gy * z - gz * y;
            double cy = gz * x - gx * z;
            double cz = gx * y - gy * x;
            configuration.trial[i] += factor * (cx + gy * cz - gz * cy);
            configuration.trial[i + 1] += factor * (cy + gz * cx - gx * cz);
            configuration.trial[i + 2] += factor * (cz + gx * cy - gy * cx);
        }
        return configuration.tryRotation(groups.members, groups.count, groups.anchor, groups.otherAnchor, allowance());
    }
}
