/** The figure of {@code gsc plot}: any column of any table against another. */
@NullMarked
package org.gscsweep.driver.queryfigure;

import org.jspecify.annotations.NullMarked;
