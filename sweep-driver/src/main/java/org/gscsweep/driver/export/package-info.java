/** One point's conformations, and the files in which other programs read them. */
@NullMarked
package org.gscsweep.driver.export;

import org.jspecify.annotations.NullMarked;
