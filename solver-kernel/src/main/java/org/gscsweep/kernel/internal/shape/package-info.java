/** Measures of a conformation that the theories and Monte Carlo share. */
@NullMarked
package org.gscsweep.kernel.internal.shape;

import org.jspecify.annotations.NullMarked;
