package org.gscsweep.driver.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Words;
import org.jspecify.annotations.Nullable;

/** A set of distinct points, numbered from 0 and held as slabs, so that its size is known without expanding it. */
public final class Grid {
    private final List<Slab> slabs;
    private final Map<Shape, List<Slab>> byShape = new HashMap<>();

    private Grid(List<Slab> slabs) {
        this.slabs = slabs;
        for (Slab slab : slabs) {
            byShape.computeIfAbsent(slab.shape(), shape -> new ArrayList<>(1)).add(slab);
        }
    }

    public List<Slab> slabs() {
        return slabs;
    }

    public int size() {
        return slabs.isEmpty() ? 0 : slabs.get(slabs.size() - 1).end();
    }

    public Point point(int index) {
        int low = 0;
        for (int high = slabs.size() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (slabs.get(middle).end() <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return slabs.get(low).point(index);
    }

    /** The index of the point that a stored row holds; negative if it is not in this grid. */
    public int indexOf(String id, Function<Parameter, @Nullable Object> columns) {
        List<Slab> candidates = byShape.get(Shape.ofColumns(columns));
        if (candidates == null) {
            return -1;
        }
        double[] values = Point.of(candidates.get(0).shape(), columns).conditions();
        for (Slab slab : candidates) {
            int index = slab.indexOf(values);
            if (index >= 0) {
                // A later release's row may differ in a parameter that this one cannot see.
                return slab.point(index).id().equals(id) ? index : -1;
            }
        }
        return -1;
    }

    /** Unites boxes and single points. */
    public static final class Builder {
        private final Map<Shape, Family> families = new LinkedHashMap<>();

        private record Family(List<Box> boxes, List<double[]> rows) {}

        public Builder add(Shape shape, Box box) {
            requireWithinLimit(box.size());
            if (box.size() == 1) {
                return add(new Point(shape, box.at(0)));
            }
            List<Box> boxes = family(shape).boxes();
            if (!boxes.contains(box)) {
                boxes.add(box);
            }
            return this;
        }

        public Builder add(Point point) {
            family(point.shape()).rows().add(point.conditions());
            return this;
        }

        private Family family(Shape shape) {
            Family family = families.computeIfAbsent(shape, key -> new Family(new ArrayList<>(0), new ArrayList<>(0)));
            if (families.size() > Limits.SHAPES) {
                throw new BadInputException("the grid has more than " + Words.count(Limits.SHAPES)
                        + " different polymers, which is the limit; split the spec");
            }
            return family;
        }

        public Grid build() {
            Map<List<Box>, List<Box>> disjointForms = new HashMap<>();
            List<Slab> slabs = new ArrayList<>();
            long size = 0;
            for (Map.Entry<Shape, Family> entry : families.entrySet()) {
                Family family = entry.getValue();
                List<Conditions> parts =
                        new ArrayList<>(disjointForms.computeIfAbsent(family.boxes(), Builder::disjoint));
                double[][] rows = distinctRows(family);
                if (rows.length > 0) {
                    parts.add(new ConditionList(rows));
                }
                for (Conditions part : parts) {
                    slabs.add(new Slab(entry.getKey(), part, (int) size));
                    size += part.size();
                    requireWithinLimit(size);
                }
            }
            return new Grid(slabs);
        }

        private static List<Box> disjoint(List<Box> boxes) {
            List<Box> result = new ArrayList<>();
            for (int i = 0; i < boxes.size(); i++) {
                List<Box> fresh = List.of(boxes.get(i));
                for (Box earlier : boxes.subList(0, i)) {
                    fresh = fresh.stream()
                            .flatMap(piece -> piece.without(earlier).stream())
                            .toList();
                }
                result.addAll(fresh);
            }
            return result;
        }

        private static double[][] distinctRows(Family family) {
            family.rows().sort(Arrays::compare);
            List<double[]> kept = new ArrayList<>();
            for (double[] row : family.rows()) {
                boolean repeat = !kept.isEmpty() && Arrays.equals(kept.get(kept.size() - 1), row);
                if (!repeat && family.boxes().stream().allMatch(box -> box.indexOf(row) < 0)) {
                    kept.add(row);
                }
            }
            return kept.toArray(double[][]::new);
        }

        private static void requireWithinLimit(long points) {
            if (points > Limits.POINTS) {
                throw new BadInputException("the grid has more than " + Words.count(Limits.POINTS)
                        + " points, which is the limit; use coarser axes or split the spec");
            }
        }
    }
}
