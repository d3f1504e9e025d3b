package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.gscsweep.driver.analysis.MassDistribution;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.SampleAverages;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.tables.Chromatogram;
import org.gscsweep.driver.input.text.Notices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = {
            "Average a sweep over a distribution of molar mass: Mn, Mw, the z-average of Rg, and the intrinsic viscosity.",
            "Example: gsc sample results/ps --distribution lognormal --mw 300000 --dispersity 1.3"
        })
final class SampleCommand implements Callable<Integer> {
    private static final double WIDEST = 20;

    private final Terminal terminal;

    @Mixin
    final ChosenPoints source = new ChosenPoints();

    @Option(
            names = "--distribution",
            required = true,
            paramLabel = "KIND",
            description = "lognormal, schulz-zimm, or a file with the columns molar_mass and dw_dlogm.")
    String distribution = "";

    @Option(names = "--mw", paramLabel = "MASS", description = "The weight average, in g/mol.")
    @Nullable
    Double weightAverage;

    @Option(names = "--dispersity", paramLabel = "D", description = "Mw/Mn, above 1.")
    @Nullable
    Double dispersity;

    @Mixin
    final FormatOption output = new FormatOption();

    SampleCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        MassDistribution sample = distribution();
        FindingsPrinter.rowsAndNotes(
                source.read(terminal, snapshot -> SampleAverages.of(snapshot, sample)), output.format, terminal);
        return Main.DONE;
    }

    private MassDistribution distribution() {
        String kind = distribution.toLowerCase(Locale.ROOT).replaceAll("[-–_]", "");
        if (!kind.equals("lognormal") && !kind.equals("schulzzimm")) {
            if (weightAverage != null || dispersity != null) {
                throw new BadInputException(
                        "--mw and --dispersity go with --distribution lognormal or schulz-zimm, and not with a file");
            }
            Notices notices = new Notices();
            Map<Double, Double> curve = Chromatogram.read(distribution, notices);
            notices.all().forEach(terminal::notice);
            return MassDistribution.ofChromatogram(curve.entrySet().stream()
                    .map(row -> new Sample(row.getKey(), row.getValue()))
                    .toList());
        }
        if (weightAverage == null
                || dispersity == null
                || !(weightAverage > 0 && Double.isFinite(weightAverage) && dispersity > 1 && dispersity <= WIDEST)) {
            throw new BadInputException("--distribution " + distribution
                    + " needs a positive --mw, and a --dispersity above 1 and up to " + (int) WIDEST);
        }
        return kind.equals("lognormal")
                ? MassDistribution.logNormal(weightAverage, dispersity)
                : MassDistribution.schulzZimm(weightAverage, dispersity);
    }
}
