package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.Branching;
import org.gscsweep.driver.analysis.PointCloud;
import org.gscsweep.driver.table.Measure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Give g, each homopolymer's rg2 over that of the open chain with as many monomers.")
final class BranchingCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final DirectoryArgument source = new DirectoryArgument();

    @Mixin
    final FormatOption output = new FormatOption();

    BranchingCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        PointCloud cloud = source.open().read(snapshot -> PointCloud.load(snapshot, Measure.RG2));
        FindingsPrinter.rowsAndNotes(
                Branching.of(cloud, Branching.PATIENTLY, Integer.MAX_VALUE), output.format, terminal);
        return Main.DONE;
    }
}
