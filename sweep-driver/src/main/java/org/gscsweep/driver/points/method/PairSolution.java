package org.gscsweep.driver.points.method;

import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.kernel.Complex;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.PairPrediction;

/** A row with a partner, and one run of the sampler for all that is asked of their complex. */
final class PairSolution extends Solution {
    private final Solution row;
    private final Optional<PairPrediction> learnt;
    private final Once<Complex> complex;

    /** @param learnt gives the contacts, if it gave the row */
    PairSolution(Solution row, Optional<PairPrediction> learnt, Point point, Request request) {
        super(row::observables, row.shortfall());
        this.row = row;
        this.learnt = learnt;
        complex = new Once<>(() -> MonteCarloMethod.sampleComplex(point, request));
    }

    /** Labels are on the complex, so that no efficiency of the lone chain passes for the pair's. */
    @Override
    public void measure(Point point, Map<Measure, Object> measures) {
        row.measure(point, measures);
        if (converged() && point.column(Parameter.LABELS) != null) {
            Estimate efficiency = complex.get().fretEfficiency().orElseThrow();
            measures.put(Measure.FRET_EFFICIENCY, efficiency.value());
            measures.put(Measure.FRET_EFFICIENCY_ERROR, efficiency.error());
        }
    }

    @Override
    void write(Table table, OutputRows rows) {
        switch (table) {
            case CONTACTS ->
                rows.contacts(learnt.map(PairPrediction::contacts)
                        .<ToDoubleBiFunction<Integer, Integer>>map(map -> (i, j) -> map[i][j])
                        .orElseGet(() -> complex.get()::contactProbability));
            case COMPLEX -> rows.complex(complex.get());
            case CONFORMATIONS -> rows.conformations(complex.get().conformations());
            default -> row.write(table, rows);
        }
    }
}
