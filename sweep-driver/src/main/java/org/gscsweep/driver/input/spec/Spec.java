package org.gscsweep.driver.input.spec;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Table;

/**
 * A sweep, checked and ready to run.
 *
 * @param text the file as read
 * @param overrides the {@code --set} arguments
 * @param inputs the spec's own file, if it has one, and the files and folders that it names
 * @param outputs the optional tables asked for
 * @param frames the conformations of each point, if those are one of them
 * @param refinement how closely each theta point is to be found
 * @param checks how many of the theories' points are also sampled
 */
public record Spec(
        String name,
        String text,
        List<String> overrides,
        List<Location> inputs,
        Grid grid,
        Set<Table> outputs,
        int frames,
        OptionalDouble refinement,
        int checks,
        List<String> notices) {
    /**
     * For a command that solves one point.
     *
     * @param adviceForMany what to do instead, if the spec has more
     */
    public Point onlyPoint(String adviceForMany) {
        if (grid.size() != 1) {
            throw new BadInputException("these parameters make " + NumberText.count(grid.size(), "point")
                    + ", and this command takes one; " + adviceForMany);
        }
        requireNoChecks();
        return grid.point(0);
    }

    public void requireNoChecks() {
        if (checks > 0) {
            throw new BadInputException("`check` is for `run`; to check one point, solve it again with method=mc");
        }
    }
}
