/** Fits the constants of the screened theory to Monte Carlo. */
@NullMarked
package org.gscsweep.lab.fit;

import org.jspecify.annotations.NullMarked;
