/** What a solve is likely to take, for the driver's planning. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.cost;

import org.jspecify.annotations.NullMarked;
