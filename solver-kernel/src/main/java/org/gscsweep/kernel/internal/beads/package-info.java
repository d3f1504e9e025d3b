/** What the theories of the paper's Hamiltonian share. */
@NullMarked
package org.gscsweep.kernel.internal.beads;

import org.jspecify.annotations.NullMarked;
