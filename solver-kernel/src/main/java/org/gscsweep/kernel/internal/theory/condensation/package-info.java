/** The estimate of phase separation, from results of the screened theory. */
@NullMarked
package org.gscsweep.kernel.internal.theory.condensation;

import org.jspecify.annotations.NullMarked;
