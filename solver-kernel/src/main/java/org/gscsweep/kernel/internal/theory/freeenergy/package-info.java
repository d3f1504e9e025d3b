/** What a theory gives the minimiser, the search and the kinetics, none of which knows any physics. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.theory.freeenergy;

import org.jspecify.annotations.NullMarked;
