/** Where the minima of each kind of molecule lie. docs/internals/search.md gives the evidence. */
@NullMarked
package org.gscsweep.kernel.internal.theory.hints;

import org.jspecify.annotations.NullMarked;
