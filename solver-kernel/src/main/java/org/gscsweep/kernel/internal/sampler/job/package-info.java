/** All the sampling of one point, with its budget and its saved state. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.job;

import org.jspecify.annotations.NullMarked;
