/** Random numbers whose state is small enough to save. */
@NullMarked
package org.gscsweep.kernel.internal.numerics.random;

import org.jspecify.annotations.NullMarked;
