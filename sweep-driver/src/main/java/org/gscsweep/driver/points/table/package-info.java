/** The names and columns of the result tables. */
@NullMarked
package org.gscsweep.driver.points.table;

import org.jspecify.annotations.NullMarked;
