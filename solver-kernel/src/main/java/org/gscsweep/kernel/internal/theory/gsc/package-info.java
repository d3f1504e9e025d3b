/** The free energy of Timoshenko and Kuznetsov. Not API. */
@NullMarked
package org.gscsweep.kernel.internal.theory.gsc;

import org.jspecify.annotations.NullMarked;
