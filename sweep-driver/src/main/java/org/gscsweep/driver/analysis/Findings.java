package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.SequenceText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.point.Parameter;
import org.jspecify.annotations.Nullable;

/** The result of an analysis as a table: each row is a group's parameters and what was found for it. */
public final class Findings {
    private final PointCloud cloud;
    private final List<Parameter> naming;
    private final List<String> results;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** Numbers stay primitive, since there may be a row for every second point. */
    private static final class Row {
        final int point;
        final double[] numbers;
        final List<String> words;

        Row(int point, double[] numbers, List<String> words) {
            this.point = point;
            this.numbers = numbers;
            this.words = words;
        }
    }

    /** Result columns hold reals, but those named like {@code n_min} or {@code points} hold counts; text comes last. */
    Findings(PointCloud cloud, List<Parameter> free, String... results) {
        this.cloud = cloud;
        naming = Axes.naming(cloud, free);
        this.results = List.of(results);
        if (cloud.unconverged() > 0) {
            notes.add(
                    "left out " + NumberText.count(cloud.unconverged(), "point") + " that failed or did not converge");
        }
    }

    /** NaN and empty text become null. */
    void add(int point, double[] numbers, String... words) {
        rows.add(new Row(point, numbers, List.of(words)));
    }

    void note(String text) {
        notes.add(text);
    }

    public int size() {
        return rows.size();
    }

    /** What was left out, and why. */
    public List<String> notes() {
        return notes;
    }

    /** With every parameter that applies. */
    public View full() {
        return new View(naming, false);
    }

    /** Without the parameters that are at their defaults throughout. */
    public View brief() {
        return new View(naming.stream().filter(p -> Axes.isNoteworthy(cloud, p)).toList(), true);
    }

    /** The table with a choice of parameter columns. */
    public final class View {
        private static final int LONGEST_SEQUENCE = 30;

        private final List<Parameter> shown;
        private final boolean brief;

        private View(List<Parameter> shown, boolean brief) {
            this.brief = brief;
            this.shown = shown;
        }

        public List<String> columns() {
            return Stream.concat(shown.stream().map(Parameter::column), results.stream())
                    .toList();
        }

        public Stream<@Nullable Object[]> rows() {
            boolean[] isCount = new boolean[results.size()];
            IntStream.range(0, isCount.length)
                    .forEach(i -> isCount[i] = results.get(i).matches("n_.*|points|sizes|monomers"));
            return rows.stream().map(row -> {
                @Nullable Object[] cells = new Object[shown.size() + results.size()];
                int column = 0;
                for (Parameter parameter : shown) {
                    Object value = cloud.value(parameter, row.point);
                    cells[column++] = brief && parameter == Parameter.SEQUENCE && value != null
                            ? UserText.abbreviate(SequenceText.runLengths(value.toString()), LONGEST_SEQUENCE)
                            : value;
                }
                for (int i = 0; i < row.numbers.length; i++) {
                    double number = row.numbers[i];
                    cells[column++] =
                            !Double.isFinite(number) ? null : isCount[i] ? (Object) (long) number : (Object) number;
                }
                for (String word : row.words) {
                    cells[column++] = word.isEmpty() ? null : word;
                }
                return cells;
            });
        }
    }
}
