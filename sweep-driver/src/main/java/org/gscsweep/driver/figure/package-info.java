/** What a figure shows, for the report and for files, and the drawing of one into a file. */
@NullMarked
package org.gscsweep.driver.figure;

import org.jspecify.annotations.NullMarked;
