package org.gscsweep.kernel.internal.numerics.random;

import java.io.Serializable;
import java.util.random.RandomGenerator;

/**
 * Random numbers that follow from a seed and a counter, so that a stream can be saved and resumed. It is SplitMix64, of Steele, Lea
 * and Flood (OOPSLA 2014): the n-th number is a hash of seed + n·stride. One thread may use it at a time.
 */
public final class RandomStream implements RandomGenerator, Serializable {
    /**
     * The whole state of a stream.
     *
     * @param stride an odd number, which tells apart the streams that were split from one seed
     * @param drawn how many numbers the stream has given
     */
    public record Position(long seed, long stride, long drawn) {}

    // This is 2⁶⁴ over the golden ratio.
    private static final long FIRST_STRIDE = 0x9e3779b97f4a7c15L;
    // A stride whose bits change less often than this hashes poorly.
    private static final int FEWEST_BIT_CHANGES = 24;

    private final long seed;
    private final long stride;
    private long drawn;

    public RandomStream(long seed) {
        this(new Position(seed, FIRST_STRIDE, 0));
    }

    public RandomStream(Position saved) {
        seed = saved.seed;
        stride = saved.stride;
        drawn = saved.drawn;
    }

    public Position position() {
        return new Position(seed, stride, drawn);
    }

    /** Starts a stream that is independent of this one. It uses up two of this one's numbers. */
    public RandomStream split() {
        long otherSeed = nextLong();
        long bits = stir(stir(advance(), 33, 0xff51afd7ed558ccdL), 33, 0xc4ceb9fe1a85ec53L);
        long odd = stir(bits, 33, 1) | 1;
        boolean isVaried = Long.bitCount(odd ^ (odd >>> 1)) >= FEWEST_BIT_CHANGES;
        return new RandomStream(new Position(otherSeed, isVaried ? odd : odd ^ 0xaaaaaaaaaaaaaaaaL, 0));
    }

    @Override
    public long nextLong() {
        return stir(stir(stir(advance(), 30, 0xbf58476d1ce4e5b9L), 27, 0x94d049bb133111ebL), 31, 1);
    }

    @Override
    public int nextInt() {
        return (int) (stir(stir(advance(), 33, 0x62a9d9ed799705f5L), 28, 0xcb24d0a5c88c35b3L) >>> 32);
    }

    private long advance() {
        return seed + ++drawn * stride;
    }

    private static long stir(long bits, int shift, long factor) {
        return (bits ^ (bits >>> shift)) * factor;
    }
}
