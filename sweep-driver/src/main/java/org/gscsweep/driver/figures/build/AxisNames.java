package org.gscsweep.driver.figures.build;

import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Quantities;
import org.gscsweep.driver.points.table.Table;

/** The names of axes, with the units of results that have one model. */
record AxisNames(Model model) {
    static AxisNames of(ConvergedPoints results) {
        return new AxisNames(
                results.size() == 0 ? Models.BEADS : results.models().get(0));
    }

    boolean isProtein() {
        return model.isProtein();
    }

    /** What its users mean by the size. */
    Measure sizeMeasure() {
        return isProtein() ? Measure.RG : Measure.RG2;
    }

    String size() {
        return of(sizeMeasure().column().name());
    }

    String squaredSize() {
        return of("rg2");
    }

    String of(Parameter parameter) {
        return of(parameter.column());
    }

    String of(String column) {
        return of(Quantities.symbol(column), column);
    }

    String perMonomer(String column) {
        return of(Quantities.symbol(column) + " per monomer", column);
    }

    /** For a symbol that has the unit of a column. */
    String of(String symbol, String column) {
        return Quantities.withUnit(symbol, Quantities.unit(Table.RDF.label(), column, model.units()));
    }
}
