package org.gscsweep.driver.method;

import java.util.stream.Stream;
import org.gscsweep.driver.table.RowSink;
import java.util.Iterator;

/** The rows of {@code conformations}. */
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
}
