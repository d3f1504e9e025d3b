package org.gscsweep.lab;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.kernel.internal.learnt.Matrix;
import org.gscsweep.lab.exact.ExactTable;
import org.gscsweep.lab.learn.Task;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Write a training set as the lessons from which lab/learn/train.py learns. See lab/README.md.")
final class DescribeCommand implements Callable<Integer> {
    @Parameters(index = "0", paramLabel = "TASK", description = "proteins, beads, gsc, fret, pairs or contacts.")
    Task task = Task.PROTEINS;

    @Parameters(index = "1..*", paramLabel = "SET", description = "Only these of its training sets.")
    List<String> sets = new ArrayList<>();

    @Option(names = "--lab", paramLabel = "DIR", description = "The lab's folder; lab by default.")
    Path lab = Path.of("lab");

    @Override
    public Integer call() throws IOException {
        if (!task.trainingSets().containsAll(sets)) {
            throw new BadInputException("its training sets are " + String.join(", ", task.trainingSets()));
        }
        Path folder = Files.createDirectories(lab.resolve("lessons").resolve(Keywords.lowerCase(task)));
        for (String set : sets.isEmpty() ? task.trainingSets() : sets) {
            List<List<Task.Lesson>> byRow = ExactTable.named(lab.resolve("data"), set).parallelStream()
                    .map(task::lessons)
                    .toList();
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve(set))))) {
                for (int row = 0; row < byRow.size(); row++) {
                    for (Task.Lesson lesson : byRow.get(row)) {
                        lesson.example().nodes().write(out);
                        lesson.example().conditions().write(out);
                        Matrix.row(lesson.answer().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray())
                                .write(out);
                        Matrix.row(lesson.noise(), row).write(out);
                        if (lesson.partner().isPresent()) {
                            lesson.partner().get().nodes().write(out);
                            lesson.partner().get().conditions().write(out);
                            lesson.contacts().write(out);
                        }
                    }
                }
            }
        }
        return 0;
    }
}
