/** What the networks are told of a result of the theories, and what their answers mean. It sits above the API. */
@NullMarked
package org.gscsweep.kernel.internal.correction;

import org.jspecify.annotations.NullMarked;
