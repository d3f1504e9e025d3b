/** The names and columns of the result tables. */
@NullMarked
package org.gscsweep.driver.table;

import org.jspecify.annotations.NullMarked;
