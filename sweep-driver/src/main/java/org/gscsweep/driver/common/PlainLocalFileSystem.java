package org.gscsweep.driver.common;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.StreamCapabilities;
import org.apache.hadoop.fs.Syncable;
import org.apache.hadoop.fs.permission.FsPermission;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hadoop's local file system without checksum files, forked {@code chmod} processes, or renames that copy. */
final class PlainLocalFileSystem extends RawLocalFileSystem {
    private static final Logger LISTING_LOG = LoggerFactory.getLogger(PlainLocalFileSystem.class);

    private PlainLocalFileSystem() {}

    static FileSystem create() throws IOException {
        FileSystem fileSystem = new PlainLocalFileSystem();
        fileSystem.initialize(URI.create("file:///"), new Configuration(false));
        return fileSystem;
    }

    @Override
    public void setPermission(Path path, FsPermission permission) {
        // The process's umask decides.
    }

    @Override
    public boolean mkdirs(Path directory) throws IOException {
        // Unlike Hadoop's own, this says why it failed.
        File file = pathToFile(directory);
        if (!file.isDirectory()) {
            Files.createDirectories(file.toPath());
        }
        return true;
    }

    @Override
    protected OutputStream createOutputStreamWithMode(Path path, boolean append, FsPermission permission)
            throws IOException {
        return new DurableOutput(pathToFile(path), append);
    }

    @Override
    public boolean rename(Path from, Path to) throws IOException {
        try {
            Files.move(pathToFile(from).toPath(), pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (NoSuchFileException e) {
            return false;
        }
    }

    @Override
    public FileStatus[] listStatus(Path directory) throws IOException {
        List<FileStatus> found = new ArrayList<>();
        try (DirectoryStream<java.nio.file.Path> entries =
                Files.newDirectoryStream(pathToFile(directory).toPath())) {
            for (java.nio.file.Path entry : entries) {
                try {
                    BasicFileAttributes file = Files.readAttributes(entry, BasicFileAttributes.class);
                    long modified = file.lastModifiedTime().toMillis();
                    Path path = new Path("file", null, entry.toString());
                    found.add(new FileStatus(file.size(), file.isDirectory(), 1, 0, modified, path));
                } catch (NoSuchFileException renamedMeanwhile) {
                    LISTING_LOG.debug("{} was moved while its directory was being listed", entry, renamedMeanwhile);
                }
            }
        } catch (NoSuchFileException | NotDirectoryException e) {
            throw new FileNotFoundException(directory.toString());
        }
        return found.toArray(new FileStatus[0]);
    }

    /** Hadoop's own stream turns a full disk into an Error, which nothing would handle. */
    private static final class DurableOutput extends FileOutputStream implements Syncable, StreamCapabilities {
        private final File file;

        DurableOutput(File file, boolean append) throws IOException {
            super(file, append);
            this.file = file;
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                super.write(bytes, offset, length);
            } catch (IOException e) {
                IOException named = new IOException("cannot write " + file + ": " + e.getMessage());
                named.addSuppressed(e);
                throw named;
            }
        }

        @Override
        public void hflush() throws IOException {
            flush();
        }

        @Override
        public void hsync() throws IOException {
            getFD().sync();
        }

        @Override
        public boolean hasCapability(String capability) {
            return capability.equalsIgnoreCase(HSYNC);
        }
    }
}
