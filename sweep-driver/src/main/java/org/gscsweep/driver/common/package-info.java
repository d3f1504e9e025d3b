/** What every layer of the driver uses. No class of the driver is API: its commands, specs and tables are. */
@NullMarked
package org.gscsweep.driver.common;

import org.jspecify.annotations.NullMarked;
