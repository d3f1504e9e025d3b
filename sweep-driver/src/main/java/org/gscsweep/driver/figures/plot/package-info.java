/** The figure of {@code gsc plot}: any column of any table against another. */
@NullMarked
package org.gscsweep.driver.figures.plot;

import org.jspecify.annotations.NullMarked;
