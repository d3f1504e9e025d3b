package org.gscsweep.kernel.internal.theory.gaussian;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.numerics.algebra.Definiteness;
import org.gscsweep.kernel.internal.numerics.algebra.Precision;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.jspecify.annotations.Nullable;

/**
 * The state of a {@link BlockLayout}: the Boltzmann distribution of one spring for each pair class. Every minimum of a free
 * energy of those classes is of this kind, so nothing is lost. Its two networks are the blocks A and B of {@link ArmState}.
 *
 * <p>Whitened coordinates would be dense. A step is therefore held twice over: as the weights w whose gradient it is, and then as
 * the change of each D. The product of two steps is one's weights times the other's changes.
 */
final class SpringState implements TrialState {
    private static final double ENTROPY_PER_LOG = 1.5;

    // A step s multiplies a mode's variance by 1/(1 − s), so it must stay well short of 1.
    private static final double LONGEST_STEP = 0.5;

    private static final double SIZE_SLACK = 1.02;
    private static final int MOST_CORRECTIONS = 8;

    private final BlockLayout layout;
    private final int pairs;
    private final int arms;

    /** What B adds to the number of a site. Its node 0 is the core, or the centre of a chain that has none. */
    private final int shift;

    private final SpringNetwork inPhase;

    /** Has an edge for each pair class, and then one from node 0 to each site. */
    private final @Nullable SpringNetwork outOfPhase;

    // The two sites of each pair across arms.
    private final int[] crossOuter;
    private final int[] crossInner;

    private final double[] ofInPhase;
    private final double[] ofOutOfPhase;
    private final double[] work;
    private final double[] variances;
    private final double[] sizeWeights;
    private double[] springs;
    private double[] previous;
    private boolean isBound;
    private boolean isSolved;

    SpringState(BlockLayout layout) {
        this.layout = layout;
        pairs = layout.pairs();
        arms = layout.arms().arms();
        shift = 1 - layout.arms().sharedSites();
        int[] outer = new int[pairs];
        int[] inner = new int[pairs];
        for (PairLayout.Run run : layout.runs()) {
            for (int k = 0; k < run.length(); k++) {
                int site = layout.siteAt(run.site());
                int partner = layout.siteAt(run.partner() + k);
                outer[run.start() + k] = Math.max(site, partner);
                inner[run.start() + k] = Math.min(site, partner);
            }
        }
        crossOuter = Arrays.copyOfRange(outer, layout.crossStart(), pairs);
        crossInner = Arrays.copyOfRange(inner, layout.crossStart(), pairs);
        inPhase = new SpringNetwork(layout.sites(), outer, inner);
        outOfPhase = arms == 1 ? null : tiedToTheCentre(outer, inner);
        ofInPhase = new double[pairs];
        ofOutOfPhase = new double[arms == 1 ? 0 : pairs + layout.sites()];
        work = new double[Math.max(inPhase.workLength(), outOfPhase == null ? 0 : outOfPhase.workLength())];
        variances = new double[pairs];
        sizeWeights = new double[pairs];
        layout.sizeWeights(sizeWeights);
        springs = new double[pairs];
        previous = new double[pairs];
    }

    private SpringNetwork tiedToTheCentre(int[] outer, int[] inner) {
        int[] later = new int[pairs + layout.sites()];
        int[] earlier = new int[later.length];
        Arrays.setAll(later, edge -> (edge < pairs ? outer[edge] : edge - pairs) + shift);
        Arrays.setAll(earlier, edge -> edge < pairs ? inner[edge] + shift : 0);
        return new SpringNetwork(layout.sites() + shift, later, earlier);
    }

    /** The transpose of {@link #combine}, times a factor, for one copy of each block. */
    private void distribute(double factor, double[] weights) {
        for (int pair = 0; pair < pairs; pair++) {
            ofInPhase[pair] = factor / arms * weights[pair];
        }
        if (outOfPhase == null) {
            return;
        }
        System.arraycopy(ofInPhase, 0, ofOutOfPhase, 0, pairs);
        Arrays.fill(ofOutOfPhase, pairs, ofOutOfPhase.length, 0);
        for (int k = 0, pair = layout.crossStart(); pair < pairs; k++, pair++) {
            double weight = factor * weights[pair] / (arms - 1);
            ofOutOfPhase[pair] = -weight / arms;
            ofOutOfPhase[pairs + crossOuter[k]] += weight;
            ofOutOfPhase[pairs + crossInner[k]] += weight;
        }
    }

    /** Each D from those of the networks' edges. */
    private void combine(double[] out, int offset) {
        if (outOfPhase == null) {
            System.arraycopy(ofInPhase, 0, out, offset, pairs);
            return;
        }
        double share = 1.0 / arms;
        for (int pair = 0; pair < pairs; pair++) {
            out[offset + pair] = share * ofInPhase[pair] + (1 - share) * ofOutOfPhase[pair];
        }
        for (int k = 0, pair = layout.crossStart(); pair < pairs; k++, pair++) {
            out[offset + pair] +=
                    ofOutOfPhase[pairs + crossOuter[k]] + ofOutOfPhase[pairs + crossInner[k]] - ofOutOfPhase[pair];
        }
    }

    /** Whether the springs bind. */
    private boolean solve() {
        if (!isSolved) {
            isSolved = true;
            distribute(1, springs);
            isBound = inPhase.setSprings(ofInPhase).isPositive()
                    && (outOfPhase == null
                            || outOfPhase.setSprings(ofOutOfPhase).isPositive());
            if (isBound) {
                inPhase.variances(ofInPhase);
                if (outOfPhase != null) {
                    outOfPhase.variances(ofOutOfPhase);
                }
                combine(variances, 0);
            }
        }
        return isBound;
    }

    @Override
    public PairLayout layout() {
        return layout;
    }

    @Override
    public int dimension() {
        return 2 * pairs;
    }

    @Override
    public Definiteness setHarmonic(double[] pairWeights) {
        System.arraycopy(pairWeights, 0, springs, 0, pairs);
        isSolved = false;
        return solve() ? Definiteness.POSITIVE : Definiteness.NOT_POSITIVE;
    }

    @Override
    public Optional<double[]> springs() {
        return Optional.of(springs.clone());
    }

    /** The springs that give them are not known. */
    @Override
    public Definiteness setVariances(double[] pairVariances) {
        return Definiteness.NOT_POSITIVE;
    }

    @Override
    public void scale(double factor) {
        Vectors.scale(1 / factor, springs, springs);
        isSolved = false;
    }

    @Override
    public double safeShare(double[] step) {
        double largest = LONGEST_STEP;
        for (int pair = 0; pair < pairs; pair++) {
            if (step[pairs + pair] > largest * variances[pair]) {
                largest = step[pairs + pair] / variances[pair];
            }
        }
        return LONGEST_STEP / largest;
    }

    @Override
    public void move(double[] step) {
        solve();
        double size = Vectors.dot(sizeWeights, variances);
        double growth = 0;
        for (int pair = 0; pair < pairs; pair++) {
            previous[pair] = springs[pair] - ENTROPY_PER_LOG * step[pair];
            growth += sizeWeights[pair] * step[pairs + pair];
        }
        undo();
        holdSize(size * Math.exp(growth / size));
    }

    /**
     * The slowest mode of a stretched chain has almost no stiffness left, so a step's second order can double its size or unbind
     * it. A weak trap takes that back, and 1/R_g² is nearly linear in its strength.
     */
    private void holdSize(double intended) {
        double trap = ENTROPY_PER_LOG / intended;
        for (int round = 0; round < MOST_CORRECTIONS; round++) {
            double ratio = solve() ? intended / Vectors.dot(sizeWeights, variances) : 0;
            if (ratio > 1 / SIZE_SLACK && (round == 0 || ratio < SIZE_SLACK)) {
                return;
            }
            Vectors.addScaled(ratio == 0 ? trap * (1 << round) : trap * (1 - ratio), sizeWeights, springs);
            isSolved = false;
        }
    }

    @Override
    public void undo() {
        double[] other = previous;
        previous = springs;
        springs = other;
        isSolved = false;
    }

    @Override
    public double logDeterminant() {
        if (!solve()) {
            return Double.NaN;
        }
        return inPhase.logDeterminant()
                + (outOfPhase == null ? 0 : (arms - 1) * outOfPhase.logDeterminant())
                - Math.log(shift == 0 ? layout.monomers() : layout.sites());
    }

    /** Those of the last state that was bound. */
    @Override
    public void variances(double[] out) {
        solve();
        System.arraycopy(variances, 0, out, 0, pairs);
    }

    @Override
    public void varianceChange(double[] step, double[] out, Precision precision) {
        System.arraycopy(step, pairs, out, 0, pairs);
    }

    @Override
    public void weightedGradient(double[] pairWeights, double[] out, Precision precision) {
        solve();
        distribute(-ENTROPY_PER_LOG, pairWeights);
        inPhase.varianceChange(ofInPhase, work);
        if (outOfPhase != null) {
            outOfPhase.varianceChange(ofOutOfPhase, work);
        }
        System.arraycopy(pairWeights, 0, out, 0, pairs);
        combine(out, pairs);
    }

    @Override
    public double dot(double[] first, double[] second) {
        double even = 0;
        double odd = pairs % 2 == 0 ? 0 : first[pairs - 1] * second[2 * pairs - 1];
        for (int pair = 0; pair + 1 < pairs; pair += 2) {
            even += first[pair] * second[pairs + pair];
            odd += first[pair + 1] * second[pairs + pair + 1];
        }
        return even + odd;
    }

    @Override
    public void randomStep(RandomStream random, double[] out) {
        double[] weights = new double[pairs];
        Arrays.setAll(weights, pair -> random.nextDouble(-1, 1) / variances[pair]);
        weightedGradient(weights, out, Precision.DOUBLE);
    }

    @Override
    public void addIdentity(double factor, double[] step) {
        for (int pair = 0; pair < pairs; pair++) {
            step[pair] += factor / ENTROPY_PER_LOG * springs[pair];
            step[pairs + pair] += factor * variances[pair];
        }
    }

    /** The largest relative change of a D stands in for it. */
    @Override
    public double largestEntry(double[] step) {
        return IntStream.range(0, pairs)
                .mapToDouble(pair -> Math.abs(step[pairs + pair] / variances[pair]))
                .max()
                .orElseThrow();
    }

    /** One coordinate of each monomer. */
    double[] draw(Random random) {
        double[] mean = inPhase.draw(random);
        double[][] apart = new double[arms][];
        double[] common = new double[layout.sites() + shift];
        for (int arm = 0; arm < arms; arm++) {
            apart[arm] = outOfPhase == null ? new double[common.length] : outOfPhase.draw(random);
            Vectors.addScaled(1.0 / arms, apart[arm], common);
        }
        double[] positions = new double[layout.monomers()];
        Arrays.setAll(positions, monomer -> {
            int site = layout.siteOf(monomer);
            return mean[site] / Math.sqrt(arms)
                    + apart[layout.arms().armOf(monomer)][site + shift]
                    - common[site + shift];
        });
        return positions;
    }
}
