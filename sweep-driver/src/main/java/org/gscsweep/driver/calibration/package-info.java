/** Fits the screened theory to stored Monte Carlo, and judges it. */
@NullMarked
package org.gscsweep.driver.calibration;

import org.jspecify.annotations.NullMarked;
