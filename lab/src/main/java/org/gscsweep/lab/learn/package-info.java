/** Prepares the exact results from which the scripts in lab/learn train the networks. */
@NullMarked
package org.gscsweep.lab.learn;

import org.jspecify.annotations.NullMarked;
