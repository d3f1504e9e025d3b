/** The Hamiltonian, described once for every theory and for Monte Carlo. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.hamiltonian;

import org.jspecify.annotations.NullMarked;
