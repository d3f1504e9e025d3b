package org.gscsweep.kernel.internal.learnt;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.lanes.LaneProvider;
import org.gscsweep.kernel.internal.numerics.lanes.Tiles;
import org.gscsweep.kernel.internal.numerics.pair.BoundedCache;

/**
 * Several networks that were trained alike from different starts. Each gives some values and the error of the first, and how far they
 * disagree adds to that error. lab/learn/network.py is the same in Python, and writes the weights. Immutable.
 */
public final class Committee {
    /** It is part of a row's id, so any change of the weights or of what they are told needs a new one. */
    public static final String WEIGHTS = "learnt-1";

    private static final BoundedCache<String, Committee> SHIPPED = new BoundedCache<>(16, Committee::read);
    // A network's last output is the logarithm of its error, plus this.
    private static final double ERROR_OFFSET = 4;

    /** The members' mean of each value, and one standard error of the first. */
    public static final class Answer {
        public final double[] values;
        public final double error;

        private Answer(double[] values, double error) {
            this.values = values;
            this.error = error;
        }
    }

    /** What the members make of one chain of a pair, whatever the other is. */
    public static final class Reading {
        private final List<PairLayers.Side> sides;
        private final Example example;
        private final double beyond;

        private Reading(List<PairLayers.Side> sides, Example example, double beyond) {
            this.sides = sides;
            this.example = example;
            this.beyond = beyond;
        }

        /** Sums of floats depend on their order, so a pair is always taken in one order. */
        private boolean comesAfter(Reading other) {
            return Arrays.compare(example.nodes().values, other.example.nodes().values) > 0;
        }
    }

    private record Member(
            Optional<ChainLayers> chain, Optional<PairLayers> pair, Layer first, Layer second, Layer last) {
        float[] ofOne(Matrix nodes, float[] conditions) {
            return outputs(chain.map(
                            layers -> joined(layers.summary(nodes, layers.statesOf(nodes, conditions)), conditions))
                    .orElse(conditions));
        }

        PairLayers.Side side(Matrix nodes, float[] conditions) {
            Matrix states = chain.orElseThrow().statesOf(nodes, conditions);
            return pair.orElseThrow()
                    .side(joined(chain.orElseThrow().summary(nodes, states), conditions), states, nodes.rows);
        }

        float[] ofTwo(PairLayers.Side one, PairLayers.Side other, PairLayers.Weights weights) {
            return outputs(pair.orElseThrow().summary(one, other, weights));
        }

        private static float[] joined(float[] summary, float[] conditions) {
            float[] both = Arrays.copyOf(summary, summary.length + conditions.length);
            System.arraycopy(conditions, 0, both, summary.length, conditions.length);
            return both;
        }

        private float[] outputs(float[] inputs) {
            float[] hidden = first.rampOf(inputs);
            float[] more = second.rampOf(hidden);
            for (int k = 0; k < hidden.length; k++) {
                hidden[k] += more[k];
            }
            return last.of(hidden);
        }
    }

    /** Of the members' own variance, of their disagreement, of a constant, and of the squared distance beyond the data. */
    private final Matrix errorWeights;
    /** The unit of each value. */
    private final Matrix units;
    /** For each condition: its least and its largest value in the data, its mean and its standard deviation. */
    private final Matrix data;

    private final List<Member> members = new ArrayList<>();

    private Committee(Iterator<Matrix> file) {
        Matrix shape = file.next();
        int rounds = (int) shape.at(0, 0);
        boolean isOfPairs = shape.at(0, 1) == 1;
        errorWeights = file.next();
        units = file.next();
        data = file.next();
        // Compiling the vector loops takes longer than a network with no sequence ever would.
        Tiles tiles = rounds == 0 ? LaneProvider.portableTiles() : LaneProvider.fastestTiles();
        Supplier<Layer> layers = () -> new Layer(file.next(), tiles);
        while (file.hasNext()) {
            Optional<ChainLayers> chain = rounds == 0 ? Optional.empty() : Optional.of(new ChainLayers(layers, rounds));
            Optional<PairLayers> pair = isOfPairs ? Optional.of(new PairLayers(layers)) : Optional.empty();
            members.add(new Member(chain, pair, layers.get(), layers.get(), layers.get()));
        }
    }

    /** The one that is shipped for a task, as lab/learn/train.py names them. */
    public static Committee forTask(String task) {
        return SHIPPED.get(task);
    }

    private static Committee read(String task) {
        String name = WEIGHTS + "/" + task + ".weights";
        try (DataInputStream in = new DataInputStream(
                new BufferedInputStream(Objects.requireNonNull(Committee.class.getResourceAsStream(name), name)))) {
            List<Matrix> matrices = new ArrayList<>();
            for (int left = (int) Matrix.read(in).at(0, 0); left > 0; left--) {
                matrices.add(Matrix.read(in));
            }
            return new Committee(matrices.iterator());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Answer answer(Example example) {
        float[] conditions = new float[data.columns];
        double beyond = scale(example, conditions);
        return together(
                members.stream()
                        .map(member -> member.ofOne(example.nodes(), conditions))
                        .toList(),
                beyond);
    }

    /** For a committee of pairs. */
    public Reading reading(Example example) {
        float[] conditions = new float[data.columns];
        double beyond = scale(example, conditions);
        return new Reading(
                members.stream()
                        .map(member -> member.side(example.nodes(), conditions))
                        .toList(),
                example,
                beyond);
    }

    /** It is the same in either order. */
    public Answer answer(Reading one, Reading other) {
        return one.comesAfter(other)
                ? answer(other, one)
                : together(
                        IntStream.range(0, members.size())
                                .mapToObj(k -> members.get(k)
                                        .ofTwo(one.sides.get(k), other.sides.get(k), (i, j, weight) -> {}))
                                .toList(),
                        Math.max(one.beyond, other.beyond));
    }

    /** For each node of one chain and each of the other, their share of all the weight. */
    public double[][] shares(Reading one, Reading other) {
        double[][] shares = new double[one.example.nodes().rows][other.example.nodes().rows];
        for (int k = 0; k < members.size(); k++) {
            double[][] weights = new double[shares.length][shares[0].length];
            members.get(k).ofTwo(one.sides.get(k), other.sides.get(k), (i, j, weight) -> weights[i][j] += weight);
            double total = Arrays.stream(weights)
                    .mapToDouble(row -> Arrays.stream(row).sum())
                    .sum();
            for (int i = 0; i < shares.length; i++) {
                Vectors.addScaled(1 / (total * members.size()), weights[i], shares[i]);
            }
        }
        return shares;
    }

    /** Sets the conditions as the networks take them. One beyond the data counts as the nearest in them, and the squared distance is returned. */
    private double scale(Example example, float[] conditions) {
        double beyond = 0;
        for (int k = 0; k < conditions.length; k++) {
            float given = example.conditions().at(0, k);
            float within = Math.min(Math.max(given, data.at(0, k)), data.at(1, k));
            conditions[k] = (within - data.at(2, k)) / data.at(3, k);
            double excess = (given - within) / data.at(3, k);
            beyond += excess * excess;
        }
        return beyond;
    }

    private Answer together(List<float[]> ofMembers, double beyond) {
        double[] means = new double[units.columns];
        double squares = 0;
        double own = 0;
        int count = members.size();
        for (float[] outputs : ofMembers) {
            for (int k = 0; k < means.length; k++) {
                means[k] += (double) outputs[k] * units.at(0, k) / count;
            }
            double first = (double) outputs[0] * units.at(0, 0);
            squares += first * first / count;
            own += Math.exp(2 * (outputs[outputs.length - 1] - ERROR_OFFSET)) / count;
        }
        double variance = errorWeights.at(0, 0) * own
                + errorWeights.at(0, 1) * (squares - means[0] * means[0])
                + errorWeights.at(0, 2)
                + errorWeights.at(0, 3) * beyond;
        return new Answer(means, Math.sqrt(variance));
    }
}
