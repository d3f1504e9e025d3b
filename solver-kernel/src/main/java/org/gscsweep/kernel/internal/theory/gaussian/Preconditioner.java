package org.gscsweep.kernel.internal.theory.gaussian;

/** An approximate inverse of the Hessian, relative to the entropy's: the identity plus a correction of low rank. */
public interface Preconditioner {
    Preconditioner NONE = new Preconditioner() {
        @Override
        public double correct(double[] residual) {
            return 0;
        }

        @Override
        public void addCorrection(double factor, double[] step) {}
    };

    /** Works out the correction of a residual, and returns the product of the two. */
    double correct(double[] residual);

    /** Adds a multiple of the last correction. */
    void addCorrection(double factor, double[] step);
}
