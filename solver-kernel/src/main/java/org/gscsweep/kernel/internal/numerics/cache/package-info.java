/** The user's cache, and the folder into which native libraries are unpacked. */
@NullMarked
package org.gscsweep.kernel.internal.numerics.cache;

import org.jspecify.annotations.NullMarked;
