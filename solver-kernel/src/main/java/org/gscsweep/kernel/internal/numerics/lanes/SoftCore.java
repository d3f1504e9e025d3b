package org.gscsweep.kernel.internal.numerics.lanes;

import java.io.Serializable;

/**
 * What makes the short-range energy that of Ashbaugh and Hatch.
 *
 * @param core ε₀
 * @param deepest the (σ/r)² beyond which an overlap costs so much that it may count as infinite
 */
public record SoftCore(float core, float squaredCutOff, float deepest) implements Serializable {}
