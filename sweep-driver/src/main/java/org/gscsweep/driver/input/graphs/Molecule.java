package org.gscsweep.driver.input.graphs;

import java.util.List;
import java.util.Optional;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.points.point.Graph;

/**
 * A custom polymer as its file gives it.
 *
 * @param atoms one for each monomer; empty if the file gives bonds only
 */
public record Molecule(String name, Graph graph, List<Atom> atoms, SourceLine place) {
    /** The alias is the type's label if the file writes its number, and the other way round. */
    public record Atom(String type, Optional<String> alias, double charge) {}
}
