/** Draws figures into SVG, PDF and PNG files. */
@NullMarked
package org.gscsweep.driver.figures.image;

import org.jspecify.annotations.NullMarked;
