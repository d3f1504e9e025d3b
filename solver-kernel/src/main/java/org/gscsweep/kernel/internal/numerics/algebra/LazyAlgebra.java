package org.gscsweep.kernel.internal.numerics.algebra;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Opens a back end at its first use, since most rings need none and loading one takes longer than solving them. */
public final class LazyAlgebra implements DenseAlgebra {
    private final Supplier<DenseAlgebra> opener;
    private @Nullable DenseAlgebra opened;

    public LazyAlgebra(Supplier<DenseAlgebra> opener) {
        this.opener = opener;
    }

    private DenseAlgebra algebra() {
        if (opened == null) {
            opened = opener.get();
        }
        return opened;
    }

    @Override
    public Definiteness cholesky(int n, double[] s) {
        return algebra().cholesky(n, s);
    }

    @Override
    public void invert(int n, double[] l) {
        algebra().invert(n, l);
    }

    @Override
    public void multiply(int n, double[] l, double[] m, double[] out) {
        algebra().multiply(n, l, m, out);
    }

    @Override
    public void gram(int n, double[] l, double[] out) {
        algebra().gram(n, l, out);
    }

    @Override
    public void anticommutator(int n, double[] s, double[] t, double[] out) {
        algebra().anticommutator(n, s, t, out);
    }

    @Override
    public void congruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        algebra().congruence(n, l, s, out, precision);
    }

    @Override
    public void transposedCongruence(int n, double[] l, double[] s, double[] out, Precision precision) {
        algebra().transposedCongruence(n, l, s, out, precision);
    }

    @Override
    public Optional<RoughFactor> compress(int n, double[] l) {
        return algebra().compress(n, l);
    }

    @Override
    public void transform(int n, double[] t, double[] s, double[] out) {
        algebra().transform(n, t, s, out);
    }

    @Override
    public void close() {
        if (opened != null) {
            opened.close();
        }
    }
}
