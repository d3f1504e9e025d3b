package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;

/** A real process. Closing it kills it, and whatever it started. */
final class Child implements AutoCloseable {
    static final Path LAUNCHER = Gsc.HOME.resolve("bin/gsc");
    // Only to end a hang. The whole tutorial is one child, and takes minutes on a slow, busy machine.
    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final Process process;
    private final Path out;
    private final Path err;

    Child(Path directory, Map<String, String> environment, Object... command) throws IOException {
        out = Files.createTempFile(directory, "stdout", ".log");
        err = Files.createTempFile(directory, "stderr", ".log");
        List<String> words = new ArrayList<>();
        for (Object word : command) {
            (word instanceof List<?> more ? more.stream() : Stream.of(word))
                    .forEach(each -> words.add(each.toString()));
        }
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(directory.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        // No test but its own leaves that work going on behind it.
        builder.environment().put("GSC_NO_PREPARE", "1");
        builder.environment().putAll(environment);
        process = builder.start();
    }

    static Child gsc(Path directory, Object... arguments) throws IOException {
        return new Child(directory, Map.of(), LAUNCHER, List.of(arguments));
    }

    ProcessHandle handle() {
        return process.toHandle();
    }

    Gsc finish() throws InterruptedException {
        try {
            assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .withFailMessage(() -> "still running after " + PATIENCE + "\n" + err() + threads())
                    .isTrue();
            return new Gsc(process.exitValue(), read(out), err());
        } finally {
            close();
        }
    }

    /** Where each JVM among these processes stands, which is all that tells why one hung. */
    private String threads() {
        StringBuilder stacks = new StringBuilder();
        for (ProcessHandle each :
                Stream.concat(Stream.of(handle()), process.descendants()).toList()) {
            String command = each.info().command().orElse("");
            stacks.append('\n').append(command).append('\n');
            if (command.endsWith("/java")) {
                try {
                    signal("QUIT", each);
                    Thread.sleep(2000);
                } catch (IOException | InterruptedException e) {
                    stacks.append(e);
                }
            }
        }
        return stacks + read(out);
    }

    /** Waits for a condition, which must come true while the process lives. */
    void await(Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!condition.call()) {
            if (!process.isAlive() || System.nanoTime() > deadline) {
                assertThat(condition.call())
                        .as("the awaited condition; stderr: %s", err())
                        .isTrue();
            }
            Thread.sleep(5);
        }
    }

    /** Sends a signal, such as INT or STOP, to this process or to one that it started. */
    static void signal(String name, ProcessHandle target) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + target.pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    static boolean isListening(int port) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    String err() {
        return read(err);
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> descendants = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        descendants.forEach(ProcessHandle::destroyForcibly);
    }
}
