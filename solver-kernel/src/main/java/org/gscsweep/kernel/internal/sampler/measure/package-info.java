/** What a run averages, and the errors of those averages. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.measure;

import org.jspecify.annotations.NullMarked;
