/** The constants of the screened theory, and their shipped values. */
@NullMarked
package org.gscsweep.kernel.internal.theory.calibration;

import org.jspecify.annotations.NullMarked;
