package org.gscsweep.driver.point;

import java.util.Set;
import org.gscsweep.kernel.model.Macromolecule;

/** A Hamiltonian as specs know it: its parameters, their units, and the kernel's molecule for their values. */
public interface ForceField {
    /** The symbols of the units in which parameters are given and results are stored. */
    record Units(String length, String energy, String time) {}

    /** As the {@code model} parameter has it. */
    String name();

    Units units();

    /** Those that no other force field takes. */
    Set<Parameter> parameters();

    /** The conditions that mean something for this template. */
    Set<Parameter> conditions(PointTemplate template);

    /** The kernel's type of what {@link #polymer} gives. */
    Class<? extends Macromolecule> kind();

    /** Whether all monomers are alike. */
    boolean isUniform(PointTemplate template);

    /**
     * Whether a sequence that cannot be solved becomes a failed row, and does not refuse the spec. One odd record should
     * not stop a proteome.
     */
    boolean defersFaults();

    Macromolecule polymer(Point point);

    /** A short chain with the point's constants and each of its kinds of monomer, from which costs are judged. */
    Macromolecule specimen(Point point);
}
