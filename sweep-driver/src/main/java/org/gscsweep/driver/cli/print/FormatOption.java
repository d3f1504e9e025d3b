package org.gscsweep.driver.cli.print;

import picocli.CommandLine.Option;

/** The {@code --format} option. */
public final class FormatOption {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (the default), or csv or json at full precision.")
    public Format format = Format.TABLE;
}
