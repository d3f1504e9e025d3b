/** Fits the constants of the screened theory to Monte Carlo. */
@NullMarked
package org.gscsweep.kernel.internal.fit;

import org.jspecify.annotations.NullMarked;
