package org.gscsweep.driver.point;

import java.util.Set;
import org.gscsweep.kernel.model.Polymer;

/** A Hamiltonian as specs know it: its parameters, their units, and the kernel's polymer for their values. */
public interface ForceField {
    /** The symbols of the units in which parameters are given and results are stored. */
    record Units(String length, String energy, String time) {}

    Units units();

    /** The conditions that mean something for this template. */
    Set<Parameter> conditions(PointTemplate template);

    Polymer polymer(Point point);

    /** A short chain with the point's constants and each of its kinds of monomer, from which costs are judged. */
    Polymer specimen(Point point);
}
