package org.gscsweep.driver.points.point;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.compact.LazyList;
import org.jspecify.annotations.Nullable;

/**
 * A set of distinct points, numbered from 0 and held as segments, so that its size is known without expanding it. The
 * segments are held in columns, since a proteome has one for each sequence.
 */
public final class Grid {
    private final TemplateList templates;
    // By segment. The starts end with the grid's size.
    private final IntList templateOf = new IntArrayList();
    private final List<Conditions> conditions = new ArrayList<>();
    private final IntList starts = new IntArrayList();
    // By template, and one more. The first of equal templates has the segments of them all.
    private final IntList firstSegments = new IntArrayList();

    private Grid(TemplateList templates) {
        this.templates = templates;
        starts.add(0);
        firstSegments.add(0);
    }

    private void append(int template, Conditions more) {
        long end = size() + more.size();
        requireWithinLimit(end);
        templateOf.add(template);
        conditions.add(more);
        starts.add((int) end);
    }

    public List<GridSegment> segments() {
        return new LazyList<>(conditions.size(), this::segment);
    }

    private GridSegment segment(int k) {
        return new GridSegment(templates.get(templateOf.getInt(k)), conditions.get(k), starts.getInt(k));
    }

    public NamesBySequence names() {
        return new NamesBySequence(templates, templateOf);
    }

    public int size() {
        return starts.getInt(conditions.size());
    }

    public Point point(int index) {
        int low = 0;
        for (int high = conditions.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (starts.getInt(middle + 1) <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return segment(low).point(index);
    }

    /** The index of the point that a stored row holds; negative if it is not in this grid. */
    public int indexOf(String id, Function<Parameter, @Nullable Object> columns) {
        PointTemplate template = PointTemplate.ofColumns(columns);
        int family = templates.indexOf(template);
        if (family < 0) {
            return -1;
        }
        int first = firstSegments.getInt(family);
        Point example = new Point(template, conditions.get(first).at(0));
        double[] values = Point.of(template, example::has, columns).conditions();
        for (int k = first; k < firstSegments.getInt(family + 1); k++) {
            int offset = conditions.get(k).indexOf(values);
            if (offset >= 0) {
                int index = starts.getInt(k) + offset;
                // A later release's row may differ in a parameter that this one cannot see.
                return segment(k).point(index).id().equals(id) ? index : -1;
            }
        }
        return -1;
    }

    private static void requireWithinLimit(long points) {
        if (points > Limits.POINTS) {
            throw new BadInputException("the grid has more than " + NumberText.count(Limits.POINTS)
                    + " points, which is the limit; use coarser axes or split the spec");
        }
    }

    /** Unites products and single points. Equal templates are a family, which is known by the first of them. */
    public static final class Builder {
        private static final int NONE = -1;

        private final TemplateList templates = new TemplateList();
        // By template: the last part of its family.
        private final IntList lastParts = new IntArrayList();
        // By part, which is a product or a single point. Those of a family are chained from the last.
        private final List<Conditions> parts = new ArrayList<>();
        private final IntList partTemplates = new IntArrayList();
        private final IntList earlierParts = new IntArrayList();

        public Builder add(PointTemplate template, ConditionProduct product) {
            requireWithinLimit(product.size());
            return product.size() == 1 ? add(new Point(template, product.at(0))) : addPart(template, product);
        }

        public Builder add(Point point) {
            return addPart(point.template(), new ConditionList(new double[][] {point.conditions()}));
        }

        private Builder addPart(PointTemplate template, Conditions given) {
            int part = parts.size();
            int family = templates.indexOf(template);
            if (family < 0) {
                earlierParts.add(NONE);
                partTemplates.add(register(template, part));
            } else {
                earlierParts.add(lastParts.getInt(family));
                lastParts.set(family, part);
                boolean sameLabels = templates.get(family).values().equals(template.values());
                partTemplates.add(sameLabels ? family : register(template, NONE));
            }
            // A proteome has many templates, all under the same conditions.
            parts.add(part > 0 && parts.get(part - 1).equals(given) ? parts.get(part - 1) : given);
            return this;
        }

        private int register(PointTemplate template, int lastPart) {
            int index = templates.add(template);
            if (templates.distinct() > Limits.TEMPLATES) {
                throw new BadInputException("the grid has more than " + NumberText.count(Limits.TEMPLATES)
                        + " different polymers, which is the limit; split the spec");
            }
            lastParts.add(lastPart);
            return index;
        }

        /** Nothing may be added after this. */
        public Grid build() {
            Map<List<ConditionProduct>, List<ConditionProduct>> disjointForms = new HashMap<>();
            Map<ConditionList, ConditionList> sharedRows = new HashMap<>();
            Grid grid = new Grid(templates);
            for (int family = 0; family < templates.size(); family++) {
                List<Integer> own = partsOf(family);
                List<ConditionProduct> products = own.stream()
                        .map(parts::get)
                        .filter(ConditionProduct.class::isInstance)
                        .map(ConditionProduct.class::cast)
                        .distinct()
                        .toList();
                for (ConditionProduct product : disjointForms.computeIfAbsent(products, Builder::disjoint)) {
                    grid.append(family, product);
                }
                for (List<Integer> named : distinctRowsByName(own, products)) {
                    ConditionList rows =
                            new ConditionList(named.stream().map(this::row).toArray(double[][]::new));
                    grid.append(partTemplates.getInt(named.get(0)), sharedRows.computeIfAbsent(rows, first -> first));
                }
                grid.firstSegments.add(grid.conditions.size());
            }
            return grid;
        }

        /** In the order in which they were given. */
        private List<Integer> partsOf(int family) {
            List<Integer> own = new ArrayList<>();
            for (int part = lastParts.getInt(family); part != NONE; part = earlierParts.getInt(part)) {
                own.add(part);
            }
            Collections.reverse(own);
            return own;
        }

        private double[] row(int part) {
            return parts.get(part).at(0);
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
        private Collection<List<Integer>> distinctRowsByName(List<Integer> own, List<ConditionProduct> products) {
            List<Integer> single = own.stream()
                    .filter(part -> parts.get(part) instanceof ConditionList)
                    .sorted(Comparator.comparing(this::row, Arrays::compare))
                    .toList();
            Map<Integer, List<Integer>> kept = new LinkedHashMap<>();
            double[] last = {};
            for (int part : single) {
                double[] row = row(part);
                if (!Arrays.equals(last, row) && products.stream().allMatch(product -> product.indexOf(row) < 0)) {
                    int name = templates.number(Parameter.SEQUENCE_NAME, partTemplates.getInt(part));
                    kept.computeIfAbsent(name, key -> new ArrayList<>()).add(part);
                }
                last = row;
            }
            return kept.values();
        }
    }
}
