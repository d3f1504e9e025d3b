package org.gscsweep.lab.bench;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.RunFailedException;

/** Times whole commands as a user would start them, in a scratch directory. */
final class Launcher implements Closeable {
    /** The peak is of resident memory, native included; NaN where the system does not tell. */
    record Usage(double seconds, double peakBytes) {}

    private static final long FIRST_POLL_MILLISECONDS = 10;

    private final Path scratch = Files.createTempDirectory("gsc-bench");
    private int files;

    Launcher() throws IOException {}

    static Path script() {
        String script = System.getProperty("gsc.launcher");
        if (script == null) {
            throw new BadInputException("this benchmark starts other commands, so run it through bin/gsc");
        }
        return Path.of(script);
    }

    String newPath() {
        return scratch.resolve("file-" + ++files).toString();
    }

    String file(String text) throws IOException {
        return Files.writeString(Path.of(newPath()), text).toString();
    }

    Usage run(String javaOptions, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(script().toString()));
        command.addAll(List.of(arguments));
        Path log = scratch.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(scratch.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("GSC_JAVA_OPTS", javaOptions);
        long start = System.nanoTime();
        Process process = builder.start();
        double peak = Double.NaN;
        try {
            // Ever less often, since looking takes time from a sweep that has every core.
            for (long wait = FIRST_POLL_MILLISECONDS;
                    !process.waitFor(wait, TimeUnit.MILLISECONDS);
                    wait += wait / 10) {
                peak = peakOf(process, peak);
            }
        } catch (InterruptedException e) {
            process.destroy();
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
        if (process.exitValue() != 0) {
            throw new RunFailedException("gsc " + arguments[0] + " failed: " + Files.readString(log));
        }
        return new Usage((System.nanoTime() - start) / 1e9, peak);
    }

    private static double peakOf(Process process, double lastKnown) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToDouble(line -> 1024 * Double.parseDouble(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElse(lastKnown);
        } catch (IOException notLinuxOrEnded) {
            return lastKnown;
        }
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(scratch)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
