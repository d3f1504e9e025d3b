package org.gscsweep.driver.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.FormatOption;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.figures.image.FigureFile;
import org.gscsweep.driver.input.curves.ScatteringCurve;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.match.CurveFitter;
import org.gscsweep.driver.match.CurveMatch;
import org.gscsweep.driver.match.Match;
import org.gscsweep.driver.match.Matching;
import org.gscsweep.driver.match.SizeMatch;
import org.gscsweep.driver.match.Variation;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Status;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.Inputs;
import org.gscsweep.driver.store.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = {
            "Find the value of one parameter that gives a measured size or scattering curve.",
            "Example: gsc match model=calvados2 sequence=DSHAKRHHGYKRKFHEKHHSHRGY --vary stickiness_scale --to rg=1.38+-0.05"
        })
final class MatchCommand implements Callable<Integer> {

    private final Terminal terminal;

    @Parameters(paramLabel = "KEY=VALUE", arity = "1..*", description = "The point's parameters.")
    List<String> assignments = new ArrayList<>();

    @Option(
            names = "--vary",
            paramLabel = "NAME",
            description = "The parameter to find. Default: none, for the chi2 of the point as it is.")
    @Nullable
    String varied;

    @Option(names = "--range", paramLabel = "LOW,HIGH", description = "Where to look. Default: its usual range.")
    @Nullable
    String range;

    @Option(
            names = "--to",
            paramLabel = "COLUMN=VALUE",
            description =
                    "A measured rg, rg2, rh, re, re2, persistence_length or fret_efficiency, as in rg=2.5 or rg=2.5+-0.1.")
    @Nullable
    String size;

    @Option(names = "--error", paramLabel = "VALUE", description = "Its standard error, if --to does not have it.")
    @Nullable
    Double error;

    @Option(names = "--curve", paramLabel = "FILE", description = "A scattering curve: q, intensity and error.")
    @Nullable
    String curve;

    @Option(
            names = "--q-unit",
            paramLabel = "UNIT",
            description = "The inverse unit of its q: nm or angstrom. Default: what its header says.")
    ScatteringCurve.@Nullable Unit unit;

    @Option(names = "--q-min", paramLabel = "Q", description = "Fit from here, in the file's unit. Default: its start.")
    double leastQ;

    @Option(names = "--q-max", paramLabel = "Q", description = "Fit up to here. Default: 2.5/nm.")
    @Nullable
    Double mostQ;

    @Option(
            names = "--ell",
            paramLabel = "NM",
            description = "For beads and a curve: their unit of length ℓ, in nm. Default: 1.")
    @Nullable
    Double ell;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Draw the curve's fit and its residuals: .svg, .png or .pdf.")
    @Nullable
    String out;

    @Mixin
    final FormatOption output = new FormatOption();

    @Mixin
    final SolveOptions solving = new SolveOptions();

    MatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if ((size == null) == (curve == null)) {
            throw new BadInputException("give either --to COLUMN=VALUE or --curve FILE");
        }
        if (size != null ? unit != null || out != null || mostQ != null || leastQ != 0 || ell != null : error != null) {
            throw new BadInputException(
                    "--error goes with --to, and --q-unit, --q-min, --q-max, --ell and --out go with --curve");
        }
        SolveSettings settings = solving.settings();
        // The measurement is then in nm, so the point must be too.
        boolean lacksALength = varied != null
                && SpecReader.parameter("--vary", varied) == Parameter.BEAD_LENGTH
                && assignments.stream().noneMatch(each -> each.startsWith(Parameter.BEAD_LENGTH.column()));
        Spec spec = SpecReader.ofArguments(
                Stream.concat(assignments.stream(), Stream.of("bead_length=1").filter(any -> lacksALength))
                        .toList());
        Point point = OnePoint.read(spec, "match", settings, terminal);
        Optional<OutputFile<FigureFile.Kind>> file = figureFile(spec);
        Optional<SizeMatch> target =
                Optional.ofNullable(size).map(text -> SizeMatch.parse(text, Optional.ofNullable(error)));
        if (target.isPresent()) {
            target.get().requireFor(point);
        }
        if (varied == null) {
            return judge(point, settings, target, file);
        }
        Parameter parameter = SpecReader.parameter("--vary", varied);
        Optional<Variation.Range> searched = range(parameter, point.model());
        Function<Point, Variation> varying = start -> new Variation(start, parameter, searched, settings);
        Methods.of(point.template()).reminder().ifPresent(terminal::notice);
        if (target.isPresent()) {
            print(Matching.of(
                    point, varying, along -> () -> target.get().along(along), Table.POINTS, terminal::notice));
            return Main.DONE;
        }
        CurveFitter fitter = fitter(point.model());
        Matching<CurveMatch> found = Matching.of(
                point, varying, along -> new CurveMatch(along, fitter), Table.FORM_FACTOR, terminal::notice);
        // First, so that a figure that fails does not lose the fit.
        print(found);
        double best = found.match().values().get(0).value();
        if (file.isPresent()) {
            FigureFile.write(
                    fitter.figures(found.search().fit(best), parameter.column() + " = " + NumberText.rounded(best, 3)),
                    file.get());
        }
        return Main.DONE;
    }

    private Optional<Variation.Range> range(Parameter parameter, Model model) {
        if (range == null) {
            return Optional.empty();
        }
        double[] ends = SpecReader.numbers("--range", range, parameter, model);
        if (ends.length != 2) {
            throw new BadInputException("--range takes two numbers, as in 0,4");
        }
        return Optional.of(new Variation.Range(ends[0], ends[1]));
    }

    private int judge(
            Point point, SolveSettings settings, Optional<SizeMatch> target, Optional<OutputFile<FigureFile.Kind>> file)
            throws IOException {
        if (range != null) {
            throw new BadInputException("--range goes with --vary");
        }
        Model model = point.model();
        Optional<CurveFitter> fitter = target.isPresent() ? Optional.empty() : Optional.of(fitter(model));
        PointResult result = new PointSolver(settings, null, () -> false)
                .solve(fitter.isPresent() ? Methods.giving(Table.FORM_FACTOR, point) : point);
        if (result.status() != Status.CONVERGED) {
            throw new RunFailedException(
                    "the point has status " + result.status().text() + ": " + result.message());
        }
        if (fitter.isEmpty()) {
            print(
                    result,
                    model,
                    cellsOf(result),
                    new Match(List.of(), target.orElseThrow().judge(result), List.of(), List.of()));
            return Main.DONE;
        }
        CurveFitter.Fit fit = fitter.get().fitOf(result);
        print(result, model, cellsOf(result), fitter.get().judge(fit, 0));
        if (file.isPresent()) {
            FigureFile.write(fitter.get().figures(fit, model.name()), file.get());
        }
        return Main.DONE;
    }

    private Optional<OutputFile<FigureFile.Kind>> figureFile(Spec spec) throws IOException {
        List<Location> read = Stream.concat(
                        spec.inputs().stream(), Stream.ofNullable(curve).map(Location::of))
                .toList();
        return out == null
                ? Optional.empty()
                : Optional.of(OutputFile.named(out, FigureFile.Kind.values(), Inputs.of(read)));
    }

    private CurveFitter fitter(Model model) throws IOException {
        boolean beads = model.units().angstroms().isEmpty();
        if (ell != null && !(beads && ell > 0)) {
            throw new BadInputException("--ell is a positive length, and for beads with no `bead_length` alone");
        }
        if (beads && ell == null) {
            terminal.notice("ℓ is taken for 1 nm; --ell sets it");
        }
        ScatteringCurve measured = ScatteringCurve.read(Objects.requireNonNull(curve), terminal::notice);
        return new CurveFitter(
                measured.rows(), unitOf(measured), leastQ, Optional.ofNullable(mostQ), ell == null ? 1 : ell);
    }

    private ScatteringCurve.Unit unitOf(ScatteringCurve measured) {
        ScatteringCurve.Unit used = Optional.ofNullable(unit)
                .or(measured::unit)
                .orElseThrow(() -> new BadInputException(
                        "say whether the curve's q is in 1/nm or 1/Å, with --q-unit nm or --q-unit angstrom"));
        measured.unit()
                .filter(stated -> stated != used)
                .ifPresent(stated -> terminal.warning("the file says that q is in 1/" + stated.symbol()
                        + ", but --q-unit says 1/" + used.symbol() + ", which is used"));
        return used;
    }

    private void print(Matching<?> found) {
        Variation variation = found.variation();
        Match match = found.match();
        Match.Value best = match.values().get(0);
        PointResult result = variation.solve(best.value());
        Map<String, @Nullable Object> cells = cellsOf(result);
        String name = variation.parameter().column();
        cells.putIfAbsent(name, best.value());
        cells.put("low", best.whole().low());
        cells.put("high", best.whole().high());
        cells.put("measurement_low", best.measured().low());
        cells.put("measurement_high", best.measured().high());
        if (output.format == Format.JSON) {
            cells.put(
                    "values",
                    match.values().stream()
                            .map(each -> new TreeMap<>(Map.of(
                                    "value",
                                    each.value(),
                                    "low",
                                    each.whole().low(),
                                    "high",
                                    each.whole().high())))
                            .toList());
        }
        print(result, variation.model(), cells, match);
        match.values().stream()
                .skip(1)
                .forEach(other -> terminal.notice(name + " = " + NumberText.rounded(other.value(), 7) + " fits as well"
                        + (other.whole().low() < other.whole().high()
                                ? ", from " + NumberText.rounded(other.whole().low(), 4) + " to "
                                        + NumberText.rounded(other.whole().high(), 4)
                                : "")));
    }

    private Map<String, @Nullable Object> cellsOf(PointResult result) {
        Map<String, @Nullable Object> cells = OnePoint.cells(result);
        if (output.format == Format.TABLE) {
            cells.keySet()
                    .retainAll(List.of(
                            "rg",
                            "rg_error",
                            "rg2",
                            "rh",
                            "re",
                            "re2",
                            "nu_apparent",
                            "fret_efficiency",
                            "theory_error",
                            "warning"));
        }
        return cells;
    }

    private void print(PointResult result, Model model, Map<String, @Nullable Object> cells, Match match) {
        cells.putAll(match.found());
        OnePoint.print(cells, model, output.format, terminal);
        match.notices().forEach(terminal::notice);
        match.warnings().forEach(terminal::warning);
        OnePoint.warn(result, terminal);
    }
}
