package org.gscsweep.kernel.internal.theory.freeenergy;

import java.util.Arrays;
import java.util.Map;

/**
 * How the size at a minimum depends on each part of a free energy: d ln R_g² over the change in a factor on that part.
 */
public record Sensitivity(Map<Part, Double> toParts) {
    /** Of the screened theory. */
    public enum Part {
        CONTACT,
        /** The repulsion within {@link #CONTACT}. */
        CORE,

        COULOMB,
        /** The same if every pair pulled one way. */
        GROSS_COULOMB,
        BINDING
    }

    /** In the order of the parts. */
    public double[] toEachPart() {
        return Arrays.stream(Part.values())
                .mapToDouble(part -> toParts.getOrDefault(part, 0.0))
                .toArray();
    }
}
