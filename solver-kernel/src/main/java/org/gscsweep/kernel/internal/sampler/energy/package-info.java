/** A conformation under its Hamiltonian, and the Metropolis test. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.energy;

import org.jspecify.annotations.NullMarked;
