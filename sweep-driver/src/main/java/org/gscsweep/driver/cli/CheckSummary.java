package org.gscsweep.driver.cli;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import org.gscsweep.driver.analysis.SpotCheck;
import org.gscsweep.driver.cli.print.Format;
import org.gscsweep.driver.cli.print.RowPrinter;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** How a run ends that checked its theory against Monte Carlo. */
final class CheckSummary {
    private static final int MOST_SHOWN = 30;

    private CheckSummary() {}

    static void print(SpotCheck.Result check, Location directory, Terminal terminal) {
        PrintWriter out = terminal.err();
        List<SpotCheck.Outcome> sampled = check.sampled();
        if (check.tooCostly() > 0) {
            terminal.notice("the check passed over " + NumberText.count(check.tooCostly(), "point")
                    + " that would take too long to sample");
        }
        if (sampled.size() < check.outcomes().size()) {
            terminal.warning("Monte Carlo did not finish " + (check.outcomes().size() - sampled.size()) + " of the "
                    + NumberText.count(check.outcomes().size(), "point")
                    + " chosen for the check, so the theory is unchecked there");
        }
        if (sampled.isEmpty()) {
            out.println("No point was checked against Monte Carlo.");
            return;
        }
        out.println("Check of rg2 against Monte Carlo, in per cent:");
        RowPrinter table = Format.TABLE.printer(List.of("deviation", "noise", "theory_error", "verdict", "point"), out);
        sampled.stream()
                .sorted(Comparator.comparingDouble(each -> -each.surprise()))
                .limit(MOST_SHOWN)
                .forEach(each -> table.accept(new @Nullable Object[] {
                    percent(Math.expm1(each.deviation())),
                    percent(each.noise()),
                    percent(each.claim()),
                    each.surprise() > SpotCheck.ONE_SURPRISE ? "EXCEEDS" : "within",
                    each.point()
                }));
        table.finish();
        double rms = Math.sqrt(sampled.stream()
                .mapToDouble(each -> each.deviation() * each.deviation())
                .average()
                .orElseThrow());
        String summary = "the deviation is " + percent(rms) + "% rms over " + NumberText.count(sampled.size(), "point");
        if (check.contradictsTheTheory()) {
            terminal.warning("THE CHECK FAILED: " + summary
                    + ", and exceeds what the theory claimed. Do not rely on this sweep's theory; use "
                    + "`method: mc`, or `method: auto` with a smaller `accuracy`");
        } else {
            out.println("The check passed: " + summary + ", which is within what the theory claimed.");
        }
        out.println("All of it: gsc compare " + UserText.shellWord(directory.given()));
    }

    private static @Nullable Double percent(double share) {
        return Double.isNaN(share) ? null : Math.rint(1000 * share) / 10;
    }
}
