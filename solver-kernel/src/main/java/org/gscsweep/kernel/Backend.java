package org.gscsweep.kernel;

import java.util.Optional;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.OpenBlasAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.OpenBlasLibrary;

/** What does the dense algebra. Rings need none. */
public enum Backend {
    /** Native and tuned. */
    OPENBLAS,
    /** Pure Java, for any machine. */
    EJML;

    /** OpenBLAS where it works, otherwise EJML. */
    public static Backend fastest() {
        return OPENBLAS.problem().isEmpty() ? OPENBLAS : EJML;
    }

    /** Why this back end cannot run here, and what would help; empty if it can. The first call may load a library. */
    public Optional<String> problem() {
        return this == OPENBLAS ? OpenBlasLibrary.problem() : Optional.empty();
    }

    DenseAlgebra open() {
        problem().ifPresent(reason -> {
            throw new IllegalStateException(reason);
        });
        return this == OPENBLAS ? new OpenBlasAlgebra() : new EjmlAlgebra();
    }
}
