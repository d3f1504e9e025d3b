package org.gscsweep.driver.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.export.Conformations;
import org.gscsweep.driver.analysis.export.StructureFile;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.OutputFile;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Write one point's conformations for other programs. The spec needs `outputs: [conformations]`.",
            "Example: gsc export results/stars --where \"f = 6 and method = 'mc'\" --out star.pdb"
        })
final class ExportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Option(
            names = "--frame",
            paramLabel = "K",
            description = "Only this frame, from 0. Default: all, or for LAMMPS the first.")
    @Nullable
    Integer frame;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Ending in .xyz, .pdb, or .data for LAMMPS.")
    String out = "";

    ExportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        OutputFile<StructureFile> file =
                OutputFile.named(out, StructureFile.values(), Inputs.of(source.directory.open(), List.of()));
        Conformations found = source.read(terminal, snapshot -> written(ofTheOnePoint(snapshot), file));
        if (!found.areSampled()) {
            terminal.notice("these are " + Table.GAUSSIAN_DRAWS);
        }
        terminal.out().println(file.location());
        return Main.DONE;
    }

    private static Conformations written(Conformations found, OutputFile<StructureFile> file) throws IOException {
        file.write(stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            file.kind().write(found, line -> {
                try {
                    writer.write(line + "\n");
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            writer.flush();
        });
        return found;
    }

    private Conformations ofTheOnePoint(Snapshot snapshot) throws IOException {
        ConvergedPoints results = ConvergedPoints.load(snapshot);
        if (results.size() != 1) {
            throw new BadInputException(
                    results.size() == 0
                            ? "no such point has converged"
                            : "that is " + NumberText.count(results.size(), "point") + ", which differ in "
                                    + Arrays.stream(Parameter.values())
                                            .filter(each -> each.isSettable()
                                                    ? results.distinct(each).size() > 1
                                                    : each.isDerived() && Axes.isNoteworthy(results, each))
                                            .map(Parameter::column)
                                            .collect(Collectors.joining(", "))
                                    + "; choose one with --where");
        }
        Conformations found = Conformations.read(snapshot, results, 0, k -> frame == null || frame == k);
        if (found.frames().first().isEmpty()) {
            throw new BadInputException(
                    found.beads().isEmpty()
                            ? "this point has no conformations; add them to the spec's `outputs` and run it again"
                            : "this point has no frame " + frame);
        }
        if (results.value(Parameter.PARTNER, 0) != null && !found.isOfTwoChains()) {
            terminal.warning("these conformations are of the lone chain, which was sampled without its `partner`");
        }
        if (!results.warnings().isEmpty()) {
            terminal.notice(results.warnings().explained("this point has warnings"));
        }
        return found;
    }
}
