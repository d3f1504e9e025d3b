package org.gscsweep.driver.store;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.RunFailedException;
import org.gscsweep.driver.common.UserText;

/** A file that a command writes, whose ending says what kind it is. It appears whole or not at all. */
public record OutputFile<K extends Enum<K>>(Location location, K kind) {

    /** Writes all of it. */
    public interface Content {
        void writeTo(OutputStream stream) throws IOException;
    }

    public static <K extends Enum<K>> OutputFile<K> named(String path, K[] kinds, Inputs inputs) throws IOException {
        Location location = Location.of(path);
        K kind = Arrays.stream(kinds)
                .filter(each -> location.fileName().toLowerCase(Locale.ROOT).endsWith("." + Keywords.lowerCase(each)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("--out " + location + " must end in "
                        + Keywords.alternatives(Arrays.stream(kinds).map(each -> "." + Keywords.lowerCase(each)))));
        OutputFile<K> file = new OutputFile<>(location, kind);
        file.requireAFreePlace();
        inputs.requireSpared(location);
        return file;
    }

    private void requireAFreePlace() throws IOException {
        FileSystem fileSystem = location.fileSystem();
        Path target = target();
        if (fileSystem.exists(target) && fileSystem.getFileStatus(target).isDirectory()) {
            throw new BadInputException("--out " + location + " is a directory; name a file");
        }
        for (Path folder = target.getParent();
                folder != null && folder.getParent() != null;
                folder = folder.getParent()) {
            if (DirectoryLayout.isReserved(folder.getName()) && FormatMarker.marks(fileSystem, folder.getParent())) {
                throw new BadInputException(
                        "--out " + location + " is inside the results' own folder " + UserText.quote(folder.getName())
                                + ", where other programs would take it for data; put it beside that folder");
            }
        }
    }

    /** With symbolic links followed, so that a link stays one. */
    private Path target() throws IOException {
        if (!location.isLocal()) {
            return location.hadoopPath();
        }
        java.nio.file.Path whole = location.localPath();
        java.nio.file.Path existing = whole;
        while (!Files.exists(existing)) {
            existing = Objects.requireNonNull(existing.getParent());
        }
        return new Path(
                "file",
                null,
                existing.toRealPath().resolve(existing.relativize(whole)).toString());
    }

    /** Writes beside it and then renames, so that a failure leaves any earlier file as it was. */
    public void write(Content content) throws IOException {
        try {
            // A pipe or a device must stay what it is, and has no contents to lose.
            if (location.isLocal()
                    && Files.exists(location.localPath())
                    && !Files.isRegularFile(location.localPath())) {
                try (OutputStream stream = Files.newOutputStream(location.localPath())) {
                    content.writeTo(stream);
                }
            } else {
                writeAndRename(content);
            }
        } catch (IOException | UncheckedIOException e) {
            String cause = e instanceof AccessDeniedException
                    ? "permission denied"
                    : Causes.rootCause(e).replaceFirst("^cannot write .*\\.tmp: ", "");
            throw new RunFailedException("cannot write " + location + ": " + cause, e);
        }
    }

    private void writeAndRename(Content content) throws IOException {
        Path target = target();
        DirectoryLayout folder = new DirectoryLayout(location.fileSystem(), target.getParent());
        Path draft = new Path(folder.root(), ".gsc-" + UUID.randomUUID() + ".tmp");
        try {
            try (FSDataOutputStream stream = folder.fileSystem().create(draft, false)) {
                content.writeTo(stream);
                DirectoryLayout.forceToDisk(stream);
            }
            if (location.isLocal()) {
                keepPermissions(
                        java.nio.file.Path.of(target.toUri().getPath()),
                        java.nio.file.Path.of(draft.toUri().getPath()));
            }
            replace(folder, draft, target);
        } finally {
            folder.fileSystem().delete(draft, false);
        }
    }

    private static void keepPermissions(java.nio.file.Path old, java.nio.file.Path draft) throws IOException {
        if (Files.exists(old) && !Files.isWritable(old)) {
            throw new AccessDeniedException(old.toString());
        }
        if (Files.exists(old) && Files.getFileAttributeView(old, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(old));
        }
    }

    /** Only a local rename replaces a file. Elsewhere the old one steps aside until the new one is in its place. */
    private void replace(DirectoryLayout folder, Path draft, Path target) throws IOException {
        if (location.isLocal() || !folder.fileSystem().exists(target)) {
            folder.rename(draft, target);
            return;
        }
        Path aside = draft.suffix(".old");
        folder.rename(target, aside);
        try {
            folder.rename(draft, target);
        } catch (IOException e) {
            folder.rename(aside, target);
            throw e;
        }
        folder.delete(aside);
    }
}
