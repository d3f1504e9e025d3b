package org.gscsweep.lab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.lab.calibration.CalibrationData;
import org.gscsweep.lab.calibration.Hunt;
import org.gscsweep.lab.calibration.RangeSurvey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Print a list of points drawn evenly from the range that users sweep. See lab/README.md.")
final class SurveyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "MODEL", description = "beads, calvados2 or calvados3.")
    String model = "";

    @Option(names = "--count", paramLabel = "N", description = "How many points; 100 by default.")
    int count = 100;

    @Option(names = "--seed", paramLabel = "N", description = "Each seed gives a list of its own; 1 by default.")
    long seed = 1;

    @Option(
            names = "--near",
            arity = "2",
            paramLabel = "SPEC DATA",
            hideParamSyntax = true,
            description = "Draw them near the theory's largest misses in a table, given as to `lab/run calibrate`.")
    String[] near = {};

    SurveyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (Models.ALL.stream().noneMatch(each -> each.name().equals(model))) {
            throw new BadInputException(
                    "the model must be " + Models.names(each -> true) + ", not " + UserText.quote(model));
        }
        if (count < 1) {
            throw new BadInputException("--count must be at least 1");
        }
        RangeSurvey survey = RangeSurvey.of(Models.named(model), seed);
        RowPrinter printer = Format.CSV.printer(
                survey.columns().stream().map(Parameter::column).toList(), terminal.out());
        Stream<Map<Parameter, Object>> points = near.length == 0
                ? Stream.generate(survey::next).limit(count)
                : Hunt.around(ofModel(CalibrationData.read(near[0], Path.of(near[1]))), survey.columns(), count, seed)
                        .stream();
        points.forEach(point ->
                printer.accept(survey.columns().stream().map(point::get).toArray()));
        printer.finish();
        return 0;
    }

    private CalibrationData ofModel(CalibrationData data) {
        String found = data.points().get(0).template().model().name();
        if (!found.equals(model)) {
            throw new BadInputException(near[0] + " is of " + found + ", not of " + model);
        }
        return data;
    }
}
