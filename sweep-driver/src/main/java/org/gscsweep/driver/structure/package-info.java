/** From the atoms of a file to a protein's sequence, beads and domains. */
@NullMarked
package org.gscsweep.driver.structure;

import org.jspecify.annotations.NullMarked;
