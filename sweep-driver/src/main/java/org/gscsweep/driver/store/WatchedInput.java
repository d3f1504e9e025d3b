package org.gscsweep.driver.store;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.jspecify.annotations.Nullable;

/** An open file for Parquet that remembers a fault of the file system, which Parquet reports just as it does damage. */
final class WatchedInput implements InputFile {
    private interface Access {
        int perform() throws IOException;
    }

    private final FSDataInputStream in;
    private final long length;
    private @Nullable Throwable fault;

    WatchedInput(FSDataInputStream in, long length) {
        this.in = in;
        this.length = length;
    }

    /** Empty if the file system has delivered all that it was asked for. */
    Optional<Throwable> fault() {
        return Optional.ofNullable(fault);
    }

    private int watch(Access access) throws IOException {
        try {
            return access.perform();
        } catch (EOFException | ChecksumException signOfDamage) {
            throw signOfDamage;
        } catch (IOException | FSError e) {
            // Hadoop's local file system wraps a failed read in an Error.
            fault = e;
            throw e instanceof IOException checked ? checked : new IOException(e);
        }
    }

    @Override
    public long getLength() {
        return length;
    }

    @Override
    public SeekableInputStream newStream() {
        return new DelegatingSeekableInputStream(new Bytes()) {
            @Override
            public long getPos() throws IOException {
                return in.getPos();
            }

            @Override
            public void seek(long position) throws IOException {
                if (position < 0 || position > length) {
                    throw new EOFException("it points outside itself");
                }
                watch(() -> {
                    in.seek(position);
                    return 0;
                });
            }
        };
    }

    /** Parquet puts this in its messages, after ours have named the file. */
    @Override
    public String toString() {
        return "it";
    }

    private final class Bytes extends InputStream {
        @Override
        public int read() throws IOException {
            return watch(in::read);
        }

        @Override
        public int read(byte[] bytes, int offset, int count) throws IOException {
            return watch(() -> in.read(bytes, offset, count));
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
