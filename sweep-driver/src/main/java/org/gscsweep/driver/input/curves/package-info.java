/** Measured scattering curves and other measured points. */
@NullMarked
package org.gscsweep.driver.input.curves;

import org.jspecify.annotations.NullMarked;
