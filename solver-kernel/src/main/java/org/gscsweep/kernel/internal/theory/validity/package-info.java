/** Where each theory leaves Monte Carlo, or was never compared with it. */
@NullMarked
package org.gscsweep.kernel.internal.theory.validity;

import org.jspecify.annotations.NullMarked;
