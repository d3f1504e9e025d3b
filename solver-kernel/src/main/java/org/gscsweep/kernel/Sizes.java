package org.gscsweep.kernel;

import java.util.OptionalDouble;

/** The averages that describe a molecule's size and shape. {@link Observables} defines each. */
public record Sizes(
        double squaredRadiusOfGyration,
        double radiusOfGyration,
        double squaredEndToEndDistance,
        double endToEndDistance,
        double hydrodynamicRadius,
        OptionalDouble apparentExponent) {}
