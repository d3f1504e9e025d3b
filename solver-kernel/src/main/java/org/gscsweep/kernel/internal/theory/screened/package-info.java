/** The screened theory, which docs/screened.md defines. */
@NullMarked
package org.gscsweep.kernel.internal.theory.screened;

import org.jspecify.annotations.NullMarked;
