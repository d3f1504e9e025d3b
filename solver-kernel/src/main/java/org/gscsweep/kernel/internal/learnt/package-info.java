/** Small networks that were trained on exact results. They know nothing of the theories, whose results they may be given. */
@NullMarked
package org.gscsweep.kernel.internal.learnt;

import org.jspecify.annotations.NullMarked;
