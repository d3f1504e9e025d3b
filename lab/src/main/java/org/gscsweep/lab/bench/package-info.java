/** The benchmarks behind docs/performance.md. Every comparison is a ratio within one run. */
@NullMarked
package org.gscsweep.lab.bench;

import org.jspecify.annotations.NullMarked;
