package org.gscsweep.driver.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.jspecify.annotations.Nullable;

/** A set of distinct points, numbered from 0 and held as segments, so that its size is known without expanding it. */
public final class Grid {
    private final List<GridSegment> segments;
    private final Map<PointTemplate, List<GridSegment>> byTemplate = new HashMap<>();

    private Grid(List<GridSegment> segments) {
        this.segments = segments;
        for (GridSegment segment : segments) {
            byTemplate
                    .computeIfAbsent(segment.template(), template -> new ArrayList<>(1))
                    .add(segment);
        }
    }

    public List<GridSegment> segments() {
        return segments;
    }

    public int size() {
        return segments.isEmpty() ? 0 : segments.get(segments.size() - 1).end();
    }

    public Point point(int index) {
        int low = 0;
        for (int high = segments.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (segments.get(middle).end() <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return segments.get(low).point(index);
    }

    /** The index of the point that a stored row holds; negative if it is not in this grid. */
    public int indexOf(String id, Function<Parameter, @Nullable Object> columns) {
        List<GridSegment> candidates = byTemplate.get(PointTemplate.ofColumns(columns));
        if (candidates == null) {
            return -1;
        }
        Point example = candidates.get(0).point(candidates.get(0).start());
        double[] values = Point.of(example.template(), example::has, columns).conditions();
        for (GridSegment segment : candidates) {
            int index = segment.indexOf(values);
            if (index >= 0) {
                // A later release's row may differ in a parameter that this one cannot see.
                return segment.point(index).id().equals(id) ? index : -1;
            }
        }
        return -1;
    }

    /** Unites products and single points. */
    public static final class Builder {
        private final Map<PointTemplate, Family> families = new LinkedHashMap<>();

        private record Family(List<ConditionProduct> products, List<Point> rows) {}

        public Builder add(PointTemplate template, ConditionProduct product) {
            requireWithinLimit(product.size());
            if (product.size() == 1) {
                return add(new Point(template, product.at(0)));
            }
            List<ConditionProduct> products = family(template).products();
            if (!products.contains(product)) {
                products.add(product);
            }
            return this;
        }

        public Builder add(Point point) {
            family(point.template()).rows().add(point);
            return this;
        }

        private Family family(PointTemplate template) {
            Family family =
                    families.computeIfAbsent(template, key -> new Family(new ArrayList<>(0), new ArrayList<>(0)));
            if (families.size() > Limits.TEMPLATES) {
                throw new BadInputException("the grid has more than " + NumberText.count(Limits.TEMPLATES)
                        + " different polymers, which is the limit; split the spec");
            }
            return family;
        }

        public Grid build() {
            Map<List<ConditionProduct>, List<ConditionProduct>> disjointForms = new HashMap<>();
            // A proteome has many templates, all under the same conditions.
            Map<ConditionList, ConditionList> shared = new HashMap<>();
            List<GridSegment> segments = new ArrayList<>();
            long size = 0;
            for (Map.Entry<PointTemplate, Family> entry : families.entrySet()) {
                Family family = entry.getValue();
                List<Map.Entry<PointTemplate, Conditions>> parts = new ArrayList<>();
                disjointForms
                        .computeIfAbsent(family.products(), Builder::disjoint)
                        .forEach(product -> parts.add(Map.entry(entry.getKey(), product)));
                for (List<Point> named : distinctRowsByName(family)) {
                    ConditionList rows = new ConditionList(
                            named.stream().map(Point::conditions).toArray(double[][]::new));
                    parts.add(Map.entry(named.get(0).template(), shared.computeIfAbsent(rows, first -> first)));
                }
                for (Map.Entry<PointTemplate, Conditions> part : parts) {
                    segments.add(new GridSegment(part.getKey(), part.getValue(), (int) size));
                    size += part.getValue().size();
                    requireWithinLimit(size);
                }
            }
            return new Grid(segments);
        }

        private static List<ConditionProduct> disjoint(List<ConditionProduct> products) {
            List<ConditionProduct> result = new ArrayList<>();
            for (int i = 0; i < products.size(); i++) {
                List<ConditionProduct> fresh = List.of(products.get(i));
                for (ConditionProduct earlier : products.subList(0, i)) {
                    fresh = fresh.stream()
                            .flatMap(piece -> piece.without(earlier).stream())
                            .toList();
                }
                result.addAll(fresh);
            }
            return result;
        }

        /** Equal templates may have different names, as when one protein is listed under several conditions. */
        private static Collection<List<Point>> distinctRowsByName(Family family) {
            family.rows().sort(Comparator.comparing(Point::conditions, Arrays::compare));
            Map<String, List<Point>> kept = new LinkedHashMap<>();
            double[] last = {};
            for (Point row : family.rows()) {
                if (!Arrays.equals(last, row.conditions())
                        && family.products().stream().allMatch(product -> product.indexOf(row.conditions()) < 0)) {
                    kept.computeIfAbsent(
                                    Objects.toString(row.template().value(Parameter.SEQUENCE_NAME), ""),
                                    name -> new ArrayList<>())
                            .add(row);
                }
                last = row.conditions();
            }
            return kept.values();
        }

        private static void requireWithinLimit(long points) {
            if (points > Limits.POINTS) {
                throw new BadInputException("the grid has more than " + NumberText.count(Limits.POINTS)
                        + " points, which is the limit; use coarser axes or split the spec");
            }
        }
    }
}
