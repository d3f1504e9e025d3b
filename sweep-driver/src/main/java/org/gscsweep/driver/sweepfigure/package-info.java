/** Chooses the figures that suit a sweep, and thins their data. */
@NullMarked
package org.gscsweep.driver.sweepfigure;

import org.jspecify.annotations.NullMarked;
