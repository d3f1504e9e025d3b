/**
 * The solver as a library; start at {@link Solver}. This package and {@code model} are the public
 * API. Packages under {@code internal} may change in any release.
 */
@NullMarked
package org.gscsweep.kernel;

import org.jspecify.annotations.NullMarked;
