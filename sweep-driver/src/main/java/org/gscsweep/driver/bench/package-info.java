/** The benchmarks behind docs/performance.md. Every comparison is a ratio within one run. */
@NullMarked
package org.gscsweep.driver.bench;

import org.jspecify.annotations.NullMarked;
