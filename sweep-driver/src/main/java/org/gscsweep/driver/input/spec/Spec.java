package org.gscsweep.driver.input.spec;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.point.Grid;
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
        List<String> notices) {}
