package org.gscsweep.driver.cli;

import picocli.CommandLine.Option;

/** The {@code --format} option. */
final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (the default), or csv or json at full precision.")
    Format format = Format.TABLE;
}
