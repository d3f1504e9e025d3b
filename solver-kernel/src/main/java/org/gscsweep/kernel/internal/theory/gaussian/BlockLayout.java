package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.jspecify.annotations.Nullable;

/**
 * The pairs of an {@link ArmLayout}, with those between distant {@link Stretch}es summed in blocks. A block has a class for
 * each two of their nodes, so there are some tens of classes for each site, however long the arms are.
 */
final class BlockLayout implements PairLayout {
    private static final int NODES = Stretch.NODES;

    // D between neighbouring nodes over that across the block; and that over an ideal chain's.
    private static final double COARSEST = 0.1;
    private static final double FINE_ENOUGH = 0.08;
    private static final double COMPACT = 1.3;

    // Three-point Gauss–Legendre on [0, 1].
    private static final double[] GAUSS_PLACES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};
    private static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    /** Pairs of an outer and an inner stretch: in four parts, or by nodes, or one by one. */
    private static final class Block {
        final Stretch outer;
        final Stretch inner;
        final boolean across;

        @Nullable
        Block[] parts = {};

        boolean byNodes;
        int start;

        Block(Stretch outer, Stretch inner, boolean across) {
            this.outer = outer;
            this.inner = inner;
            this.across = across;
        }

        boolean isTriangle() {
            return outer.equals(inner) && !byNodes;
        }

        /** The core of a star is its own only node. */
        int columns() {
            return byNodes && inner.hasNodes() ? NODES : inner.length;
        }

        /** How many of a row's pairs it holds one by one. */
        int exactPairs(int row) {
            return byNodes ? 0 : isTriangle() ? row : inner.length;
        }

        int pair(int row, int column) {
            return start + column + (isTriangle() ? Packed.size(across ? row : row - 1) : row * columns());
        }
    }

    private final ArmLayout arms;
    private final Resolution resolution;
    private final List<Run> runs = new ArrayList<>();
    private final List<Block> farBlocks = new ArrayList<>();
    private final List<Stretch> withNodes = new ArrayList<>();
    private final Map<List<Integer>, Stretch> shapes = new HashMap<>();
    private final Block withinArms;
    private final Block toCore;
    private final Block acrossArms;
    private final int crossStart;
    private int pairs;

    BlockLayout(ArmLayout arms, Resolution resolution) {
        this.arms = arms;
        this.resolution = resolution;
        boolean hasCore = arms.arms() > 1 && arms.sharedSites() == 1;
        Stretch arm = Stretch.of(hasCore ? 1 : 0, arms.length());
        withinArms = split(arm, arm, false);
        toCore = hasCore ? split(arm, Stretch.of(0, 0), false) : withinArms;
        crossStart = pairs;
        acrossArms = arms.arms() > 1 ? split(arm, arm, true) : withinArms;
    }

    private Block split(Stretch outer, Stretch inner, boolean across) {
        Block block = new Block(outer, inner, across);
        int gap = across ? outer.first + inner.first : outer.first - inner.first - inner.length;
        block.byNodes = outer.hasNodes() && resolution.allows(gap, outer.length);
        if (block.byNodes || outer.halves.isEmpty()) {
            addClasses(block);
            return block;
        }
        block.parts = new Block[4];
        List<Stretch> inners = inner.halves.isEmpty() ? List.of(inner) : inner.halves;
        for (int a = 0; a < 2; a++) {
            for (int b = 0; b < inners.size() && inners.get(b).first <= outer.halves.get(a).first; b++) {
                block.parts[2 * a + b] = split(outer.halves.get(a), inners.get(b), across);
            }
        }
        return block;
    }

    /** How many pairs of monomers two different sites stand for. */
    private double count(Block block) {
        return block.across ? arms.arms() * (arms.arms() - 1.0) : arms.arms();
    }

    private void addClasses(Block block) {
        block.start = pairs;

        Stretch outer = block.outer;
        Stretch inner = block.inner;
        double count = count(block);
        if (block.byNodes) {
            farBlocks.add(block);
            number(outer);
            number(inner);
            count /= outer.equals(inner) ? 2 : 1;
            for (int a = 0; a < NODES; a++) {
                for (int b = 0; b < block.columns(); b++) {
                    double mass = outer.masses[a] * (inner.hasNodes() ? inner.masses[b] : 1);
                    addRun(1, outer.firstNode + a, inner.hasNodes() ? inner.firstNode + b : inner.first, count * mass);
                }
            }
            return;
        }
        for (int row = 0; row < outer.length; row++) {
            addRun(block.exactPairs(row), outer.first + row, inner.first, count);
            if (block.isTriangle() && block.across) {
                addRun(1, outer.first + row, outer.first + row, count / 2);
            }
        }
    }

    private void number(Stretch stretch) {
        if (stretch.firstNode < 0 && stretch.hasNodes()) {
            stretch.number(nodes(), shapes);
            withNodes.add(stretch);
        }
    }

    private void addRun(int length, int node, int partner, double count) {
        if (length > 0) {
            runs.add(new Run(pairs, length, node, partner, 1, count));
            pairs = Math.addExact(pairs, length);
        }
    }

    ArmLayout arms() {
        return arms;
    }

    /** The index of the first pair across arms. */
    int crossStart() {
        return crossStart;
    }

    int siteAt(int node) {
        int beyond = node - sites();
        return beyond < 0 ? node : withNodes.get(beyond / NODES).siteOfNode(beyond % NODES);
    }

    @Override
    public int monomers() {
        return arms.monomers();
    }

    @Override
    public int pairs() {
        return pairs;
    }

    @Override
    public int sites() {
        return arms.sites();
    }

    @Override
    public int nodes() {
        return sites() + NODES * withNodes.size();
    }

    @Override
    public List<Run> runs() {
        return Collections.unmodifiableList(runs);
    }

    @Override
    public int siteCount(int site) {
        return arms.siteCount(site);
    }

    @Override
    public int monomerAt(int node) {
        return arms.monomerAt(siteAt(node));
    }

    @Override
    public int siteOf(int monomer) {
        return arms.siteOf(monomer);
    }

    @Override
    public void tabulate(PairFunction function, double[] out) {
        for (Run run : runs) {
            int monomer = monomerAt(run.site());
            for (int k = 0; k < run.length(); k++) {
                int partner = siteAt(run.partner() + k);
                out[run.start() + k] = function.of(
                        monomer, run.start() < crossStart ? arms.monomerAt(partner) : arms.monomerOnSecondArm(partner));
            }
        }
    }

    private Block blockOf(int outer, int inner, boolean across) {
        Block block = across ? acrossArms : inner < withinArms.inner.first ? toCore : withinArms;
        while (block.parts.length > 0) {
            block = Objects.requireNonNull(block.parts[2 * block.outer.half(outer) + block.inner.half(inner)]);
        }
        return block;
    }

    @Override
    public int pairOf(int first, int second) {
        int outer = Math.max(siteOf(first), siteOf(second));
        int inner = Math.min(siteOf(first), siteOf(second));
        return nearestPair(blockOf(outer, inner, arms.areAcross(first, second)), outer, inner);
    }

    private static int nearestPair(Block block, int outer, int inner) {
        return block.byNodes
                ? block.pair(
                        block.outer.nearestNode(outer), block.inner.hasNodes() ? block.inner.nearestNode(inner) : 0)
                : block.pair(outer - block.outer.first, inner - block.inner.first);
    }

    @Override
    public double valueAt(double[] ofPairs, int first, int second) {
        int outer = Math.max(siteOf(first), siteOf(second));
        int inner = Math.min(siteOf(first), siteOf(second));
        return valueIn(blockOf(outer, inner, arms.areAcross(first, second)), ofPairs, outer, inner);
    }

    private static double valueIn(Block block, double[] ofPairs, int outer, int inner) {
        if (!block.byNodes) {
            return ofPairs[nearestPair(block, outer, inner)];
        }
        int columns = block.columns();
        double sum = 0;
        for (int b = 0; b < columns; b++) {
            double column = 0;
            for (int a = 0; a < NODES; a++) {
                column += block.outer.weights[a][outer - block.outer.first] * ofPairs[block.start + a * columns + b];
            }
            sum += column * (columns == 1 ? 1 : block.inner.weights[b][inner - block.inner.first]);
        }
        return sum;
    }

    @Override
    public void addRow(int site, double[] row, double[] ofPairs) {
        visitRow(withinArms, site, block -> {
            int place = site - block.outer.first;
            for (int b = 0; b < NODES && block.byNodes; b++) {
                double sum = block.inner.weigh(b, row);
                for (int a = 0; a < NODES; a++) {
                    ofPairs[block.pair(a, b)] += block.outer.weights[a][place] * sum;
                }
            }
            for (int k = 0, pair = block.pair(place, 0); k < block.exactPairs(place); k++) {
                ofPairs[pair + k] += row[block.inner.first + k];
            }
        });
    }

    @Override
    public void readRow(int site, double[] ofPairs, double[] row) {
        Arrays.fill(row, 0, site, 0);
        visitRow(withinArms, site, block -> {
            int place = site - block.outer.first;
            for (int b = 0; b < NODES && block.byNodes; b++) {
                double sum = 0;
                for (int a = 0; a < NODES; a++) {
                    sum += block.outer.weights[a][place] * ofPairs[block.pair(a, b)];
                }
                block.inner.share(b, sum, row);
            }
            if (!block.byNodes) {
                System.arraycopy(ofPairs, block.pair(place, 0), row, block.inner.first, block.exactPairs(place));
            }
        });
    }

    /** The undivided blocks that have a site in their outer stretch. */
    private static void visitRow(@Nullable Block block, int site, Consumer<Block> visitor) {
        if (block != null && block.parts.length == 0) {
            visitor.accept(block);
        } else if (block != null) {
            visitRow(block.parts[2 * block.outer.half(site)], site, visitor);
            visitRow(block.parts[2 * block.outer.half(site) + 1], site, visitor);
        }
    }

    @Override
    public void average(double[] ofNodes) {
        for (Stretch stretch : withNodes) {
            for (int a = 0; a < NODES; a++) {
                ofNodes[stretch.firstNode + a] = stretch.weigh(a, ofNodes) / stretch.masses[a];
            }
        }
    }

    @Override
    public void spread(double[] ofNodes) {
        for (Stretch stretch : withNodes) {
            for (int a = 0; a < NODES; a++) {
                stretch.share(a, ofNodes[stretch.firstNode + a] / stretch.masses[a], ofNodes);
            }
        }
    }

    /** A block is visited at every separation along the chain, each at up to three places. */
    @Override
    public void visitEverySeparation(double[] ofPairs, Visitor visitor) {
        runs.forEach(run -> visitIfExact(run, ofPairs, visitor));
        for (Block block : farBlocks) {
            for (int line = 0; line < block.outer.length + block.inner.length - 1; line++) {
                visitLine(block, line, ofPairs, visitor);
            }
        }
    }

    private void visitIfExact(Run run, double[] ofPairs, Visitor visitor) {
        for (int pair = run.start(); run.site() < sites() && pair < run.start() + run.length(); pair++) {
            visitor.visit(pair, ofPairs[pair], run.count());
        }
    }

    private void visitLine(Block block, int line, double[] ofPairs, Visitor visitor) {
        int from = Math.max(0, line - block.inner.length + 1);
        int length = Math.min(line + 1, block.outer.length) - from;
        double count = count(block) / (block.outer.equals(block.inner) ? 2 : 1);
        boolean isShort = length <= GAUSS_PLACES.length;
        for (int k = 0; k < Math.min(length, GAUSS_PLACES.length); k++) {
            int row = from + (isShort ? k : (int) (GAUSS_PLACES[k] * length));
            int outer = block.outer.first + row;
            int inner = block.inner.first + (block.across ? line - row : block.inner.length - 1 - line + row);
            visitor.visit(
                    nearestPair(block, outer, inner),
                    valueIn(block, ofPairs, outer, inner),
                    isShort ? count : count * length * GAUSS_WEIGHTS[k]);
        }
    }

    /** Pairs vary smoothly between a block's nodes only while those are far closer than its two stretches. In a globule they are not. */
    @Override
    public OptionalInt stretchLengthNeeded(double[] variances) {
        double needed = Double.POSITIVE_INFINITY;
        for (Block block : farBlocks) {
            double apart = variances[block.pair(NODES / 2, block.columns() / 2)];
            int inner = block.inner.siteOfNode(NODES / 2);
            int bonds = block.outer.siteOfNode(NODES / 2) + (block.across ? inner : -inner);
            for (Stretch stretch : List.of(block.outer, block.inner)) {
                double ratio = stretch.hasNodes() ? spacing(stretch, variances) / apart : 0;
                if (ratio > COARSEST && ratio > COMPACT * stretch.length / (NODES - 1) / bonds) {
                    needed = Math.min(needed, stretch.length * FINE_ENOUGH / ratio);
                }
            }
        }
        return needed < Double.POSITIVE_INFINITY ? OptionalInt.of((int) needed) : OptionalInt.empty();
    }

    /** The mean D between its neighbouring nodes. */
    private double spacing(Stretch stretch, double[] variances) {
        double sum = 0;
        for (int node = 1; node < NODES; node++) {
            sum += valueAt(variances, monomerAt(stretch.siteOfNode(node - 1)), monomerAt(stretch.siteOfNode(node)));
        }
        return sum / (NODES - 1);
    }
}
