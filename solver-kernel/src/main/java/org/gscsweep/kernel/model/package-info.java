/** The polymer: its bonds, its monomers and their interactions. Units are kT = 1 and ℓ = 1. */
@NullMarked
package org.gscsweep.kernel.model;

import org.jspecify.annotations.NullMarked;
