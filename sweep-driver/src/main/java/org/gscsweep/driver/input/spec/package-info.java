/** The language of a spec: its keys and axes in, a grid out. */
@NullMarked
package org.gscsweep.driver.input.spec;

import org.jspecify.annotations.NullMarked;
