package org.gscsweep.kernel.internal.correction;

import java.util.Arrays;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.SecondVirial;
import org.gscsweep.kernel.internal.learnt.ChainFeatures;
import org.gscsweep.kernel.internal.learnt.Committee;
import org.gscsweep.kernel.internal.learnt.Example;
import org.gscsweep.kernel.internal.numerics.pair.BoundedCache;
import org.gscsweep.kernel.model.Protein;

/** Asks the networks of two disordered proteins in one solvent. Each chain is read once, however many partners it has. */
public final class PairNetworks {
    public static final String PAIRS = "pairs";
    public static final String CONTACTS = "contacts";
    /** B₀ over {@link #volume}: the median of the pairs that bind in lab/data/pairs-more. */
    public static final double REPULSION = 12.3;

    // The data of the tightest pairs are too noisy to show the networks their own misses, so this share of a negative
    // answer is added to its error.
    private static final double ERROR_OF_BINDING = 0.02;

    // That is about 50 MB, or 4,000 chains of 100 residues.
    private static final int NODES_KEPT = 100_000;
    private static final BoundedCache<Example, Committee.Reading> READINGS = new BoundedCache<>(
            NODES_KEPT,
            chain -> chain.nodes().rows(),
            chain -> Committee.forTask(PAIRS).reading(chain));

    private final Protein one;
    private final Protein other;
    private final double volume;
    // Its values are asinh(B₂/volume), and the logarithm of how deep the bound states are.
    private final Committee.Answer answer;

    public PairNetworks(Protein one, Protein other) {
        this.one = one;
        this.other = other;
        volume = volume(one, other);
        answer = Committee.forTask(PAIRS)
                .answer(READINGS.get(ChainFeatures.exampleOf(one)), READINGS.get(ChainFeatures.exampleOf(other)));
    }

    /** R_g³ of typical chains of these lengths. */
    public static double volume(Protein one, Protein other) {
        return Math.pow(ChainFeatures.typicalSize(one) * ChainFeatures.typicalSize(other), 0.75);
    }

    /** asinh(B₂/volume). */
    public double reduced() {
        return answer.values[0];
    }

    /** One standard error of that. */
    public double error() {
        return Math.hypot(answer.error, ERROR_OF_BINDING * Math.min(0, reduced()));
    }

    public SecondVirial secondVirial() {
        return new SecondVirial(
                new Estimate(volume * Math.sinh(answer.values[0]), volume * Math.cosh(answer.values[0]) * error()),
                REPULSION * volume);
    }

    /** What the network of contacts is told of either chain. */
    public Example byResidue(Protein chain) {
        return ChainFeatures.byResidue(chain, BeadFeatures.signedLog(answer.values[0]), answer.values[1]);
    }

    /** For each residue of the one and each of the other, the probability that they touch, given that some two do. */
    public double[][] contacts() {
        Committee committee = Committee.forTask(CONTACTS);
        Committee.Reading first = committee.reading(byResidue(one));
        Committee.Reading second = committee.reading(byResidue(other));
        double count = Math.max(1, Math.exp(committee.answer(first, second).values[0]));
        double[][] map = committee.shares(first, second);
        for (double[] row : map) {
            Arrays.setAll(row, j -> Math.min(1, count * row[j]));
        }
        return map;
    }
}
