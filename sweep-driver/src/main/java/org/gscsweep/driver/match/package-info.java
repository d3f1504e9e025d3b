/** The value of one parameter at which a theory gives a measurement. */
@NullMarked
package org.gscsweep.driver.match;

import org.jspecify.annotations.NullMarked;
