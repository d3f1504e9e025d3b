/** What stored points add up to. */
@NullMarked
package org.gscsweep.driver.analysis;

import org.jspecify.annotations.NullMarked;
