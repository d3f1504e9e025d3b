/** Equilibration, stopping, and the checks that a run was not stuck. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.run;

import org.jspecify.annotations.NullMarked;
