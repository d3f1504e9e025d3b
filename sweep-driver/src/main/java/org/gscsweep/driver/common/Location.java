package org.gscsweep.driver.common;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/**
 * A local path or a Hadoop URI, with all that another JVM needs to reach it.
 *
 * @param given the text that the user typed, for messages
 */
public record Location(String given, URI uri, Map<String, String> hadoopSettings) implements Serializable {
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*", Pattern.DOTALL);

    private static final ThreadLocal<String> WORKING_DIRECTORY = ThreadLocal.withInitial(() -> "");

    /** Reads this thread's relative paths against another directory for a while. A JVM cannot change its own. */
    public static <T> T within(String directory, Supplier<T> work) {
        WORKING_DIRECTORY.set(directory);
        try {
            return work.get();
        } finally {
            WORKING_DIRECTORY.remove();
        }
    }

    public static boolean hasScheme(String text) {
        return SCHEME.matcher(text).matches();
    }

    /** Text with no scheme is a path on this machine. */
    public static Location of(String text) {
        try {
            if (text.isBlank()) {
                throw new BadInputException("a path is empty");
            }
            if (!hasScheme(text)) {
                return new Location(
                        text,
                        java.nio.file.Path.of(WORKING_DIRECTORY.get())
                                .resolve(text)
                                .toAbsolutePath()
                                .normalize()
                                .toUri(),
                        Map.of());
            }
            URI uri = new Path(text).toUri();
            return new Location(
                    text,
                    uri,
                    uri.getScheme().equals("file") ? Map.of() : HadoopSettings.asMap(HadoopSettings.ofThisProcess()));
        } catch (InvalidPathException e) {
            throw new BadInputException(UserText.quote(text) + " is not a valid path: " + e.getReason(), e);
        } catch (IllegalArgumentException e) {
            throw new BadInputException(UserText.quote(text) + " is not a valid URI: " + Causes.rootCause(e), e);
        }
    }

    /** As {@link #of}, but under spark-submit a bare path is on the default file system, as everywhere in Spark. */
    public static Location ofResults(String text) {
        if (hasScheme(text) || text.isBlank() || System.getProperty("spark.master") == null) {
            return of(text);
        }
        Configuration configuration = HadoopSettings.ofThisProcess();
        if (FileSystem.getDefaultUri(configuration).getScheme().equals("file")) {
            return of(text);
        }
        try {
            return of(
                    FileSystem.get(configuration).makeQualified(new Path(text)).toString());
        } catch (IOException e) {
            throw new RunFailedException("cannot reach the default file system: " + Causes.rootCause(e), e);
        }
    }

    public boolean isLocal() {
        return uri.getScheme().equals("file");
    }

    public java.nio.file.Path localPath() {
        return java.nio.file.Path.of(uri.getPath());
    }

    public Path hadoopPath() {
        return new Path(uri.getScheme(), uri.getAuthority(), uri.getPath().isEmpty() ? "/" : uri.getPath());
    }

    public String fileName() {
        return uri.getPath().substring(uri.getPath().lastIndexOf('/') + 1);
    }

    /** A path relative to the directory that holds this file. */
    public Location sibling(String name) {
        if (hasScheme(name) || name.isBlank() || (isLocal() && name.startsWith("/"))) {
            return of(name);
        }
        String directory = name.startsWith("/")
                ? given.substring(0, given.length() - uri.getPath().length())
                : given.substring(0, given.lastIndexOf('/') + 1);
        Location named = of(directory + name);
        return isLocal() ? local(named.given, localPath().resolveSibling(name)) : named;
    }

    /** Within this folder. */
    public Location child(String name) {
        String text = given + (given.endsWith("/") ? "" : "/") + name;
        return isLocal() ? local(text, localPath().resolve(name)) : of(text);
    }

    private static Location local(String given, java.nio.file.Path path) {
        return new Location(given, path.normalize().toUri(), Map.of());
    }

    public boolean exists() {
        try {
            return isLocal() ? Files.exists(localPath()) : fileSystem().exists(hadoopPath());
        } catch (IOException e) {
            throw new BadInputException(given + " cannot be reached: " + Causes.rootCause(e), e);
        }
    }

    /** The names in it; empty if it is no folder. */
    public Optional<List<String>> entries() throws IOException {
        if (!isLocal()) {
            return exists() && fileSystem().getFileStatus(hadoopPath()).isDirectory()
                    ? Optional.of(Arrays.stream(fileSystem().listStatus(hadoopPath()))
                            .map(entry -> entry.getPath().getName())
                            .toList())
                    : Optional.empty();
        }
        if (!Files.isDirectory(localPath())) {
            return Optional.empty();
        }
        try (Stream<java.nio.file.Path> entries = Files.list(localPath())) {
            return Optional.of(
                    entries.map(entry -> entry.getFileName().toString()).toList());
        }
    }

    public FileSystem fileSystem() throws IOException {
        if (isLocal()) {
            return PlainLocalFileSystem.create();
        }
        Configuration configuration = new Configuration(false);
        hadoopSettings.forEach(configuration::set);
        try {
            return FileSystem.get(uri, configuration);
        } catch (UnsupportedFileSystemException e) {
            throw new BadInputException(given + ": Hadoop has no file system for `" + uri.getScheme() + ":`", e);
        } catch (RuntimeException e) {
            if (e.getCause() instanceof ClassNotFoundException) {
                throw new BadInputException(
                        given + ": the connector for `" + uri.getScheme() + ":` is missing (" + Causes.rootCause(e)
                                + "); add its jars to GSC_CLASSPATH, or with --jars under spark-submit",
                        e);
            }
            throw e;
        }
    }

    @Override
    public String toString() {
        return given;
    }
}
