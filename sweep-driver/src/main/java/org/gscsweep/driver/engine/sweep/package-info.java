/** What is left to solve, its batches, and the Spark job that solves them. */
@NullMarked
package org.gscsweep.driver.engine.sweep;

import org.jspecify.annotations.NullMarked;
