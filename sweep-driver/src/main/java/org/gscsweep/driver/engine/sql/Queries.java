package org.gscsweep.driver.engine.sql;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.gscsweep.driver.analysis.AnalysisTable;
import org.gscsweep.driver.analysis.Findings;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.engine.cluster.SparkStart;
import org.gscsweep.driver.points.point.PointIdSet;
import org.gscsweep.driver.store.Snapshot;

/** SQL over one directory, on the engine that suits it, with the analyses as tables. */
public final class Queries implements AutoCloseable {
    public enum Engine {
        AUTO,
        DUCKDB,
        SPARK
    }

    private static final Pattern TEXT_OR_COMMENT = Pattern.compile("'[^']*'|--[^\n]*|/\\*.*?\\*/", Pattern.DOTALL);
    private static final Pattern LAMBDA = Pattern.compile("(?i)\\blambda\\b|λ");
    // DuckDB writes with COPY … TO, and Spark with INSERT OVERWRITE DIRECTORY.
    private static final Pattern WRITING = Pattern.compile("(?i)\\b(copy|overwrite)\\b");
    private static final Pattern TARGET =
            Pattern.compile("(?i)\\b(?:to|directory)\\b\\s*((?:'[^']*')+|\"[^\"]+\"|[\\w.]+)");

    private final Engine wanted;
    private final Consumer<String> notices;
    private SqlEngine engine;

    public Queries(Location directory, Engine wanted, Consumer<String> notices) {
        this.wanted = wanted;
        this.notices = notices;
        if (wanted == Engine.DUCKDB && !directory.isLocal()) {
            throw new BadInputException("DuckDB reads local directories only; use --engine spark for " + directory);
        }
        engine = wanted != Engine.SPARK && directory.isLocal() ? new DuckDbEngine() : spark();
    }

    private static SqlEngine spark() {
        return new SparkSqlEngine(SparkStart.master(null));
    }

    /** Whether a query has this word. */
    public static boolean names(String query, String table) {
        return Pattern.compile("(?i)\\b" + table + "\\b").matcher(query).find();
    }

    /** The files and folders that a query would write. */
    public static List<Location> targets(String query) {
        return WRITING.matcher(TEXT_OR_COMMENT.matcher(query).replaceAll(" ")).find()
                ? TARGET.matcher(query)
                        .results()
                        .map(found ->
                                found.group(1).replaceAll("^['\"]|['\"]$", "").replace("''", "'"))
                        .filter(path -> !path.isBlank())
                        .map(Location::of)
                        .toList()
                : List.of();
    }

    /** An analysis is computed only if the query names it. */
    public void run(Snapshot snapshot, String query, SqlEngine.Receiver receiver) throws IOException {
        Map<String, Findings.View> analyses = new LinkedHashMap<>();
        for (AnalysisTable table : AnalysisTable.values()) {
            if (names(TEXT_OR_COMMENT.matcher(query).replaceAll(" "), table.label())) {
                Findings findings = table.of(snapshot);
                findings.notes().forEach(note -> notices.accept(table.label() + ": " + note));
                analyses.put(table.label(), findings.table());
            }
        }
        try {
            runOnAnEngine(snapshot, analyses, query, receiver);
        } catch (BadInputException e) {
            if (LAMBDA.matcher(TEXT_OR_COMMENT.matcher(query).replaceAll(" ")).find()) {
                throw new BadInputException(
                        e.getMessage() + "\nThe column of λ is `stiffness`, since `lambda` is a word of SQL.", e);
            }
            throw e;
        }
    }

    private void runOnAnEngine(
            Snapshot snapshot, Map<String, Findings.View> analyses, String query, SqlEngine.Receiver receiver)
            throws IOException {
        try {
            engine.run(snapshot, analyses, query, receiver);
        } catch (DuckDbEngine.UnavailableException e) {
            if (wanted == Engine.DUCKDB) {
                throw new RunFailedException("DuckDB cannot load (" + e.getMessage() + "); use --engine spark", e);
            }
            notices.accept("using Spark SQL, since DuckDB cannot load: " + e.getMessage());
            engine.close();
            engine = spark();
            engine.run(snapshot, analyses, query, receiver);
        }
    }

    /** A condition of the user's, kept apart from the SQL around it even if it ends in a comment. */
    public static String enclosed(String condition) {
        return "(" + condition + "\n)";
    }

    /** The directory as if it had only the points for which a condition holds. */
    public Snapshot restrict(Snapshot snapshot, String condition) throws IOException {
        PointIdSet ids = new PointIdSet();
        run(
                snapshot,
                "select id from points where " + enclosed(condition),
                columns -> row -> ids.add(String.valueOf(row[0])));
        if (ids.size() == 0) {
            throw new BadInputException("no point has " + UserText.quote(condition));
        }
        return snapshot.restrictedTo(ids);
    }

    @Override
    public void close() {
        engine.close();
    }
}
