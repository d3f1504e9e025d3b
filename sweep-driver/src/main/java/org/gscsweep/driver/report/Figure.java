package org.gscsweep.driver.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.common.Keywords;

/**
 * One plot. Its panels share the axes, and the reader picks one from a menu.
 *
 * @param guides horizontal lines, by their labels
 */
record Figure(String title, String caption, Axis x, Axis y, List<Panel> panels, Map<String, Double> guides) {
    record Axis(String name, boolean logarithmic) {
        static Axis linear(String name) {
            return new Axis(name, false);
        }

        static Axis log(String name) {
            return new Axis(name, true);
        }

        /** Logarithmic if the values are positive and span more than a factor of 30. */
        static Axis suiting(String name, List<Double> values) {
            var range = values.stream().mapToDouble(Double::doubleValue).summaryStatistics();
            return new Axis(name, range.getMin() > 0 && range.getMax() > 30 * range.getMin());
        }

        Map<String, Object> json() {
            return Map.of("name", name, "log", logarithmic);
        }
    }

    enum Style {
        LINE,
        MARKERS,
        DASHED
    }

    /** Series of one name share a colour and an entry in the legend. */
    record Series(String name, Style style, List<Sample> samples) {
        private static final int MOST_SAMPLES = 240;

        Series {
            samples = Thinning.evenly(samples, MOST_SAMPLES);
        }

        Map<String, Object> json() {
            List<List<Float>> data = samples.stream()
                    .map(s -> s.isStatistical()
                            ? List.of((float) s.x(), (float) s.y(), (float) s.error())
                            : List.of((float) s.x(), (float) s.y()))
                    .toList();
            return Map.of("name", name, "style", Keywords.lowerCase(style), "data", data);
        }
    }

    sealed interface Panel {
        Map<String, Object> json();
    }

    record Curves(String label, List<Series> series) implements Panel {
        @Override
        public Map<String, Object> json() {
            return Map.of(
                    "label", label, "series", series.stream().map(Series::json).toList());
        }
    }

    /** Each cell is a column, a row and a value, which is coloured on a log scale. */
    record HeatMap(String label, String quantity, List<String> columns, List<String> rows, List<List<Number>> cells)
            implements Panel {
        @Override
        public Map<String, Object> json() {
            return Map.of("label", label, "quantity", quantity, "columns", columns, "rows", rows, "cells", cells);
        }
    }

    record Bars(String label, List<String> names, List<Double> values) implements Panel {
        @Override
        public Map<String, Object> json() {
            return Map.of("label", label, "names", names, "bars", values);
        }
    }

    Figure(String title, String caption, Axis x, Axis y, List<Panel> panels) {
        this(title, caption, x, y, panels, Map.of());
    }

    Figure withGuides(Map<String, Double> lines) {
        return new Figure(title, caption, x, y, panels, lines);
    }

    Map<String, Object> json() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("title", title);
        json.put("caption", caption);
        json.put("x", x.json());
        json.put("y", y.json());
        json.put("guides", guides);
        json.put("panels", panels.stream().map(Panel::json).toList());
        return json;
    }
}
