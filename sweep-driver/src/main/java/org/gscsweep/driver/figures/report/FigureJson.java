package org.gscsweep.driver.figures.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Ruler;
import org.gscsweep.driver.figures.model.Thinning;

/** A figure as report.js reads it. */
final class FigureJson {
    private static final int MOST_ON_A_LINE = 240;
    private static final int MOST_MARKERS = 2000;
    private static final int LABELS = 8;

    private FigureJson() {}

    static Map<String, Object> of(Figure figure) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("title", figure.title());
        json.put("caption", figure.caption());
        json.put("x", Map.of("name", figure.x().name(), "log", figure.x().logarithmic()));
        json.put("y", Map.of("name", figure.y().name(), "log", figure.y().logarithmic()));
        json.put("guides", figure.guides());
        json.put(
                "panels",
                figure.panels().stream().map(panel -> of(panel, figure)).toList());
        return json;
    }

    private static Map<String, Object> of(Figure.Panel panel, Figure figure) {
        if (panel instanceof Figure.Curves curves) {
            Map<String, Integer> colours = curves.colours();
            return Map.of(
                    "label",
                    panel.label(),
                    "across",
                    of(curves.across(figure, LABELS)),
                    "up",
                    of(curves.up(figure, LABELS)),
                    "series",
                    curves.series().stream()
                            .map(series -> of(series, colours.getOrDefault(series.system(), 0), figure.y()))
                            .toList());
        }
        if (panel instanceof Figure.HeatMap map) {
            return Map.of(
                    "label",
                    panel.label(),
                    "quantity",
                    map.quantity(),
                    "columns",
                    map.columns(),
                    "rows",
                    map.rows(),
                    "cells",
                    map.cells(),
                    "aboutOne",
                    map.shading() == Figure.Shading.ABOUT_ONE,
                    "outlines",
                    map.outlines());
        }
        if (panel instanceof Figure.Tracks tracks) {
            return Map.of(
                    "label",
                    panel.label(),
                    "names",
                    tracks.names(),
                    "lengths",
                    tracks.lengths(),
                    "domains",
                    tracks.domains().stream()
                            .map(protein -> protein.all().stream()
                                    .map(domain -> domain.stream()
                                            .map(piece -> List.of(piece.first(), piece.last()))
                                            .toList())
                                    .toList())
                            .toList());
        }
        if (panel instanceof Figure.Bars bars) {
            return Map.of(
                    "label",
                    panel.label(),
                    "names",
                    bars.bars().stream().map(Figure.Bar::name).toList(),
                    "bars",
                    bars.bars().stream()
                            .map(bar -> withErrorBar(bar.length(), figure.x()))
                            .toList(),
                    "across",
                    of(Ruler.over(
                            figure.x(),
                            bars.bars().stream()
                                    .flatMapToDouble(bar -> DoubleStream.of(
                                            0,
                                            figure.x().reach(bar.length(), 1),
                                            figure.x().reach(bar.length(), -1))),
                            LABELS / 2)),
                    "texts",
                    bars.bars().stream().map(Figure.Bar::text).toList());
        }
        Figure.Spheres molecule = (Figure.Spheres) panel;
        return Map.of("label", panel.label(), "spheres", molecule.spheres(), "bonds", molecule.bonds());
    }

    private static Map<String, Object> of(Ruler ruler) {
        return Map.of(
                "least",
                ruler.least(),
                "most",
                ruler.most(),
                "ticks",
                ruler.ticks().entrySet().stream()
                        .filter(tick -> !tick.getValue().isEmpty())
                        .map(tick -> List.<Object>of(tick.getKey(), tick.getValue()))
                        .toList());
    }

    /** Its x and y, and the two ends of its error bar. */
    private static List<Float> withErrorBar(Sample sample, Figure.Axis axis) {
        return List.of(
                (float) sample.x(), (float) sample.y(), (float) axis.reach(sample, -1), (float) axis.reach(sample, 1));
    }

    private static Map<String, Object> of(Figure.Series series, int colour, Figure.Axis up) {
        List<List<Float>> data = Thinning.evenly(
                        series.samples(), series.style() == Figure.Style.MARKERS ? MOST_MARKERS : MOST_ON_A_LINE)
                .stream()
                .map(s -> series.hasErrorBar(s) ? withErrorBar(s, up) : List.of((float) s.x(), (float) s.y()))
                .toList();
        return Map.of(
                "name",
                series.name(),
                "style",
                Keywords.lowerCase(series.style()),
                "colour",
                String.format(Locale.ROOT, "#%06x", colour),
                "data",
                data,
                "warned",
                Thinning.evenly(
                                series.samples().stream()
                                        .filter(Sample::isWarned)
                                        .toList(),
                                MOST_MARKERS)
                        .stream()
                        .map(s -> List.of((float) s.x(), (float) s.y()))
                        .toList(),
                "bands",
                series.bands().stream()
                        .map(band -> Thinning.evenly(band, MOST_ON_A_LINE).stream()
                                .map(s -> List.of((float) s.x(), (float) up.edge(s, 1), (float) up.edge(s, -1)))
                                .toList())
                        .toList());
    }
}
