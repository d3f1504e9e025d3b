/** Fits the screened theory to stored Monte Carlo, and judges it. */
@NullMarked
package org.gscsweep.lab.calibration;

import org.jspecify.annotations.NullMarked;
