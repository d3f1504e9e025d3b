package org.gscsweep.driver.store;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs independent file operations side by side. One takes a few hundred milliseconds on an object store, and a large
 * cluster needs a hundred a second.
 */
final class ConcurrentFileOperations {
    private static final int AT_ONCE = 64;
    private static final ExecutorService THREADS = Executors.newFixedThreadPool(AT_ONCE, task -> {
        Thread thread = new Thread(task, "gsc-store");
        thread.setDaemon(true);
        return thread;
    });

    /** An operation on one item. */
    interface FileOperation<T> {
        void run(T item) throws IOException;
    }

    private ConcurrentFileOperations() {}

    /** Returns, or throws, only when all have ended. */
    static <T> void forEach(List<T> items, FileOperation<T> operation) throws IOException {
        List<Callable<T>> calls = new ArrayList<>();
        for (T item : items) {
            calls.add(() -> {
                operation.run(item);
                return item;
            });
        }
        try {
            for (Future<T> outcome : THREADS.invokeAll(calls)) {
                outcome.get();
            }
        } catch (ExecutionException e) {
            throw new IOException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException();
        }
    }
}
