/** The screened theory, which docs/internals/screened.md defines. */
@NullMarked
package org.gscsweep.kernel.internal.theory.screened;

import org.jspecify.annotations.NullMarked;
