package org.gscsweep.driver.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.structures.StructureFiles;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** The files that a command must not replace: those that it reads, and those from which its results were made. */
public final class Inputs {
    private final List<Location> named;
    private final @Nullable ResultDirectory results;

    private Inputs(List<Location> named, @Nullable ResultDirectory results) {
        this.named = named;
        this.results = results;
    }

    /** A folder stands for the structures in it. */
    public static Inputs of(List<Location> named) {
        return new Inputs(named, null);
    }

    public static Inputs of(ResultDirectory results, List<Location> alsoRead) {
        return new Inputs(alsoRead, results);
    }

    /** Throws a {@link BadInputException} if the target, by whatever path, is an input or a folder that holds one. */
    public void requireSpared(Location target) throws IOException {
        if (target.isLocal() ? !hasContents(target.localPath()) : !target.exists()) {
            return;
        }
        List<Location> inputs = new ArrayList<>(named);
        if (results != null) {
            inputs.addAll(InputLog.read(results));
            if (holdsResults(results.location(), target)) {
                throw replacing(results.location(), target);
            }
        }
        Set<String> knownNames = new HashSet<>();
        for (Location input : inputs) {
            // Another file system need not be reachable for this command to work.
            if (shareAScheme(input, target)) {
                for (Location file : StructureFiles.in(input).orElse(List.of(input))) {
                    if (isWithin(file, target)) {
                        throw replacing(file, target);
                    }
                    knownNames.add(file.fileName());
                }
            }
        }
        String name = target.isLocal()
                ? String.valueOf(target.localPath().toRealPath().getFileName())
                : target.fileName();
        if (results != null
                && !knownNames.contains(name)
                && results.read(Inputs::storedNames).contains(name)) {
            throw new BadInputException("writing " + target + " may replace the input of that name, from which "
                    + results.location() + " was made; choose another name");
        }
    }

    /** A run clears its directory's scratch folder. Elsewhere it replaces only files that runs have written. */
    public void requireSparedByARun(Location directory) throws IOException {
        requireSpared(directory.child(DirectoryLayout.WORK));
    }

    private static BadInputException replacing(Location input, Location target) {
        return new BadInputException(
                "writing " + target + " would replace the input " + input + "; choose another name");
    }

    /** Whether writing the target would change a directory's tables, or the file that marks it. */
    private static boolean holdsResults(Location directory, Location target) throws IOException {
        if (isWithin(directory, target)) {
            return true;
        }
        for (String entry : directory.entries().orElse(List.of())) {
            if ((DirectoryLayout.isReserved(entry) || entry.equals(FormatMarker.NAME))
                    && isWithin(target, directory.child(entry))) {
                return true;
            }
        }
        return false;
    }

    private static boolean shareAScheme(Location one, Location other) {
        return one.uri().getScheme().equals(other.uri().getScheme());
    }

    /** Whether the first is the second, or lies in it. */
    private static boolean isWithin(Location inner, Location outer) throws IOException {
        if (!shareAScheme(inner, outer)) {
            return false;
        }
        if (!outer.isLocal()) {
            return (qualified(inner) + "/").startsWith(qualified(outer) + "/");
        }
        Path path = inner.localPath();
        return hasContents(path)
                && (Files.isSameFile(path, outer.localPath())
                        || path.toRealPath().startsWith(outer.localPath().toRealPath()));
    }

    /** A pipe or a device has none to lose, and may have no real path. */
    static boolean hasContents(Path path) {
        return Files.isRegularFile(path) || Files.isDirectory(path);
    }

    private static String qualified(Location remote) throws IOException {
        return remote.fileSystem().makeQualified(remote.hadoopPath()).toString();
    }

    /** Earlier releases kept no list of inputs, so their structures and graphs are known only by the names in the rows. */
    private static Set<String> storedNames(Snapshot snapshot) throws IOException {
        Set<String> names = new HashSet<>();
        snapshot.scan(
                Table.POINTS,
                List.of(Table.column(Parameter.STRUCTURE_FILE), Table.column(Parameter.TOPOLOGY)),
                row -> {
                    for (Object cell : row) {
                        if (cell instanceof String path) {
                            names.add(path.replaceFirst(".*/", "").replaceFirst("#\\d+$", ""));
                        }
                    }
                });
        return names;
    }
}
