/** Point lists and tables of residues, as CSV or JSON. */
@NullMarked
package org.gscsweep.driver.input.tables;

import org.jspecify.annotations.NullMarked;
