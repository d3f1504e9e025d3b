package org.gscsweep.driver.spec;

import java.util.List;
import org.gscsweep.driver.point.Graph;

/**
 * A custom polymer as its file gives it.
 *
 * @param atoms one for each monomer; empty if the file gives bonds only
 */
record Molecule(String name, Graph graph, List<Atom> atoms, SourceLine place) {
    record Atom(String type, double charge) {}
}
