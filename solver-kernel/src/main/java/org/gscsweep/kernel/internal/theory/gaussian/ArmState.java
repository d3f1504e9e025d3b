package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.function.DoubleConsumer;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.Packed;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;

/**
 * The star, reflection and dense representations of an {@link ArmLayout} with f arms: a block A for the arms moving
 * in phase, and a block B, counted f − 1 times, for their moving against each other.
 *
 * <p>The coordinates are the vectors between consecutive sites. Their covariances are all of one size, so variances
 * are sums with little cancellation. Within an arm they have covariance A/f + (1 − 1/f)B, and a pair across arms is
 * further apart than the same sites of one arm by twice the covariance of their positions under B. Without a core, B
 * has one more coordinate in front: the position of site 0.
 */
final class ArmState implements WhitenedState {
    private final ArmLayout layout;
    private final DenseAlgebra algebra;
    private final int length;
    private final int crossSites;
    private final int shift;
    private final double inPhaseShare;
    private final CovarianceBlock inPhase;
    private final CovarianceBlock outOfPhase;

    ArmState(ArmLayout layout, DenseAlgebra algebra) {
        this.layout = layout;
        this.algebra = algebra;
        length = layout.length();
        crossSites = layout.crossSites();
        shift = 1 - layout.sharedSites();
        inPhaseShare = 1.0 / layout.arms();
        inPhase = new CovarianceBlock(length, 1, 0, algebra);
        outOfPhase = new CovarianceBlock(crossSites, layout.arms() - 1, Packed.size(length), algebra);
    }

    @Override
    public PairLayout layout() {
        return layout;
    }

    @Override
    public int dimension() {
        return layout.pairs();
    }

    @Override
    public Definiteness setHarmonic(double[] pairWeights) {
        spreadWeights(pairWeights);
        return inPhase.setHarmonic().isPositive() ? outOfPhase.setHarmonic() : Definiteness.NOT_POSITIVE;
    }

    @Override
    public Definiteness setVariances(double[] variances) {
        splitVariances(variances);
        return inPhase.setCovariance().isPositive() ? outOfPhase.setCovariance() : Definiteness.NOT_POSITIVE;
    }

    /** The inverse of {@link #sumCovariances}. */
    private void splitVariances(double[] variances) {
        double[] a = inPhase.matrix;
        double[] b = outOfPhase.matrix;
        for (int i = 0; i < crossSites; i++) {
            int cross = layout.crossStart() + Packed.size(i);
            for (int j = 0; j <= i; j++) {
                double within = j == i ? 0 : variances[Packed.index(i - shift, j + 1 - shift)];
                b[Packed.index(i, j)] = (variances[cross + j] - within) / 2;
            }
        }
        PathSums.stepsOfPositions(crossSites, b);
        PathSums.stepsOfVariances(length, variances, a);
        mixBlocks(1 / inPhaseShare, 1 - 1 / inPhaseShare);
    }

    @Override
    public void scale(double factor) {
        inPhase.scale(factor);
        outOfPhase.scale(factor);
    }

    @Override
    public void move(double[] step) {
        inPhase.move(step);
        outOfPhase.move(step);
    }

    @Override
    public void undo() {
        inPhase.undo();
        outOfPhase.undo();
    }

    @Override
    public double logDeterminant() {
        // Pinning one of m equal beads, in place of centring them, multiplies the determinant by m.
        int beads = layout.sharedSites() == 1 ? layout.monomers() : layout.sites();
        return inPhase.logDeterminant() + outOfPhase.logDeterminant() - Math.log(beads);
    }

    @Override
    public void variances(double[] out) {
        inPhase.writeCovariance();
        outOfPhase.writeCovariance();
        sumCovariances(out);
    }

    @Override
    public void varianceChange(double[] step, double[] out, Precision precision) {
        inPhase.writeCovarianceChange(step, precision);
        outOfPhase.writeCovarianceChange(step, precision);
        sumCovariances(out);
    }

    @Override
    public void weightedGradient(double[] pairWeights, double[] out, Precision precision) {
        spreadWeights(pairWeights);
        inPhase.readGradient(out, precision);
        outOfPhase.readGradient(out, precision);
    }

    @Override
    public void applyMobility(TrialState mobility, double[] step) {
        inPhase.applyMobility(((ArmState) mobility).inPhase, step);
        outOfPhase.applyMobility(((ArmState) mobility).outOfPhase, step);
    }

    @Override
    public Relaxation relaxation(TrialState mobility) {
        DoubleConsumer dampInPhase = inPhase.damping(((ArmState) mobility).inPhase);
        DoubleConsumer dampOutOfPhase = outOfPhase.damping(((ArmState) mobility).outOfPhase);
        return (duration, change) -> {
            splitVariances(change);
            dampInPhase.accept(duration);
            dampOutOfPhase.accept(duration);
            sumCovariances(change);
        };
    }

    @Override
    public Preconditioner preconditioner(double relativeRigidity) {
        return relativeRigidity > 0 && layout.arms() == 1 ? inPhase.rigidBonds(relativeRigidity) : Preconditioner.NONE;
    }

    @Override
    public TrialState sibling() {
        return new ArmState(layout, algebra);
    }

    @Override
    public void addIdentity(double factor, double[] step) {
        inPhase.addIdentity(factor, step);
        outOfPhase.addIdentity(factor, step);
    }

    @Override
    public double largestEntry(double[] step) {
        return Math.max(inPhase.largestEntry(step), outOfPhase.largestEntry(step));
    }

    private void sumCovariances(double[] variances) {
        double[] a = inPhase.matrix;
        double[] b = outOfPhase.matrix;
        mixBlocks(inPhaseShare, 1 - inPhaseShare);
        PathSums.toVariances(length, a, variances);
        PathSums.toPositions(crossSites, b);
        for (int i = 0; i < crossSites; i++) {
            int row = Packed.size(i);
            int cross = layout.crossStart() + row;
            int within = Packed.index(i - shift, 1 - shift);
            for (int j = 0; j < i; j++) {
                variances[cross + j] = variances[within + j] + 2 * b[row + j];
            }
            variances[cross + i] = 2 * b[row + i];
        }
    }

    /** Replaces the matrix of A by a combination of itself and the matching part of B's. */
    private void mixBlocks(double ofInPhase, double ofOutOfPhase) {
        double[] a = inPhase.matrix;
        double[] b = outOfPhase.matrix;
        for (int i = 0; i < length && crossSites > 0; i++) {
            int row = Packed.size(i);
            int other = Packed.index(i + shift, shift);
            for (int j = 0; j <= i; j++) {
                a[row + j] = ofInPhase * a[row + j] + ofOutOfPhase * b[other + j];
            }
        }
    }

    /** The transpose of {@link #sumCovariances}. */
    private void spreadWeights(double[] weights) {
        double[] a = inPhase.matrix;
        double[] b = outOfPhase.matrix;
        for (int i = 0; i < crossSites; i++) {
            int row = Packed.size(i);
            int cross = layout.crossStart() + row;
            int within = Packed.index(i - shift, 1 - shift);
            for (int j = 0; j < i; j++) {
                weights[within + j] += weights[cross + j];
            }
            System.arraycopy(weights, cross, b, row, i);
            b[row + i] = 2 * weights[cross + i];
        }
        PathSums.fromPositions(crossSites, b);
        PathSums.fromVariances(length, weights, a);
        if (crossSites > 0) {
            for (int i = 0; i < length; i++) {
                int row = Packed.size(i);
                int other = Packed.index(i + shift, shift);
                for (int j = 0; j <= i; j++) {
                    b[other + j] += (1 - inPhaseShare) * a[row + j];
                    a[row + j] *= inPhaseShare;
                }
            }
        }
    }
}
