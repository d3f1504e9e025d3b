/** One point in, its rows out, and what that is likely to cost. */
@NullMarked
package org.gscsweep.driver.points.solve;

import org.jspecify.annotations.NullMarked;
