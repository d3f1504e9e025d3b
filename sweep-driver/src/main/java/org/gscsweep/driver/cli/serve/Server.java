package org.gscsweep.driver.cli.serve;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Json;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.Release;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.table.Table;

/** Reads requests, one to a line, and solves them on all cores. Answers come in the order in which they are ready. */
public final class Server {
    private static final JsonFactory JSON = new JsonFactory();

    private final PrintWriter out;
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final int workers = Runtime.getRuntime().availableProcessors();

    public Server(PrintWriter out) {
        this.out = out;
    }

    /** Returns at the end of the input, and cancels what is left. */
    public void serve(BufferedReader in) throws IOException {
        ExecutorService pool = Executors.newFixedThreadPool(workers);
        try {
            send(Map.of("version", Release.version(), "workers", workers, "columns", types(Table.POINTS)));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                List<String> fields = fields(line);
                if (fields.size() == 2 && fields.get(0).equals("cancel")) {
                    wanted.remove(fields.get(1));
                } else {
                    SolveCall call = SolveCall.of(fields);
                    wanted.add(call.id());
                    pool.execute(() -> answer(call));
                }
            }
        } finally {
            wanted.clear();
            pool.shutdownNow();
        }
    }

    static Map<String, String> types(Table table) {
        Map<String, String> types = new LinkedHashMap<>();
        table.columns().forEach(column -> types.put(column.name(), Keywords.lowerCase(column.type())));
        return types;
    }

    private static List<String> fields(String line) throws IOException {
        List<String> fields = new ArrayList<>();
        try (JsonParser parser = JSON.createParser(line)) {
            parser.nextToken();
            for (String field = parser.nextTextValue(); field != null; field = parser.nextTextValue()) {
                fields.add(field);
            }
        } catch (JacksonException e) {
            throw new BadInputException("a request is a JSON list of texts, but one is " + UserText.quote(line), e);
        }
        return fields;
    }

    private void answer(SolveCall call) {
        Consumer<Map<String, Object>> reply = message -> {
            Map<String, Object> addressed = new HashMap<>(message);
            addressed.put("id", call.id());
            send(addressed);
        };
        try {
            reply.accept(call.answer(() -> !wanted.contains(call.id()), reply));
        } catch (CancellationException e) {
            reply.accept(Map.of("error", "cancelled"));
        } catch (RuntimeException | Error e) {
            // The caller waits for an answer, whatever has happened.
            reply.accept(Map.of("error", Causes.rootCause(e)));
        } finally {
            wanted.remove(call.id());
        }
    }

    private void send(Map<String, ?> message) {
        String line = Json.of(message);
        synchronized (out) {
            out.write(line);
            out.write('\n');
            out.flush();
        }
    }
}
