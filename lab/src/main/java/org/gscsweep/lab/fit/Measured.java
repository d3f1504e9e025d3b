package org.gscsweep.lab.fit;

import java.util.OptionalDouble;
import java.util.SortedMap;
import org.gscsweep.kernel.model.Macromolecule;

/**
 * What Monte Carlo found for one polymer.
 *
 * @param size ⟨R_g²⟩
 * @param pairEnergy the energy without the springs and bending
 * @param formFactor P by wave number
 * @param meanRadius is compared but not fitted
 */
public record Measured(
        Macromolecule polymer,
        double size,
        double sizeError,
        double energy,
        double energyError,
        double pairEnergy,
        double endToEnd,
        double hydrodynamicRadius,
        SortedMap<Double, Double> formFactor,
        OptionalDouble meanRadius,
        OptionalDouble apparentExponent) {}
