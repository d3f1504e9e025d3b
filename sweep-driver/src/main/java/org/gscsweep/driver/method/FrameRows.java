package org.gscsweep.driver.method;

import java.util.Iterator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.table.RowSink;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Topology;

/** The rows of {@code conformations} and {@code structure}. */
final class FrameRows {
    private FrameRows() {}

    static void write(String id, Stream<double[][]> conformations, RowSink sink) {
        Iterator<double[][]> frames = conformations.iterator();
        for (int frame = 0; frames.hasNext(); frame++) {
            double[][] positions = frames.next();
            for (int k = 0; k < positions.length; k++) {
                sink.accept(new Object[] {id, frame, k, positions[k][0], positions[k][1], positions[k][2]});
            }
        }
    }

    static void structure(String id, Macromolecule molecule, RowSink sink) {
        Topology graph = molecule.topology();
        for (int k = 0; k < molecule.size(); k++) {
            int own = k;
            String partners = IntStream.range(0, graph.degree(k))
                    .map(each -> graph.neighbour(own, each))
                    .sorted()
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(" "));
            if (molecule instanceof Protein protein) {
                Residue residue = protein.residue(k);
                sink.accept(new Object[] {
                    id,
                    k,
                    residue.name(),
                    residue.diameter(),
                    residue.stickiness(),
                    molecule.charge(k),
                    molecule.mass(k),
                    partners
                });
            } else {
                Monomer bead = ((Polymer) molecule).monomer(k);
                sink.accept(new Object[] {
                    id,
                    k,
                    bead.name().isEmpty() ? "M" : bead.name(),
                    2 * bead.radius(),
                    bead.stickiness(),
                    molecule.charge(k),
                    molecule.mass(k),
                    partners
                });
            }
        }
    }
}
