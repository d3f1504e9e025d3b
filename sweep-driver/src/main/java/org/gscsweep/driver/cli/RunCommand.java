package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.engine.cluster.SparkStart;
import org.gscsweep.driver.engine.sweep.RunTotals;
import org.gscsweep.driver.engine.sweep.Sweep;
import org.gscsweep.driver.engine.sweep.SweepOptions;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Solve every point of a spec that the result directory does not hold yet.",
            "Run it again to resume after a crash, or after widening the grid."
        })
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    final SpecOptions source = new SpecOptions();

    @Option(
            names = "--master",
            paramLabel = "URL",
            description = "The Spark master. Default: local[*]. That of spark-submit wins.")
    @Nullable
    String master;

    @Option(names = "--retry-failed", description = "Solve again the spec's points that failed or did not converge.")
    boolean retryFailed;

    @Mixin
    final SolveOptions solving = new SolveOptions();

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        long start = System.nanoTime();
        Spec spec = source.read(terminal);
        SweepOptions options =
                new SweepOptions(source.out(spec), SparkStart.master(master), solving.settings(), retryFailed);
        try (Interruption interruption = new Interruption()) {
            try (ProgressDisplay progress = new ProgressDisplay(terminal, () -> System.nanoTime() / 1e9)) {
                RunTotals totals = Sweep.run(spec, options, progress, interruption);
                progress.clear();
                summarise(spec, totals, options, (System.nanoTime() - start) / 1e9);
                if (spec.checks() > 0) {
                    CheckSummary.print(totals.check(), options.out(), terminal);
                }
                return totals.unconverged() + totals.lackingTables() > 0
                                || totals.check().contradictsTheTheory()
                        ? Main.SOME_POINTS_FAILED
                        : Main.DONE;
            } catch (CancellationException e) {
                terminal.err().println("Interrupted. What was stored is kept, and the same command resumes.");
                return Main.RUN_FAILED;
            }
        }
    }

    private void summarise(Spec spec, RunTotals totals, SweepOptions options, double seconds) {
        String directory = UserText.shellWord(options.out().given());
        String before =
                totals.alreadyDone() == 0 ? "" : "; " + NumberText.count(totals.alreadyDone()) + " were done before";
        terminal.err()
                .println(
                        totals.attempted() == 0
                                ? "Nothing to solve: " + directory + " already holds all "
                                        + NumberText.count(totals.points(), "point") + "."
                                : "Ran " + NumberText.count(totals.attempted(), "point") + " in "
                                        + NumberText.duration(seconds)
                                        + " on " + totals.backends() + before + ". The results are in " + directory
                                        + ".");
        spec.grid().segments().stream()
                .filter(segment -> totals.attempted() > 0)
                .map(segment -> Methods.of(segment.template()))
                .distinct()
                .forEach(method -> method.reminder().ifPresent(terminal::notice));
        if (totals.lackingTables() > 0) {
            terminal.err()
                    .println("An output table failed for " + NumberText.count(totals.lackingTables(), "point")
                            + ". The rows of `points` are stored, and the same command tries those tables again.");
        }
        WarningSummary.print(totals.warnings(), options.out(), terminal.err());
        if (totals.unconverged() > 0) {
            terminal.err()
                    .println(NumberText.count(totals.unconverged(), "point")
                            + " failed or did not converge; --retry-failed tries again.");
            terminal.err().println("Next: gsc status " + directory);
        } else {
            String columns = spec.grid().point(0).template().hasPartner()
                    ? "second_virial, second_virial_error, dissociation_constant, sequence_name, partner_name"
                    : spec.grid().point(0).has(Parameter.U0)
                            ? "architecture, n, u0, energy, rg2"
                            : "sequence_name, mutations, n, rg, rh, nu_apparent, warning";
            terminal.err()
                    .println("Next: gsc sql " + directory + " \"select " + columns
                            + " from points order by all limit 50\"");
            terminal.err().println("  or: gsc report " + directory);
        }
    }
}
