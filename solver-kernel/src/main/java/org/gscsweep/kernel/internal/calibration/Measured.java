package org.gscsweep.kernel.internal.calibration;

import java.util.SortedMap;
import org.gscsweep.kernel.model.Polymer;

/**
 * What Monte Carlo found for one polymer.
 *
 * @param size ⟨R_g²⟩
 * @param pairEnergy the energy without the springs and bending
 * @param formFactor P by wave number
 */
public record Measured(
        Polymer polymer,
        double size,
        double sizeError,
        double energy,
        double energyError,
        double pairEnergy,
        double endToEnd,
        double hydrodynamicRadius,
        SortedMap<Double, Double> formFactor) {}
