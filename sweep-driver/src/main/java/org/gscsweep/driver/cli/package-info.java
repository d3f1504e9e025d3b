/** Arguments in, text out. */
@NullMarked
package org.gscsweep.driver.cli;

import org.jspecify.annotations.NullMarked;
