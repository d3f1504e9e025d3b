/** The command line of the benchmarks, surveys and fits, which are no part of the product. */
@NullMarked
package org.gscsweep.lab;

import org.jspecify.annotations.NullMarked;
