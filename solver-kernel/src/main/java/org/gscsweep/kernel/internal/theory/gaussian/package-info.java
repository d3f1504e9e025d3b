/** Gaussian trial states in each representation. They know no physics. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.theory.gaussian;

import org.jspecify.annotations.NullMarked;
