package org.gscsweep.kernel.internal.learnt;

import java.util.function.Supplier;
import org.gscsweep.kernel.internal.numerics.lanes.Tiles;

/**
 * Sums up two chains in numbers that do not depend on their order. Each node of one is scored against each of the other, in several
 * ways, and the exponentials of the scores are summed as the Boltzmann factors of bound states would be. Immutable.
 */
final class PairLayers {
    private static final int HEADS = 4;
    private static final int IN_A_HEAD = 8;
    private static final double SCORE_OFFSET = 4;
    private static final double LARGEST_SCORE = 60;

    /** All that one chain brings to any pair. */
    static final class Side {
        private final float[] whole;
        private final Matrix patches;
        private final int nodes;

        private Side(float[] whole, Matrix patches, int nodes) {
            this.whole = whole;
            this.patches = patches;
            this.nodes = nodes;
        }
    }

    /** It is told the weight of two nodes, once for each way of scoring them. */
    interface Weights {
        void add(int node, int otherNode, double weight);
    }

    private final Layer whole;
    private final Layer patches;

    PairLayers(Supplier<Layer> layers) {
        whole = layers.get();
        patches = layers.get();
    }

    Side side(float[] summary, Matrix states, int nodes) {
        Matrix found = new Matrix(patches.outputs(), states.columns);
        patches.ofColumns(states, 0, found);
        return new Side(whole.of(summary), found, nodes);
    }

    float[] summary(Side one, Side other, Weights weights) {
        int width = one.whole.length;
        float[] summary = new float[3 * width + 2 * HEADS];
        for (int k = 0; k < width; k++) {
            float gap = one.whole[k] - other.whole[k];
            summary[k] = one.whole[k] + other.whole[k];
            summary[width + k] = one.whole[k] * other.whole[k];
            summary[2 * width + k] = (float) Math.sqrt(1 + gap * gap);
        }
        for (int head = 0; head < HEADS; head++) {
            double[] columns = new double[other.nodes];
            double total = 0;
            double extent = 0;
            for (int i = 0; i < one.nodes; i++) {
                float[] scores = scores(one, i, other, head);
                double row = 0;
                for (int j = 0; j < other.nodes; j++) {
                    double weight = Math.exp(Math.min(LARGEST_SCORE, scores[j] - SCORE_OFFSET));
                    weights.add(i, j, weight);
                    row += weight;
                    columns[j] += weight;
                }
                total += row;
                extent += Math.log(1 + row);
            }
            for (double column : columns) {
                extent += Math.log(1 + column);
            }
            summary[3 * width + head] = (float) (Math.log(total + 1e-6) / 3);
            summary[3 * width + HEADS + head] = (float) (extent / 20);
        }
        return summary;
    }

    /** Half of a patch's numbers attract their like, and half their opposite, as charges do. */
    private float[] scores(Side one, int node, Side other, int head) {
        float[] signed = new float[IN_A_HEAD];
        for (int k = 0; k < IN_A_HEAD; k++) {
            signed[k] = (k < IN_A_HEAD / 2 ? 0.5f : -0.5f) * one.patches.at(head * IN_A_HEAD + k, node);
        }
        int width = other.patches.columns;
        float[] scores = new float[width];
        patches.tiles()
                .addProduct(
                        1,
                        IN_A_HEAD,
                        width,
                        new Tiles.View(signed, 0, 0, 1),
                        new Tiles.View(other.patches.values, head * IN_A_HEAD * width, width, 1),
                        scores,
                        0);
        return scores;
    }
}
