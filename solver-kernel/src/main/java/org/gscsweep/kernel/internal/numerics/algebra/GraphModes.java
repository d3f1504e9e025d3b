package org.gscsweep.kernel.internal.numerics.algebra;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.gscsweep.kernel.model.Topology;

/** The slowest Rouse modes of a graph: eigenvectors of its Laplacian, without the uniform one. */
public final class GraphModes {
    private GraphModes() {}

    /** At most {@code count} vectors over the monomers, slowest first and of equal norm. */
    public static List<double[]> slowest(Topology topology, int count) {
        int n = topology.size();
        IntStream modes = IntStream.rangeClosed(1, Math.min(count, n - 1));
        return switch (topology.shape()) {
            case CHAIN -> modes.mapToObj(k -> wave(n, Math.PI * k / n, 0)).toList();
            case RING ->
                modes.mapToObj(k -> wave(n, 2 * Math.PI * Math.floorDiv(k + 1, 2) / n, k % 2 * Math.PI / 2))
                        .toList();
            case STAR, GENERAL -> eigenvectors(topology, count);
        };
    }

    private static double[] wave(int n, double frequency, double phase) {
        return IntStream.range(0, n)
                .mapToDouble(i -> Math.cos(frequency * (i + 0.5) + phase))
                .toArray();
    }

    private static List<double[]> eigenvectors(Topology topology, int count) {
        int n = topology.size();
        DMatrixRMaj laplacian = new DMatrixRMaj(n, n);
        for (int i = 0; i < n; i++) {
            laplacian.set(i, i, topology.degree(i));
            for (int k = 0; k < topology.degree(i); k++) {
                laplacian.set(i, topology.neighbour(i, k), -1);
            }
        }
        var decomposition = DecompositionFactory_DDRM.eig(n, true, true);
        if (!decomposition.decompose(laplacian)) {
            throw new ArithmeticException("the modes of the graph could not be found");
        }
        return IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> decomposition.getEigenvalue(k).real))
                .skip(1)
                .limit(count)
                .map(k -> decomposition.getEigenVector(k).data)
                .toList();
    }
}
