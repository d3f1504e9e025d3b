/** Rows as an aligned table, CSV or JSON. */
@NullMarked
package org.gscsweep.driver.cli.print;

import org.jspecify.annotations.NullMarked;
