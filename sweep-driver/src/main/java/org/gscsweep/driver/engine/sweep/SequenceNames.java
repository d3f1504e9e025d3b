package org.gscsweep.driver.engine.sweep;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.NamesBySequence;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.PointColumns;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Publisher;
import org.gscsweep.driver.store.Snapshot;
import org.jspecify.annotations.Nullable;

/**
 * Gives a run's stored points the names that the run has for them. A name is no part of an id, so a corrected name
 * would otherwise never be stored. Each file is one swap, and a run that was cut short finds the rest next time.
 */
final class SequenceNames {
    private static final int NAMES_SHOWN = 5;
    private static final Column NAME = Table.column(Parameter.SEQUENCE_NAME);
    private static final List<Column> LETTERS_AND_NAME = List.of(Table.column(Parameter.SEQUENCE), NAME);
    // A choice of columns starts as the whole table does, so this holds in both.
    private static final PointColumns PARAMETERS = new PointColumns();
    private static final int NAME_POSITION = PARAMETERS.columns().indexOf(NAME);

    private final Publisher publisher;
    private final Consumer<String> notices;
    private final Set<String> announced = new HashSet<>();

    SequenceNames(Publisher publisher, Consumer<String> notices) {
        this.publisher = publisher;
        this.notices = notices;
    }

    /** A point that the grid leaves unnamed keeps its stored name, as does one outside the grid. */
    void update(Grid grid, BooleanSupplier cancelled) throws IOException {
        NamesBySequence names = grid.names();
        if (names.isEmpty()) {
            return;
        }
        Snapshot snapshot = publisher.snapshot();
        Set<String> changes = new TreeSet<>();
        List<DataFile> outdated = new ArrayList<>();
        for (DataFile file : snapshot.files(Table.POINTS)) {
            Set<String> inFile = mayDiffer(snapshot, file, names) ? changesTo(snapshot, file, grid) : Set.of();
            if (!inFile.isEmpty()) {
                changes.addAll(inFile);
                outdated.add(file);
            }
        }
        changes.removeAll(announced);
        if (announced.addAll(changes)) {
            notices.accept("renaming stored points as this spec names them: " + firstFew(changes));
        }
        for (DataFile file : outdated) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            publisher.replace(publisher.staging().rewrite(List.of(file), sink -> row -> {
                String name = newName(grid, row);
                if (name != null) {
                    row[NAME_POSITION] = name;
                }
                sink.accept(row);
            }));
        }
    }

    /** Once all of a run's points are named, any other name for one of its sequences is on a point outside it. */
    void noticeOtherNames(Grid grid) throws IOException {
        NamesBySequence names = grid.names();
        if (names.isEmpty()) {
            return;
        }
        Set<String> conflicts = new TreeSet<>();
        publisher.snapshot().scan(Table.POINTS, LETTERS_AND_NAME, row -> {
            Set<String> ours = names.of(row[0]);
            if (!ours.isEmpty() && row[1] instanceof String name && !ours.contains(name)) {
                conflicts.add(quote(name) + " for this spec's "
                        + quote(ours.iterator().next()));
            }
        });
        if (!conflicts.isEmpty()) {
            notices.accept("stored points outside this spec keep other names for its sequences: " + firstFew(conflicts)
                    + ". To rename them, run the spec that made them with the new names");
        }
    }

    /** From two columns, which spares an ordinary resumed run from looking up each row again. */
    private static boolean mayDiffer(Snapshot snapshot, DataFile file, NamesBySequence names) throws IOException {
        boolean[] differs = {false};
        snapshot.scan(file, LETTERS_AND_NAME, row -> {
            Set<String> ours = names.of(row[0]);
            differs[0] |= ours.stream().anyMatch(name -> !name.equals(row[1]));
        });
        return differs[0];
    }

    private static Set<String> changesTo(Snapshot snapshot, DataFile file, Grid grid) throws IOException {
        Set<String> changes = new HashSet<>();
        snapshot.scan(file, PARAMETERS.columns(), row -> {
            String name = newName(grid, row);
            if (name != null) {
                changes.add(quote(row[NAME_POSITION]) + " to " + quote(name));
            }
        });
        return changes;
    }

    /** Null if the row's name stays. */
    private static @Nullable String newName(Grid grid, @Nullable Object[] row) {
        int index = Backlog.indexOf(grid, row);
        return index >= 0
                        && grid.point(index).column(Parameter.SEQUENCE_NAME) instanceof String name
                        && !name.equals(row[NAME_POSITION])
                ? name
                : null;
    }

    private static String quote(@Nullable Object name) {
        return name == null ? "no name" : UserText.quote(name.toString());
    }

    private static String firstFew(Collection<String> items) {
        return items.stream().limit(NAMES_SHOWN).collect(Collectors.joining(", "))
                + (items.size() > NAMES_SHOWN ? " and " + NumberText.count(items.size() - NAMES_SHOWN) + " more" : "");
    }
}
