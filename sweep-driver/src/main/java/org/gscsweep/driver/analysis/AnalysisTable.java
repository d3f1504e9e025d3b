package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.List;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.point.PointIdSet;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.store.Snapshot;

/** The analyses that SQL can name. Each has the rows of its command, if it has one. */
public enum AnalysisTable {
    FITS,
    TRANSITIONS,
    BRANCHING,
    DEVIATIONS,
    SCANS;

    public String label() {
        return Keywords.lowerCase(this);
    }

    public Findings of(Snapshot snapshot) throws IOException {
        return switch (this) {
            case FITS -> SwellingFits.of(snapshot, SwellingFits.Window.ALL).overall();
            case TRANSITIONS -> Transitions.ofEachScan(ConvergedPoints.load(snapshot, Transitions.measures()), 2);
            case BRANCHING ->
                new Branching(
                                ConvergedPoints.load(snapshot, Measure.RG2),
                                Viscosities.in(snapshot),
                                References.PATIENTLY)
                        .findings(Integer.MAX_VALUE);
            case SCANS ->
                new MutationScans(ConvergedPoints.load(snapshot, Measure.RG), References.PATIENTLY).findings();
            case DEVIATIONS -> Deviations.of(ConvergedPoints.load(snapshot, Deviations.measures()));
        };
    }

    /** Without the cost of the rows. */
    public List<Column> columns(Snapshot snapshot) throws IOException {
        return of(snapshot.restrictedTo(new PointIdSet())).table().columns();
    }
}
