package org.gscsweep.kernel.internal.theory.gaussian;

/**
 * Which pairs of stretches of a chain are summed as a block.
 *
 * @param bonds those at least so many bonds apart
 * @param lengths and about so many times their own length
 * @param longest and no longer than this
 */
public record Resolution(int bonds, int lengths, int longest) {
    public Resolution(int bonds, int lengths) {
        this(bonds, lengths, Integer.MAX_VALUE);
    }

    public Resolution withLongest(int sites) {
        return new Resolution(bonds, lengths, sites);
    }

    boolean allows(int gap, int length) {
        // Halves differ in length by a site or two.
        return length <= longest && gap >= bonds && gap >= (lengths - 0.3) * length;
    }
}
