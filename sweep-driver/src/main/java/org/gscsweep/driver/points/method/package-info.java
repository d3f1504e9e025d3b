/** The ways to solve a point: what each takes, gives and costs. */
@NullMarked
package org.gscsweep.driver.points.method;

import org.jspecify.annotations.NullMarked;
