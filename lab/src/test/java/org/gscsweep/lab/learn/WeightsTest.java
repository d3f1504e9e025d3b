package org.gscsweep.lab.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.kernel.internal.learnt.Committee;
import org.gscsweep.kernel.internal.learnt.Matrix;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.lab.Lab;
import org.gscsweep.lab.exact.ExactRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WeightsTest {
    /** It also fails if what the networks are told has changed since they were trained. */
    @ParameterizedTest
    @EnumSource(Task.class)
    void javaGivesTheAnswersThatPyTorchGave(Task task) throws IOException {
        String name = Keywords.lowerCase(task);
        Map<String, List<ExactRow>> sets = new HashMap<>();
        for (String set : task.trainingSets()) {
            sets.put(set, AccuracyTest.rows(set));
        }
        List<String> lines = Files.readAllLines(Path.of("data", name + "-answers.csv"));

        assertThat(lines.subList(1, lines.size())).hasSize(30).allSatisfy(line -> {
            String[] cells = line.split(",", -1);
            Task.Lesson lesson = task.lessons(sets.get(cells[0]).get(Integer.parseInt(cells[1])))
                    .get(0);
            Committee committee = Committee.forTask(name);
            Committee.Answer answer = lesson.partner()
                    .map(partner -> committee.answer(committee.reading(lesson.example()), committee.reading(partner)))
                    .orElseGet(() -> committee.answer(lesson.example()));
            assertThat(answer.error).isCloseTo(Double.parseDouble(cells[2]), withinPercentage(0.5));
            assertThat(answer.values)
                    .containsExactly(
                            Arrays.stream(cells)
                                    .skip(3)
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(2e-4));
        });
    }

    @Test
    void noProteinOfATestSetIsInTheTraining() throws IOException {
        Function<ExactRow, Object> sequence = row -> row.point()
                .map(point -> point.column(Parameter.SEQUENCE))
                .orElseGet(() -> row.cells().getField("sequence"));
        Function<ExactRow, Object> withSolvent = row -> row.molecule() instanceof Protein protein
                ? List.of(sequence.apply(row), protein.temperature(), protein.ionicStrength())
                : row;
        List<ExactRow> tests =
                AccuracyTest.rows("calvados2-test", "calvados3-test", "designed-test", "calvados2-changes");
        Set<Object> letters = tests.stream().map(sequence).collect(Collectors.toSet());
        Set<Object> cases = tests.stream().map(withSolvent).collect(Collectors.toSet());

        assertThat(AccuracyTest.rows(Task.PROTEINS.trainingSets().toArray(String[]::new)))
                .hasSizeGreaterThan(40_000)
                .noneMatch(row -> letters.contains(sequence.apply(row)) && cases.contains(withSolvent.apply(row)));
    }

    @Test
    void describeWritesFourMatricesForEachLesson(@TempDir Path lab) throws IOException {
        Path data = Files.createDirectories(lab.resolve("data"));
        Files.copy(Path.of("data/designed-test.csv.gz"), data.resolve("proteins-more.csv.gz"));
        PrintWriter quiet = new PrintWriter(new StringWriter());

        assertThat(Lab.execute(quiet, quiet, "describe", "proteins", "proteins-more", "--lab", lab.toString()))
                .isZero();
        assertThat(Lab.execute(quiet, quiet, "describe", "proteins", "designed-test"))
                .isEqualTo(2);

        try (DataInputStream in =
                new DataInputStream(Files.newInputStream(lab.resolve("lessons/proteins/proteins-more")))) {
            for (ExactRow row : AccuracyTest.rows("designed-test")) {
                Matrix.read(in);
                Matrix.read(in);
                double typical = 0.055 * Math.pow(row.molecule().size(), 1.1);
                assertThat(typical * Math.exp(Matrix.read(in).at(0, 0)))
                        .isCloseTo(row.number("rg2"), withinPercentage(1e-3));
                Matrix.read(in);
            }
            assertThat(in.read()).isEqualTo(-1);
        }
    }
}
