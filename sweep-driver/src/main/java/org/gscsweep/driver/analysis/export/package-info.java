/** One point's conformations, and the files in which other programs read them. */
@NullMarked
package org.gscsweep.driver.analysis.export;

import org.jspecify.annotations.NullMarked;
