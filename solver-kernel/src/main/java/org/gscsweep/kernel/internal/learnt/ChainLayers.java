package org.gscsweep.kernel.internal.learnt;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.numerics.lanes.Tiles;

/**
 * Sums up a chain of nodes in a few numbers. In each round, every node multiplies its own state by sums over all the others. The sums
 * fall off as powers of the separation, as the effects of a polymer's contacts do, so they hold for any length. Immutable.
 */
final class ChainLayers {
    private static final int POWERS = 4;
    private static final double TYPICAL_NODES = 30;

    private record Round(Layer open, Layer close) {}

    private final Layer solvent;
    private final Layer adjustments;
    private final Layer first;
    private final List<Round> rounds;
    private final Layer far;

    ChainLayers(Supplier<Layer> layers, int count) {
        solvent = layers.get();
        adjustments = layers.get();
        first = layers.get();
        rounds = Stream.generate(() -> new Round(layers.get(), layers.get()))
                .limit(count)
                .toList();
        far = layers.get();
    }

    /** A column for each node, and some more that mean nothing. */
    Matrix statesOf(Matrix nodes, float[] conditions) {
        return states(nodes, adjustments.of(solvent.rampOf(conditions)));
    }

    /** The two means of the nodes' states, and then some quantities that grow with the length as the swelling does. */
    float[] summary(Matrix nodes, Matrix states) {
        int channels = states.rows;
        float[] summary = new float[2 * channels + far.outputs()];
        float[] central = new float[channels];
        for (int node = 0; node < nodes.rows; node++) {
            float middle = nodes.at(node, ChainFeatures.MIDDLE) / nodes.rows;
            float even = 1f / nodes.rows;
            for (int channel = 0; channel < channels; channel++) {
                summary[channel] += even * states.at(channel, node);
                central[channel] += middle * states.at(channel, node);
            }
        }
        System.arraycopy(central, 0, summary, channels, channels);
        float[] strengths = far.of(central);
        for (int k = 0; k < strengths.length; k++) {
            double z = strengths[k] * Math.sqrt(nodes.rows / TYPICAL_NODES);
            summary[2 * channels + k] = (float) Math.copySign(Math.log(Math.abs(z) + Math.sqrt(1 + z * z)), z);
        }
        return summary;
    }

    /** The solvent scales each feature, and shifts each round's thresholds. */
    private Matrix states(Matrix nodes, float[] bySolvent) {
        int width = (nodes.rows + Tiles.WIDTH - 1) / Tiles.WIDTH * Tiles.WIDTH;
        Matrix features = new Matrix(nodes.columns, width);
        for (int feature = 0; feature < nodes.columns; feature++) {
            for (int node = 0; node < nodes.rows; node++) {
                features.values[feature * width + node] = nodes.at(node, feature) * (1 + bySolvent[feature]);
            }
        }
        int channels = first.outputs();
        Matrix states = new Matrix(channels, width);
        Matrix heard = new Matrix(channels, width);
        Matrix sent = new Matrix(channels, width);
        float[][] falloffs = falloffs(nodes.rows, width);
        Tiles tiles = first.tiles();
        first.ofColumns(features, 0, states);
        int shift = nodes.columns;
        for (Round round : rounds) {
            round.open.ofColumns(states, 0, heard);
            round.open.ofColumns(states, channels, sent);
            for (int channel = 0; channel < channels; channel++) {
                addTo(heard.values, channel * width, (channel + 1) * width, bySolvent[shift++]);
            }
            for (int power = 0, rows = channels / POWERS; power < POWERS; power++) {
                tiles.addProduct(
                        rows,
                        nodes.rows,
                        width,
                        new Tiles.View(sent.values, power * rows * width, width, 1),
                        new Tiles.View(falloffs[power], nodes.rows - 1, -1, 1),
                        heard.values,
                        power * rows * width);
            }
            round.open.ramp(heard.values, sent.values);
            round.open.ofColumns(states, 2 * channels, sent);
            tiles.logistic(sent.values, 2, sent.values);
            timesTanh(heard.values, sent.values);
            round.close.ofColumns(heard, 0, sent);
            add(states.values, sent.values);
        }
        return states;
    }

    /** For each power, its value at the separations from 1 − nodes on. Read backwards, that is every row of its matrix. */
    private static float[][] falloffs(int nodes, int width) {
        float[][] falloffs = new float[POWERS][nodes + width];
        for (int k = 0; k < nodes + width; k++) {
            int separation = Math.abs(k - (nodes - 1));
            float root = (float) (1 / Math.sqrt(1 + separation));
            float cube = root * root * root;
            falloffs[0][k] = 0.3f * root;
            falloffs[1][k] = 0.6f * root * root;
            falloffs[2][k] = separation == 0 ? 0 : 1.5f * cube;
            falloffs[3][k] = cube * cube;
        }
        return falloffs;
    }

    private static void addTo(float[] values, int from, int to, float constant) {
        for (int k = from; k < to; k++) {
            values[k] += constant;
        }
    }

    private static void add(float[] values, float[] more) {
        for (int k = 0; k < values.length; k++) {
            values[k] += more[k];
        }
    }

    /** tanh x is twice the logistic function of 2x, less 1. */
    private static void timesTanh(float[] values, float[] logistic) {
        for (int k = 0; k < values.length; k++) {
            values[k] *= 2 * logistic[k] - 1;
        }
    }
}
