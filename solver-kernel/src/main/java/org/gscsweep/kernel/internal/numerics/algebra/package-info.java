/** The few dense operations, portable and tuned, and the cosine transform. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.numerics.algebra;

import org.jspecify.annotations.NullMarked;
