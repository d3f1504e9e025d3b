/** Puts a theory together with its search hints and its range of validity. */
@NullMarked
package org.gscsweep.kernel.internal.theory.problem;

import org.jspecify.annotations.NullMarked;
