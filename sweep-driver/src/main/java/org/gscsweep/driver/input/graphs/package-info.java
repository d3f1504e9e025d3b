/** Edge lists and LAMMPS files. */
@NullMarked
package org.gscsweep.driver.input.graphs;

import org.jspecify.annotations.NullMarked;
