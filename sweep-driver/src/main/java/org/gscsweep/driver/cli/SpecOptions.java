package org.gscsweep.driver.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.input.spec.SpecReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that {@code run} and {@code plan} share. */
final class SpecOptions {
    @Parameters(
            paramLabel = "SPEC",
            description = "A YAML or JSON spec: a path, a Hadoop URI, or - for standard input.")
    String path = "";

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result directory: a path or a Hadoop URI. Default: results/<name>.")
    @Nullable
    String out;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace an axis or key of the spec, as in --set n=200 or --set 'u0=[0,1]'. Repeatable.")
    List<String> overrides = new ArrayList<>();

    @Option(
            names = "--check",
            paramLabel = "N",
            description = "Also sample N of the theory's points by Monte Carlo, and compare.")
    @Nullable
    String checks;

    Spec read(Terminal terminal) {
        Spec spec = SpecReader.read(
                path,
                Stream.concat(overrides.stream(), Stream.ofNullable(checks).map(count -> "check=" + count))
                        .toList());
        spec.notices().forEach(terminal::notice);
        return spec;
    }

    Location out(Spec spec) {
        return Location.ofResults(out != null ? out : "results/" + spec.name());
    }
}
