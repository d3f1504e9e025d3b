package org.gscsweep.kernel.internal.sampler.moves;

import java.io.Serializable;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.gscsweep.kernel.internal.sampler.energy.Configuration;
import org.gscsweep.kernel.internal.sampler.geometry.RigidMotion;

/** A kind of move, each as likely as its reverse. Its amplitude changes only in {@link #tune}. */
public abstract class Move implements Serializable {
    /** No allowance exceeds this, since a uniform number has 53 bits. */
    static final double LARGEST_ALLOWANCE = 37;

    private static final int TRIES_TO_TUNE = 32;
    private static final double JAMMED = 0.5;
    private static final double LEAST_FREEDOM = 0.003;

    final Configuration configuration;
    final RandomStream random;
    double amplitude;

    private final double widest;
    private final double wantedAcceptance;
    private long tried;
    private long accepted;
    private long triedBefore;

    public Move(
            Configuration configuration,
            RandomStream random,
            double amplitude,
            double widest,
            double wantedAcceptance) {
        this.configuration = configuration;
        this.random = random;
        this.amplitude = amplitude;
        this.widest = widest;
        this.wantedAcceptance = wantedAcceptance;
    }

    /** One attempt, or a batch of cheap ones. */
    public abstract void make();

    /** The share of the work that this kind of move should get, on a scale where all the rotations of a coil together have about 1. */
    abstract double demand();

    /** Whether it changes the lengths of bonds, which hold most of a coil's fluctuations in energy. */
    boolean relaxesBonds() {
        return false;
    }

    /** Near 1 for an amplitude that is large against its natural size, and near 0 for a jammed move, as in a globule. */
    static double freedom(double relativeAmplitude) {
        double squared = relativeAmplitude * relativeAmplitude;
        return squared / (squared + JAMMED * JAMMED) + LEAST_FREEDOM;
    }

    final void attempt(int from, int to, RigidMotion motion, double changeInTerms) {
        count(configuration.tryRigidMove(from, to, motion, changeInTerms, allowance()));
    }

    final void count(boolean wasAccepted) {
        tried++;
        accepted += wasAccepted ? 1 : 0;
    }

    final long attempts() {
        return triedBefore + tried;
    }

    public final void tune() {
        // The window grows, so that the amplitude suits the whole ensemble and not the last few states.
        if (tried >= TRIES_TO_TUNE + triedBefore / 8) {
            amplitude =
                    Math.min(widest, amplitude * Math.exp(2 * ((double) accepted / (double) tried - wantedAcceptance)));
            triedBefore += tried;
            tried = 0;
            accepted = 0;
        }
    }

    final double allowance() {
        return -Math.log(1 - random.nextDouble());
    }

    /** One of three independent numbers, uniform between −1 and 1, in the bits of one draw. */
    static float component(long bits, int axis) {
        return (float) ((((int) (bits >> (21 * axis)) << 11) >> 10) | 1) * 0x1p-21f;
    }
}
