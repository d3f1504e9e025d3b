package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.gscsweep.driver.engine.cluster.SparkStart;

/** How a command line ended. {@link #run} runs one in this JVM, on real Spark and real files. */
public record Gsc(int code, String out, String err) {
    /** The root of the checkout. */
    public static final Path HOME = Path.of("").toAbsolutePath().getParent();

    private static JavaSparkContext shared;

    /** Starting Spark would be most of a small sweep's time, so sweeps share it unless they name a master. */
    private static synchronized void shareSpark(List<Object> arguments) {
        if (arguments.contains("--master")) {
            stopSpark();
        } else if (!arguments.contains("--master") && arguments.contains("run")) {
            shared = SparkStart.start("local[*]", "tests", () -> 0);
        }
    }

    /** For a test that starts a Spark of its own. */
    public static synchronized void stopSpark() {
        if (shared != null) {
            shared.close();
        }
    }

    public static Gsc run(Object... arguments) {
        shareSpark(List.of(arguments));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int code = Main.execute(
                out, err, 0, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Gsc(code, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    public static Gsc ok(Object... arguments) {
        return run(arguments).expect(0);
    }

    public static List<JsonNode> sql(Object directory, String query) {
        return ok("sql", directory, query, "--format", "json").rows();
    }

    /** The single number that a query gives. */
    public static double number(Object directory, String query) {
        List<JsonNode> rows = sql(directory, query);
        assertThat(rows).as(query).hasSize(1);
        assertThat(rows.get(0)).as(query).singleElement().matches(JsonNode::isNumber, "is a number");
        return rows.get(0).iterator().next().doubleValue();
    }

    public static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a spec into {@code out} under a scratch directory, and returns that. */
    public static Path sweep(Path scratch, String spec) {
        Path out = scratch.resolve("out");
        ok("run", write(scratch.resolve("spec.yaml"), spec), "--out", out);
        return out;
    }

    public Gsc expect(int expected) {
        assertThat(code).as(err).isEqualTo(expected);
        return this;
    }

    public JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<JsonNode> rows() {
        List<JsonNode> rows = new ArrayList<>();
        json().forEach(rows::add);
        return rows;
    }
}
