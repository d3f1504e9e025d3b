/** Random numbers whose state is small enough to save. */
@NullMarked
package org.gscsweep.kernel.internal.random;

import org.jspecify.annotations.NullMarked;
