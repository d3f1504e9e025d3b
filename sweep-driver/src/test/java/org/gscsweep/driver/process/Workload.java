package org.gscsweep.driver.process;

import java.nio.file.Path;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.store.PlainTables;

/** A sweep that lasts long enough to be disturbed, and its results when it is not. */
record Workload(Path spec, Path undisturbed) {
    static Workload in(Path scratch, int values) {
        Path out = Gsc.sweep(scratch, """
                grid: {architecture: [open, ring], n: 120, u0: {from: 0, to: 6, count: %d}}
                outputs: profile
                """.formatted(values));
        return new Workload(scratch.resolve("spec.yaml"), out);
    }

    static boolean hasStoredSomething(Path out) {
        return !PlainTables.files(out, "points").isEmpty();
    }
}
