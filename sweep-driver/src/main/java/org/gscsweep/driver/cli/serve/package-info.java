/** Solves points for another process, which is how the Python package calls. docs/internals/development.md has the messages. */
@NullMarked
package org.gscsweep.driver.cli.serve;

import org.jspecify.annotations.NullMarked;
