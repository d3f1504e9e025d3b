/** PDB, mmCIF and PAE files, and the chain and domains that they describe. */
@NullMarked
package org.gscsweep.driver.input.structures;

import org.jspecify.annotations.NullMarked;
