/** Gaussian averages of the pair potentials. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.numerics.pair;

import org.jspecify.annotations.NullMarked;
