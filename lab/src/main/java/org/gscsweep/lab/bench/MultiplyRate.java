package org.gscsweep.lab.bench;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import java.lang.reflect.Proxy;
import java.util.Optional;
import java.util.SplittableRandom;
import org.bytedeco.javacpp.DoublePointer;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.OpenBlasAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.minimise.StoppingRule;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** The share of the machine's matrix-multiply rate that a whole dense solve reaches. */
final class MultiplyRate {
    private static final int SIZE = 1200;
    private static final int MONOMERS = 2000;

    private double operations;
    private double algebraSeconds;

    private MultiplyRate() {}

    static void measure(Readings readings) {
        Backend.OPENBLAS.problem().ifPresent(problem -> {
            throw new IllegalStateException(problem);
        });
        double peak = multiplyRate();
        readings.add("dgemm n=" + SIZE, "rate", peak / 1e9, "GFLOP/s");
        new MultiplyRate().solve(500);
        MultiplyRate counted = new MultiplyRate();
        double seconds = Stopwatch.once(() -> counted.solve(MONOMERS));
        double rate = counted.operations / seconds;
        readings.add("dense n=" + MONOMERS, "rate", rate / 1e9, "GFLOP/s", "dgemm", rate / peak);
        readings.add(
                "dense n=" + MONOMERS,
                "time in algebra",
                counted.algebraSeconds,
                "s",
                "whole solve",
                counted.algebraSeconds / seconds);
    }

    private static double multiplyRate() {
        double[] values = new SplittableRandom(1).doubles(SIZE * SIZE).toArray();
        try (DoublePointer a = new DoublePointer(values);
                DoublePointer product = new DoublePointer(values)) {
            return 2
                    * Math.pow(SIZE, 3)
                    / Stopwatch.median(1, () -> {
                        cblas_dgemm(
                                CblasRowMajor,
                                CblasNoTrans,
                                CblasNoTrans,
                                SIZE,
                                SIZE,
                                SIZE,
                                1,
                                a,
                                SIZE,
                                a,
                                SIZE,
                                0,
                                product,
                                SIZE);
                        return product.get(0);
                    });
        }
    }

    private double solve(int monomers) {
        Polymer polymer = (Polymer)
                KernelBenchmarks.point(KernelBenchmarks.charged(monomers)).polymer();
        try (DenseAlgebra algebra = counting(new OpenBlasAlgebra())) {
            TrialState state = TrialState.dense(polymer.topology(), algebra);
            return Problem.gsc(polymer)
                    .search(state, algebra, StoppingRule.DEFAULT, () -> {})
                    .run(Search.SINGLE)
                    .energySlope()
                    .get()
                    .orElseThrow();
        }
    }

    /** Counts the fewest operations that each call needs, and those not in double precision at half. Compresses nothing. */
    private DenseAlgebra counting(DenseAlgebra algebra) {
        return (DenseAlgebra) Proxy.newProxyInstance(
                DenseAlgebra.class.getClassLoader(),
                new Class<?>[] {DenseAlgebra.class},
                (proxy, method, arguments) -> {
                    if (method.getReturnType() == Optional.class) {
                        return Optional.empty();
                    }
                    if (arguments != null) {
                        Object last = arguments[arguments.length - 1];
                        double share = last instanceof Precision ? (last == Precision.DOUBLE ? 1 : 0.5) : 1.0 / 3;
                        operations += share * Math.pow((Integer) arguments[0], 3);
                    }
                    long start = System.nanoTime();
                    Object result = method.invoke(algebra, arguments);
                    algebraSeconds += (System.nanoTime() - start) / 1e9;
                    return result;
                });
    }
}
