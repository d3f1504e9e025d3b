/** Collections that take a few bytes an element, for sweeps of very many sequences. */
@NullMarked
package org.gscsweep.driver.common.compact;

import org.jspecify.annotations.NullMarked;
