package org.gscsweep.driver.input.spec;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.OutputSizes;
import org.gscsweep.driver.points.method.SizeLimit;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** The key {@code outputs}. */
final class OutputChoice {
    private static final Choices<Table> TABLES = Choices.of("output", Table.optional(), Table::label);

    private OutputChoice() {}

    /** With the tables that are a method's main result. */
    static Set<Table> read(@Nullable SpecNode given, Grid points, int frames, Notices notices) {
        Set<Table> outputs = EnumSet.noneOf(Table.class);
        points.segments()
                .forEach(
                        segment -> outputs.addAll(Methods.of(segment.template()).unaskedTables()));
        for (SpecNode item : given == null || given.isEmpty() ? List.<SpecNode>of() : given.asList()) {
            Table table = TABLES.read(item);
            if (!table.describesAPair()
                    && points.segments().stream()
                            .anyMatch(segment -> segment.template().hasPartner())) {
                notices.once(
                        "lone chain",
                        item.place() + ": with a `partner`, `" + table.label()
                                + "` is still of the first chain alone; `complex`, `contacts` and `conformations` describe the pair");
            }
            points.segments().forEach(segment -> requireSmallEnough(table, segment.template(), frames, item.place()));
            if (points.segments().stream().noneMatch(segment -> Methods.fills(table, segment.template()))) {
                notices.accept(item.place() + ": the methods of these points do not fill `" + table.label() + "`"
                        + (table == Table.CONTACTS || table == Table.COMPLEX
                                ? ", which needs a `partner`"
                                : table == Table.HYDRODYNAMICS
                                        ? ", which needs mc or auto"
                                        : table == Table.CONDENSATION
                                                ? ", which is for disordered proteins of 10 to 2,000 residues"
                                                : ""));
            }
            outputs.add(table);
            if (table == Table.CONFORMATIONS
                    && points.segments().stream()
                            .anyMatch(segment -> !Methods.of(segment.template()).samplesConformations())) {
                notices.accept("a theory's `conformations` are " + Table.GAUSSIAN_DRAWS);
            }
            if (table == Table.CONFORMATIONS) { // Positions alone could not be exported, since a custom graph is stored
                // nowhere else.
                outputs.add(Table.STRUCTURE);
            }
        }
        return outputs;
    }

    private static void requireSmallEnough(Table table, PointTemplate template, int frames, SourceLine place) {
        long rows = OutputSizes.rows(table, template, frames);
        if (rows > Limits.ROWS_FOR_A_POINT) {
            throw place.error(
                    "`" + table.label() + "` would have " + NumberText.count(rows) + " rows for each polymer of "
                            + NumberText.count(template.monomers()) + " monomers, and the limit is "
                            + NumberText.count(Limits.ROWS_FOR_A_POINT)
                            + "; use " + (table == Table.CONFORMATIONS ? "fewer `frames`" : "`profile`")
                            + ", or smaller polymers");
        }
        SizeLimit drawn = new SizeLimit(
                "a polymer whose conformations are drawn from a theory", template.monomers(), Limits.BLOCK);
        if (table == Table.CONFORMATIONS
                && rows > 0
                && !Methods.of(template).samplesConformations()
                && drawn.isExceeded()) {
            throw place.error(drawn.fault() + "; use `method: mc`");
        }
    }
}
