package org.gscsweep.driver.engine.sweep;

import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.points.solve.SolveSettings;

/** Where and how a spec is run. */
public record SweepOptions(Location out, String master, SolveSettings settings, boolean retryFailed) {}
