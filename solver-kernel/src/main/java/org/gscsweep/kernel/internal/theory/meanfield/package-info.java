/** What the two free energies share: derivatives, the constants of a pair, and the sum over packing fractions. */
@NullMarked
package org.gscsweep.kernel.internal.theory.meanfield;

import org.jspecify.annotations.NullMarked;
