package org.gscsweep.driver.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.slf4j.LoggerFactory;

/** Runs each command once on a tiny sweep, so that bin/gsc can archive the classes that they load. */
public final class ClassArchiveWarmUp {
    private ClassArchiveWarmUp() {}

    /** After a command that had no archive, has the launcher make them in the background. */
    static void startIfWanted() {
        if (Boolean.getBoolean("gsc.prepare") && !isEndingBySignal()) {
            try {
                new ProcessBuilder("nice", System.getProperty("gsc.launcher"), "prepare", "--unless-busy")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .getOutputStream()
                        .close();
            } catch (IOException e) {
                LoggerFactory.getLogger(ClassArchiveWarmUp.class)
                        .warn("The archives for quick starts could not be begun", e);
            }
        }
    }

    private static boolean isEndingBySignal() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException shuttingDown) {
            return true;
        }
    }

    /** Takes a scratch directory, and {@code full} or, after that and without Spark, {@code light}. */
    public static void main(String[] arguments) throws IOException {
        Path scratch = Path.of(arguments[0]);
        String out = scratch.resolve("out").toString();
        String spec = Files.writeString(
                        scratch.resolve("spec.yaml"),
                        "{grid: {architecture: [ring, open, star], n: [30, 60], f: 3, u0: {from: 0, to: 4, step: 0.5}},"
                                + " outputs: [profile]}")
                .toString();
        String[][] commands = {
            {"--help"},
            {"solve", "--help"},
            {"solve", "architecture=open", "n=30"},
            {"match", "model=calvados2", "sequence=(GSKE)6", "--vary", "ph", "--to", "rg=1.3+-1"},
            {"run", spec, "--out", out},
            {"plan", spec, "--out", out},
            {"status", out},
            {"fit", out},
            {"transition", out},
            {"report", out},
            {"sql", out, "select * from points", "--engine", "duckdb", "--format", "json"}
        };
        for (String[] command : commands) {
            if (arguments[1].equals("full") || !List.of("run", "sql").contains(command[0])) {
                Main.execute(OutputStream.nullOutputStream(), System.err, 0, command);
            }
        }
        System.exit(Main.DONE);
    }
}
