/** The Gaussian trial state in each representation, and its free energy. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.gaussian;

import org.jspecify.annotations.NullMarked;
