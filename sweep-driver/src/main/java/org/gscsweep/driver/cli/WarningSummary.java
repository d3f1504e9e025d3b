package org.gscsweep.driver.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import org.gscsweep.driver.analysis.WarningCounts;
import org.gscsweep.driver.analysis.Warnings;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/** What {@code run} and {@code status} say of a directory's warnings. */
final class WarningSummary {
    private WarningSummary() {}

    /** Prints nothing if there are none. */
    static void print(WarningCounts warnings, Location directory, PrintWriter out) {
        if (warnings.points() > 0) {
            out.println(NumberText.count(warnings.points(), "converged point") + " in the directory "
                    + (warnings.points() == 1 ? "has" : "have") + " a warning: "
                    + warnings.byKeyword().entrySet().stream()
                            .map(each -> NumberText.count(each.getValue()) + " " + UserText.printable(each.getKey()))
                            .collect(Collectors.joining(", "))
                    + ".");
            new Warnings(List.copyOf(warnings.byKeyword().keySet()))
                    .explanations()
                    .forEach(line -> out.println("  " + line));
            out.println("List them: gsc status " + UserText.shellWord(directory.given()) + " --show warnings");
        }
    }
}
