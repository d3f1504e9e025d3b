package org.gscsweep.kernel.internal.numerics.lanes;

import java.io.Serializable;

/** The function exp(−kr)/r − shift up to a cut-off, which may be infinite, and 0 beyond. */
public record Yukawa(float screening, float cutOff, float shift) implements Serializable {}
