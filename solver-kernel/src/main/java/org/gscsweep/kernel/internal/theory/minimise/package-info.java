/** The minimiser and the response to the attraction. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.theory.minimise;

import org.jspecify.annotations.NullMarked;
