/** Chooses the figures that suit a sweep, and thins their data. */
@NullMarked
package org.gscsweep.driver.figures.build;

import org.jspecify.annotations.NullMarked;
