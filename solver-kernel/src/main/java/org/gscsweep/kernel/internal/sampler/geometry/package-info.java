/** Where the monomers are, in the order and the tree of spheres that make moves cheap. */
@NullMarked
package org.gscsweep.kernel.internal.sampler.geometry;

import org.jspecify.annotations.NullMarked;
