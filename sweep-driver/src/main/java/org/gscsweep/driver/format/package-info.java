/** One reader for each file format. */
@NullMarked
package org.gscsweep.driver.format;

import org.jspecify.annotations.NullMarked;
