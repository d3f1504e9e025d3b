/** Any column of any table against another. */
@NullMarked
package org.gscsweep.driver.plot;

import org.jspecify.annotations.NullMarked;
