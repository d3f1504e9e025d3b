package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.points.table.Table;

/** Reads {@code DIR/<table>/*.parquet} as any other tool would, with none of the product's code. */
public final class PlainTables {
    private PlainTables() {}

    static void execute(String statement) {
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:")) {
            duck.createStatement().execute(statement);
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
    }

    public static List<Path> files(Path directory, String table) {
        if (!Files.isDirectory(directory.resolve(table))) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(directory.resolve(table))) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A digest of each row, in order, leaving out timings and run ids. */
    public static List<String> rows(Path directory, String table) {
        if (files(directory, table).isEmpty()) {
            return List.of();
        }
        String columns = table.equals("points") ? "* exclude (seconds, run_id)" : "*";
        String query = "select id || md5(t::varchar) from (select %s from '%s/*.parquet') t order by 1"
                .formatted(columns, directory.resolve(table));
        return query(query);
    }

    /** The first column of a statement's result. */
    static List<String> query(String query) {
        List<String> rows = new ArrayList<>();
        try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
                ResultSet result = duck.createStatement().executeQuery(query)) {
            while (result.next()) {
                rows.add(result.getString(1));
            }
        } catch (SQLException e) {
            throw new AssertionError(e);
        }
        return rows;
    }

    public static void assertSame(Path actual, Path undisturbed) {
        assertThat(rows(undisturbed, "points")).isNotEmpty();
        for (Table table : Table.values()) {
            if (table != Table.RUNS) {
                assertThat(rows(actual, table.label()).equals(rows(undisturbed, table.label())))
                        .as("%s equals that of an undisturbed run", table.label())
                        .isTrue();
            }
        }
    }

    /** What must hold at every moment: each row is whole, right, and there once. */
    public static void assertPartOf(Path actual, Path undisturbed) {
        for (String table : List.of("points", "profile")) {
            List<String> rows = rows(actual, table);
            assertThat(rows.stream().distinct().count()).isEqualTo(rows.size());
            assertThat(new HashSet<>(rows(undisturbed, table)).containsAll(rows))
                    .isTrue();
        }
    }
}
