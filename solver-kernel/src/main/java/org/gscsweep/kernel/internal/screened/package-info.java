/** The screened theory, which docs/screened.md defines. */
@NullMarked
package org.gscsweep.kernel.internal.screened;

import org.jspecify.annotations.NullMarked;
