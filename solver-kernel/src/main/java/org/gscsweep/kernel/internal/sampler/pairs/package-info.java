/** Two molecules: the second virial coefficient and their contacts. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.pairs;

import org.jspecify.annotations.NullMarked;
