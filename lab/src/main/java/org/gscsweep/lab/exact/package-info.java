/** Reads the tables of exact results in lab/data. */
@NullMarked
package org.gscsweep.lab.exact;

import org.jspecify.annotations.NullMarked;
