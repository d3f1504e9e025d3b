/** FASTA and PIR files. */
@NullMarked
package org.gscsweep.driver.input.sequences;

import org.jspecify.annotations.NullMarked;
