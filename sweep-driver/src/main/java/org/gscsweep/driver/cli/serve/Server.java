package org.gscsweep.driver.cli.serve;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.grack.nanojson.JsonWriter;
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
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.Release;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.points.table.Table;

/** Reads requests, one to a line, and solves them on all cores. Answers come in the order in which they are ready. */
public final class Server {
    private static final JsonFactory JSON = new JsonFactory();

    private final PrintWriter out;
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final int workers = Runtime.getRuntime().availableProcessors();

    private final ExecutorService pool = Executors.newFixedThreadPool(workers);

    public Server(PrintWriter out) {
        this.out = out;
    }

    /** Returns at the end of the input, and cancels what is left. */
    public void serve(BufferedReader in) throws IOException {

        try {
            send(Map.of("version", Release.version(), "workers", workers, "columns", types(Table.POINTS)));
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                List<String> fields = fields(line);
                if (fields.size() == 2 && fields.get(0).equals("cancel")) {
                    wanted.remove(fields.get(1));
                } else if (fields.size() > 1 && fields.get(0).equals("columns")) {
                    replyTo(fields.get(1)).accept(FrameColumns.sort(fields.subList(2, fields.size())));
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

    private Consumer<Map<String, Object>> replyTo(String id) {
        return message -> send(with(message, "id", id));
    }

    private static Map<String, Object> with(Map<String, Object> message, String key, Object value) {
        Map<String, Object> longer = new HashMap<>(message);
        longer.put(key, value);
        return longer;
    }

    private void answer(SolveCall call) {
        BooleanSupplier cancelled = () -> !wanted.contains(call.id());
        Consumer<Map<String, Object>> reply = replyTo(call.id());
        Consumer<Map<String, Object>> finish = last -> {
            wanted.remove(call.id());
            reply.accept(last);
        };
        Spec spec;
        try {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
            spec = call.spec();
        } catch (RuntimeException | Error e) {
            finish.accept(call.failure(e));
            return;
        }
        int points = spec.grid().size();
        if (points == 1) {
            finish.accept(call.answer(spec, 0, cancelled, reply));
            return;
        }
        AtomicInteger left = new AtomicInteger(points);
        IntConsumer solvePart = part -> {
            Consumer<Map<String, Object>> ofPart =
                    message -> reply.accept(with(with(message, "part", part), "parts", points));
            ofPart.accept(call.answer(spec, part, cancelled, ofPart));
            if (left.decrementAndGet() == 0) {
                finish.accept(Map.of());
            }
        };
        AtomicInteger next = new AtomicInteger();
        for (int worker = 0; worker < workers; worker++) {
            takeTurns(next, points, solvePart, cancelled);
        }
    }

    /** Each part joins the end of the queue, so that a long sweep does not hold up another caller's point. */
    private void takeTurns(AtomicInteger next, int parts, IntConsumer solvePart, BooleanSupplier cancelled) {
        int part = next.getAndIncrement();
        if (part < parts && !cancelled.getAsBoolean()) {
            pool.execute(() -> {
                solvePart.accept(part);
                takeTurns(next, parts, solvePart, cancelled);
            });
        }
    }

    private void send(Map<String, ?> message) {
        String line = JsonWriter.string(message);
        synchronized (out) {
            out.write(line);
            out.write('\n');
            out.flush();
        }
    }
}
