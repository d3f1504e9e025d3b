package org.gscsweep.kernel.internal.numerics.algebra;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.gscsweep.kernel.internal.numerics.cache.NativeFolder;

/** Loads OpenBLAS once for the JVM, on one thread, and checks that it computes correctly on this processor. */
public final class OpenBlasLibrary {
    private static final String FOLDER_KEY = "org.bytedeco.javacpp.cachedir";
    private static final int CHECK_SIZE = 67;
    private static final Optional<String> PROBLEM = load();

    private OpenBlasLibrary() {}

    /** Why OpenBLAS cannot be used, if it cannot. */
    public static Optional<String> problem() {
        return PROBLEM;
    }

    private static Optional<String> load() {
        try {
            NativeFolder.assignTo(FOLDER_KEY);
            // The LAPACK binding would load a second copy of the library, with threads of its own.
            openblas_nolapack.blas_set_num_threads(1);
            return multipliesCorrectly()
                    ? Optional.empty()
                    : Optional.of("OpenBLAS gave a wrong product on this processor; try OPENBLAS_CORETYPE=Haswell");
        } catch (IOException | LinkageError | RuntimeException e) {
            return Optional.of("OpenBLAS did not load (" + e + "); build with -Dnative.platform= set to this machine's"
                    + " platform, or set -D" + FOLDER_KEY + " to a private directory that may hold executables");
        }
    }

    /** With L all ones and S the identity, entry (i, j) of L S Lᵀ is exactly j + 1. */
    private static boolean multipliesCorrectly() {
        double[] ones = new double[Packed.size(CHECK_SIZE)];
        Arrays.fill(ones, 1);
        try (DenseAlgebra algebra = new OpenBlasAlgebra()) {
            for (Precision precision : List.of(Precision.DOUBLE, Precision.SINGLE)) {
                double[] matrix = new double[ones.length];
                for (int i = 0; i < CHECK_SIZE; i++) {
                    matrix[Packed.index(i, i)] = 1;
                }
                algebra.congruence(CHECK_SIZE, ones, matrix, matrix, precision);
                for (int i = 0; i < CHECK_SIZE; i++) {
                    for (int j = 0; j <= i; j++) {
                        if (matrix[Packed.index(i, j)] != j + 1) {
                            return false;
                        }
                    }
                }
            }
        }
        return true;
    }
}
