/** The estimate of phase separation, from results of the screened theory. */
@NullMarked
package org.gscsweep.kernel.internal.condensation;

import org.jspecify.annotations.NullMarked;
