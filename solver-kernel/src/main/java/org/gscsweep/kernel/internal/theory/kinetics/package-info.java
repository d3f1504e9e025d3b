/** The GSC kinetic equation and its integration. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.theory.kinetics;

import org.jspecify.annotations.NullMarked;
