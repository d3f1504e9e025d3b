/** Draws figures into SVG, PDF and PNG files. */
@NullMarked
package org.gscsweep.driver.imagefile;

import org.jspecify.annotations.NullMarked;
