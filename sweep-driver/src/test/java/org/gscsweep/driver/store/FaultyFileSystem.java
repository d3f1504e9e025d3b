package org.gscsweep.driver.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;
import org.apache.hadoop.util.Progressable;

/**
 * The local disk under {@code faulty:}, failing chosen operations. Like an object store, it renames by copying and
 * then deleting, and either half can fail.
 */
public final class FaultyFileSystem extends RawLocalFileSystem {
    private static final AtomicInteger OPERATIONS = new AtomicInteger();
    private static volatile IntPredicate failing = operation -> false;

    private static volatile boolean readsFail;
    private static volatile boolean emptyDirectoriesVanish;

    /** Whether files open, and then fail to deliver their bytes. */
    static void failReads(boolean fail) {
        readsFail = fail;
    }

    /** Whether an empty directory seems not to exist, as on an object store that deletes its markers. */
    static void hideEmptyDirectories(boolean hide) {
        emptyDirectoriesVanish = hide;
    }

    static String uri(java.nio.file.Path directory) {
        System.setProperty("spark.hadoop.fs.faulty.impl", FaultyFileSystem.class.getName());
        return "faulty:" + directory;
    }

    /** Counts operations from 0 again, and fails those that match. */
    static void fail(IntPredicate operations) {
        OPERATIONS.set(0);
        failing = operations;
    }

    /** Ends the faults and returns the operations counted. Leases age, as they would after a real crash. */
    static int repair(java.nio.file.Path directory) throws IOException {
        failing = operation -> false;
        for (java.nio.file.Path lease : PlainTables.files(directory, "_work/locks")) {
            Files.setLastModifiedTime(lease, FileTime.from(Instant.now().minusSeconds(60)));
        }
        return OPERATIONS.get();
    }

    private static void operate() throws IOException {
        if (failing.test(OPERATIONS.getAndIncrement())) {
            throw new IOException("injected fault");
        }
    }

    @Override
    public URI getUri() {
        return URI.create("faulty:///");
    }

    @Override
    public FSDataOutputStream create(
            Path path, boolean overwrite, int buffer, short copies, long block, Progressable progress)
            throws IOException {
        operate();
        return new FSDataOutputStream(super.create(path, overwrite, buffer, copies, block, progress), null) {
            private boolean closed;

            @Override
            public void close() throws IOException {
                super.close();
                if (!closed) {
                    closed = true;
                    operate();
                }
            }
        };
    }

    @Override
    public FSDataOutputStream create(
            Path path,
            FsPermission permission,
            boolean overwrite,
            int buffer,
            short copies,
            long block,
            Progressable progress)
            throws IOException {
        return create(path, overwrite, buffer, copies, block, progress);
    }

    @Override
    public FSDataInputStream open(Path path, int buffer) throws IOException {
        operate();
        FSDataInputStream in = super.open(path, buffer);
        return readsFail && path.getName().endsWith(".parquet") ? new FSDataInputStream(new Broken(in)) : in;
    }

    @Override
    public boolean exists(Path path) throws IOException {
        String[] entries = emptyDirectoriesVanish ? pathToFile(path).list() : null;
        return (entries == null || entries.length > 0) && super.exists(path);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        operate();
        if (!exists(from) || exists(to)) {
            return false;
        }
        Files.createLink(pathToFile(to).toPath(), pathToFile(from).toPath());
        return delete(from, false);
    }

    @Override
    public boolean delete(Path path, boolean recursive) throws IOException {
        operate();
        return super.delete(path, recursive);
    }

    @Override
    public FileStatus[] listStatus(Path directory) throws IOException {
        if (!exists(directory)) {
            throw new FileNotFoundException(directory.toString());
        }
        return super.listStatus(directory);
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {
        // Hadoop would start a chmod process for each file.
    }

    private static final class Broken extends FSInputStream {
        private final FSDataInputStream in;

        Broken(FSDataInputStream in) {
            this.in = in;
        }

        @Override
        public int read() throws IOException {
            throw new SocketTimeoutException("Read timed out");
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return read();
        }

        @Override
        public void seek(long position) throws IOException {
            in.seek(position);
        }

        @Override
        public long getPos() throws IOException {
            return in.getPos();
        }

        @Override
        public boolean seekToNewSource(long position) {
            return false;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
