/** A numbering of the monomers that does not depend on the one that they came with. */
@NullMarked
package org.gscsweep.kernel.internal.numerics.numbering;

import org.jspecify.annotations.NullMarked;
