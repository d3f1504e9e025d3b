/** The kinds of move, their mix, and the conformation that a run starts from. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.moves;

import org.jspecify.annotations.NullMarked;
