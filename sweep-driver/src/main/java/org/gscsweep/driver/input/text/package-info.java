/** What every reader of input shares: files as text, places in them, names, numbers and notices. */
@NullMarked
package org.gscsweep.driver.input.text;

import org.jspecify.annotations.NullMarked;
