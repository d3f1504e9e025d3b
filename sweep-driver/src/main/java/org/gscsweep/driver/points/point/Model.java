package org.gscsweep.driver.points.point;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.ProteinModel;

/** A value of {@code model}: its parameters, their units, and the kernel's molecule for their values. */
public sealed interface Model permits Beads, Proteins {
    /** The symbols of the units in which parameters are given and results are stored. */
    record Units(String length, String energy, String time) {
        /** In the unit of length; empty if that is a reduced one. */
        public OptionalDouble angstroms() {
            return length.equals("nm") ? OptionalDouble.of(10) : OptionalDouble.empty();
        }
    }

    /** As the {@code model} parameter has it. */
    String name();

    Units units();

    /** The name of the screened theory's constants. */
    String calibration();

    /** What gives a sequence's letters their meaning; empty where a spec's {@code monomers} do. */
    Optional<ProteinModel> protein();

    default boolean isProtein() {
        return protein().isPresent();
    }

    /** Those that are neither an architecture's nor a method's. */
    Set<Parameter> parameters();

    /** The conditions that mean something for this template. */
    Set<Parameter> conditions(PointTemplate template);

    /** Whether all monomers are alike. */
    boolean isUniform(PointTemplate template);

    Macromolecule polymer(Point point);

    /** The second molecule, for a point whose {@code partner} is a sequence. */
    Macromolecule partner(Point point);

    /** Why no polymer can be built from it, for a fault that a spec lets through so that one odd record stops no other. */
    default Optional<String> fault(PointTemplate template) {
        return Optional.empty();
    }

    /** A short chain with the point's constants and each of its kinds of monomer, from which costs are judged. */
    Macromolecule specimen(Point point);
}
