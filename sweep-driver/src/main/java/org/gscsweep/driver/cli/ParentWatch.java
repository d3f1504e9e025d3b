package org.gscsweep.driver.cli;

import java.util.Optional;
import java.util.stream.Stream;

/** Ends this JVM with the process that GSC_PARENT names, even if that is killed. The Python package sets it. */
final class ParentWatch {
    private static final long MILLISECONDS_BETWEEN_LOOKS = 250;

    private ParentWatch() {}

    static void startIfWanted() {
        String parent = System.getenv("GSC_PARENT");
        if (parent != null) {
            Thread watch = new Thread(() -> waitUntilOrphaned(parent), "parent watch");
            watch.setDaemon(true);
            watch.start();
        }
    }

    private static void waitUntilOrphaned(String parent) {
        try {
            while (descendsFrom(parent)) {
                Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
            }
            System.exit(Main.RUN_FAILED);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** A version manager's `java` may be a script that stays between the two. */
    private static boolean descendsFrom(String pid) {
        return Stream.iterate(
                        ProcessHandle.current().parent(),
                        Optional::isPresent,
                        above -> above.flatMap(ProcessHandle::parent))
                .anyMatch(above -> Long.toString(above.orElseThrow().pid()).equals(pid));
    }
}
