/** Metropolis sampling of the same Hamiltonian, with a true hard core. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.montecarlo;

import org.jspecify.annotations.NullMarked;
