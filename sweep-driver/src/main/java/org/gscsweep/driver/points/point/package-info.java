/** A point's parameters and identity, and grids of points that are never held expanded. */
@NullMarked
package org.gscsweep.driver.points.point;

import org.jspecify.annotations.NullMarked;
