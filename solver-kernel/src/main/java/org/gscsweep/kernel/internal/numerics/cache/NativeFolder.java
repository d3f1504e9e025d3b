package org.gscsweep.kernel.internal.numerics.cache;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder into which native libraries are unpacked. Whoever can write there can run code as this user, so it is the
 * user's own cache, or else a new private folder that lasts as long as the JVM.
 */
public final class NativeFolder {
    private static final int OPEN_TO_OTHERS = 0b000_111_111;
    private static final int WRITABLE_BY_OTHERS = 0b000_010_010;
    // In a sticky folder such as /tmp, others may add entries but cannot move ours.
    private static final int STICKY = 1 << 9;

    private static @Nullable Path chosen;

    private NativeFolder() {}

    /**
     * Sets the system property from which a library takes its folder, unless the user has set it to one that works. Throws
     * if there is no safe folder, and then the library must not be loaded, since it would choose a shared one.
     */
    public static synchronized void assignTo(String property) throws IOException {
        String named = System.getProperty(property);
        if (named != null && canHoldAProgram(Path.of(named))) {
            return;
        }
        if (chosen == null) {
            chosen = choose(UserCache.directory().resolve("native"), Path.of(System.getProperty("java.io.tmpdir")));
        }
        System.setProperty(property, chosen.toString());
    }

    static Path choose(Path cache, Path temporary) throws IOException {
        Optional<Path> own = ownFolder(cache).filter(NativeFolder::canHoldAProgram);
        if (own.isPresent()) {
            return own.get();
        }
        String fault = "neither " + cache + " nor " + temporary + " gives a private folder that can hold a program";
        Path fresh;
        try {
            fresh = Files.createTempDirectory(temporary, "gsc-native-");
        } catch (IOException e) {
            throw new IOException(fault, e);
        }
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(fresh)));
        if (!canHoldAProgram(fresh)) {
            throw new IOException(fault);
        }
        return fresh;
    }

    /** Creates it if need be, and gives its real path; empty if another user could change what it holds. */
    private static Optional<Path> ownFolder(Path folder) {
        // For a user with no account, Java's home is the relative path "?".
        if (!folder.isAbsolute()) {
            return Optional.empty();
        }
        // Windows has no such modes, and keeps each home private.
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return Optional.of(folder);
        }
        try {
            Path existing = folder;
            while (!Files.exists(existing)) {
                existing = Objects.requireNonNull(existing.getParent());
            }
            if (!isSafeFromOthers(existing.toRealPath())) {
                return Optional.empty();
            }
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            // It is checked again, since someone may have made a part of the path in between.
            Path real = folder.toRealPath();
            return isSafeFromOthers(real) && (mode(real) & OPEN_TO_OTHERS) == 0 ? Optional.of(real) : Optional.empty();
        } catch (IOException unusable) {
            return Optional.empty();
        }
    }

    /** Whether only this user and root can rename or replace what is in a folder, and in each folder above it. */
    private static boolean isSafeFromOthers(Path real) throws IOException {
        String user = ProcessHandle.current().info().user().orElse("");
        for (Path folder = real; folder != null; folder = folder.getParent()) {
            boolean isOwnerTrusted = Files.getAttribute(folder, "unix:uid").equals(0)
                    || Files.getOwner(folder).getName().equals(user);
            int mode = mode(folder);
            if (!isOwnerTrusted || ((mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0)) {
                return false;
            }
        }
        return true;
    }

    private static int mode(Path folder) throws IOException {
        return (Integer) Files.getAttribute(folder, "unix:mode");
    }

    /** Some sites mount folders so that nothing in them can be executed. */
    private static boolean canHoldAProgram(Path folder) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            // This avoids createTempFile, whose secure random numbers are slow to start.
            Path probe = Files.createFile(
                    folder.resolve("gsc-probe-" + ProcessHandle.current().pid() + "-" + System.nanoTime()));
            try {
                return probe.toFile().setExecutable(true) && Files.isExecutable(probe);
            } finally {
                Files.delete(probe);
            }
        } catch (IOException unwritable) {
            return false;
        }
    }

    private static void delete(Path folder) {
        if (Files.exists(folder)) {
            try (Stream<Path> entries = Files.walk(folder)) {
                entries.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
