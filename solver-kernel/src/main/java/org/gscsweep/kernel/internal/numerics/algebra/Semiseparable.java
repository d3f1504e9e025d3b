package org.gscsweep.kernel.internal.numerics.algebra;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A triangular factor whose parts below the diagonal have low rank, as a chain's have: distant stretches feel each other
 * only through a few smooth modes. A product sweeps over the blocks and carries those modes along, in O(n²) operations.
 */
final class Semiseparable implements RoughFactor {
    private static final int BLOCK = 32;
    // What one block may leave out, over the least diagonal entry.
    private static final double TOLERANCE = 1e-3;

    /**
     * Its matrix takes the {@code before} modes that reach it and its own rows, to its rows of the product and the
     * {@code after} modes that leave it. The workspace holds that matrix from row {@code top} of the factor.
     */
    private record Block(int start, int end, int before, int after, int top, FloatBuffer matrix) {
        int size() {
            return end - start;
        }
    }

    private final int n;
    private final List<Block> blocks;
    private final Supplier<FloatWorkspace> workspace;

    private Semiseparable(int n, List<Block> blocks, Supplier<FloatWorkspace> workspace) {
        this.n = n;
        this.blocks = blocks;
        this.workspace = workspace;
    }

    /** Empty if the rank is too high to pay. */
    static Optional<RoughFactor> of(double[] l, DoubleWorkspace doubles, Supplier<FloatWorkspace> floats) {
        int n = doubles.n;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < n; i++) {
            least = Math.min(least, l[Packed.index(i, i)]);
        }
        doubles.loadFactor(l);
        List<Block> blocks = new ArrayList<>();
        for (int start = 0, before = 0, top = 0; start < n; start += BLOCK) {
            int end = Math.min(n, start + BLOCK);
            // The columns just before the block have been replaced by the amounts of the modes.
            int first = start - before;
            int width = end - first;
            double[][] modes = end == n
                    ? new double[0][]
                    : leadingModes(doubles.gramBelow(first, end), Math.pow(TOLERANCE * least, 2), n - end);
            if (modes.length > BLOCK) {
                return Optional.empty();
            }
            float[] matrix = new float[(end - start + modes.length) * width];
            for (int i = start; i < end; i++) {
                for (int j = first; j <= i; j++) {
                    matrix[(i - start) * width + j - first] = FloatWorkspace.narrowed(doubles.factorAt(i, j));
                }
            }
            for (int k = 0; k < modes.length; k++) {
                for (int j = 0; j < width; j++) {
                    matrix[(end - start + k) * width + j] = FloatWorkspace.narrowed(modes[k][j]);
                }
            }
            doubles.projectBelow(first, end, modes);
            blocks.add(new Block(start, end, before, modes.length, top, FloatBuffer.wrap(matrix)));
            top += end - start + modes.length;
            before = modes.length;
        }
        return Optional.of(new Semiseparable(n, blocks, floats));
    }

    /** Orthonormal rows that leave at most this much of a Gram matrix's trace, from its pivoted Cholesky factor. */
    private static double[][] leadingModes(double[][] gram, double allowed, int most) {
        int width = gram.length;
        double[] left = new double[width];
        for (int j = 0; j < width; j++) {
            left[j] = gram[j][j];
        }
        List<double[]> columns = new ArrayList<>();
        while (columns.size() < Math.min(most, width)) {
            int pivot = 0;
            double trace = 0;
            for (int j = 0; j < width; j++) {
                trace += left[j];
                pivot = left[j] > left[pivot] ? j : pivot;
            }
            if (trace <= allowed) {
                break;
            }
            double[] column = gram[pivot].clone();
            for (double[] earlier : columns) {
                Vectors.addScaled(-earlier[pivot], earlier, column);
            }
            Vectors.scale(1 / Math.sqrt(left[pivot]), column, column);
            for (int j = 0; j < width; j++) {
                left[j] -= column[j] * column[j];
            }
            columns.add(column);
        }
        if (columns.isEmpty()) {
            // Spares BLAS the products over an empty range.
            columns.add(new double[width]);
            columns.get(0)[0] = 1;
        }
        double[][] modes = columns.toArray(double[][]::new);
        for (int k = 0; k < modes.length; k++) {
            for (int m = 0; m < k; m++) {
                Vectors.addScaled(-Vectors.dot(modes[m], modes[k]), modes[m], modes[k]);
            }
            Vectors.scale(1 / Vectors.norm(modes[k]), modes[k], modes[k]);
        }
        return modes;
    }

    // With S = T + Tᵀ for a lower T, both products go from the work matrix to the spare one behind it, and back. The
    // modes that leave a block are copied next to the following one, over what has been used.

    @Override
    public void congruence(double[] s) {
        FloatWorkspace w = load(s);
        for (Block b : blocks) {
            int first = b.start - b.before;
            w.factorTimesWork(
                    b.size() + b.after, b.end, b.end - first, w.at(b.top, 0), w.at(first, 0), w.at(n + b.start, 0));
            w.copyWork(b.after, b.end, w.at(n + b.end, 0), w.at(b.end - b.after, 0));
        }
        for (Block b : blocks) {
            int first = b.start - b.before;
            int columns = b.size() + b.after;
            w.workTimesFactorTransposed(b.start, columns, b.before, w.at(n, first), w.at(b.top, 0), w.at(0, b.start));
            w.workTimesFactorTransposed(
                    n - b.start,
                    columns,
                    b.end - first,
                    w.at(n + b.start, first),
                    w.at(b.top, 0),
                    w.at(b.start, b.start));
            w.copyWork(n, b.after, w.at(0, b.end), w.at(n, b.end - b.after));
        }
        w.storeSumWithTranspose(s);
    }

    @Override
    public void transposedCongruence(double[] s) {
        FloatWorkspace w = load(s);
        for (int k = blocks.size() - 1; k >= 0; k--) {
            Block b = blocks.get(k);
            int first = b.start - b.before;
            int rows = n - b.start;
            w.workTimesFactor(
                    rows,
                    b.end - first,
                    b.size() + b.after,
                    w.at(b.start, b.start),
                    w.at(b.top, 0),
                    w.at(n + b.start, first));
            w.copyWork(rows, b.before, w.at(n + b.start, first), w.at(b.start, b.start));
        }
        for (int k = blocks.size() - 1; k >= 0; k--) {
            Block b = blocks.get(k);
            int first = b.start - b.before;
            int rows = b.end - first;
            w.factorTransposedTimesWork(
                    rows, b.end, b.size() + b.after, w.at(b.top, 0), w.at(n + b.start, 0), w.at(first, 0));
            w.factorTransposedTimesWork(
                    rows, n - b.end, b.after, w.at(b.top + b.size(), 0), w.at(n + b.end, b.end), w.at(first, b.end));
            w.copyWork(b.before, n, w.at(first, 0), w.at(n + b.start, 0));
        }
        w.storeSumWithTranspose(s);
    }

    private FloatWorkspace load(double[] s) {
        FloatWorkspace w = workspace.get();
        for (Block b : blocks) {
            w.loadFactorRows(b.top, b.before + b.size(), b.matrix);
        }
        w.loadWork(s, 0.5);
        return w;
    }
}
