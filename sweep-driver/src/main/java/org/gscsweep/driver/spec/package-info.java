/** Text in, a validated grid of points out. */
@NullMarked
package org.gscsweep.driver.spec;

import org.jspecify.annotations.NullMarked;
