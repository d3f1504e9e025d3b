package org.gscsweep.driver.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.Location;

/**
 * Where the files are from which a directory's results were made. Each different set of them is one immutable list, with
 * a path or a URI on each line. A local file is listed both by its whole path and relative to the directory, so that it
 * is still known after either the results alone or the whole project have moved.
 */
final class InputLog {
    private InputLog() {}

    /** It needs the lease. */
    static void record(DirectoryLayout layout, Location directory, Path staging, List<Location> inputs)
            throws IOException {
        SortedSet<String> lines = new TreeSet<>();
        for (Location input : inputs) {
            if (!input.isLocal()) {
                lines.add(input.hadoopPath().toString());
            } else if (Inputs.hasContents(input.localPath())) {
                java.nio.file.Path real = input.localPath().toRealPath();
                lines.add(real.toString());
                if (directory.isLocal()) {
                    lines.add("./" + directory.localPath().toRealPath().relativize(real));
                }
            }
        }
        byte[] text = String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
        Path list = new Path(layout.inputs(), UUID.nameUUIDFromBytes(text) + ".txt");
        if (lines.isEmpty() || layout.fileSystem().exists(list)) {
            return;
        }
        Path draft = new Path(staging, list.getName());
        try (FSDataOutputStream out = layout.fileSystem().create(draft)) {
            out.write(text);
            DirectoryLayout.forceToDisk(out);
        }
        layout.fileSystem().mkdirs(layout.inputs());
        layout.rename(draft, list);
    }

    /** Those of every run. They may no longer exist. */
    static List<Location> read(ResultDirectory directory) throws IOException {
        DirectoryLayout layout = directory.layout();
        Location root = directory.location();
        String base = root.isLocal() ? root.localPath().toRealPath() + "/" : "";
        List<Location> inputs = new ArrayList<>();
        for (FileStatus list : layout.list(layout.inputs())) {
            try (InputStream in = layout.fileSystem().open(list.getPath())) {
                new String(in.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .filter(line -> line.startsWith("/") || line.startsWith("./") || Location.hasScheme(line))
                        .forEach(line -> inputs.add(Location.of(line.startsWith("./") ? base + line : line)));
            }
        }
        return inputs;
    }
}
