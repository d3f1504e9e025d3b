/** The sampler's inner loops, over groups of eight spheres in single precision. */
@NullMarked
package org.gscsweep.kernel.internal.numerics.lanes;

import org.jspecify.annotations.NullMarked;
