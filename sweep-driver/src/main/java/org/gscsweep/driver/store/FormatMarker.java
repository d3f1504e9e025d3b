package org.gscsweep.driver.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.UserText;

/** The file that says a directory holds results, and in which format. */
final class FormatMarker {
    static final int VERSION = 1;

    private static final String NAME = "_gsc.json";
    private static final Pattern FORMAT = Pattern.compile("\"format_version\"\\s*:\\s*(\\d{1,9})");

    private FormatMarker() {}

    /** True for a result directory, false for an empty or missing one. Anything else is refused. */
    static boolean isPresent(DirectoryLayout layout, Location location) throws IOException {
        Path marker = new Path(layout.root(), NAME);
        List<String> names = layout.list(layout.root()).stream()
                .map(FileStatus::getPath)
                .map(Path::getName)
                .filter(name -> !name.startsWith(NAME + ".") && !name.equals(".DS_Store"))
                .toList();
        if (names.contains(NAME)) {
            requireKnownVersion(layout, marker, location);
            return true;
        }
        if (layout.fileSystem().exists(layout.root())
                && layout.fileSystem().getFileStatus(layout.root()).isFile()) {
            throw new BadInputException(location + " is a file, not a result directory");
        }
        if (!names.isEmpty() && !layout.fileSystem().exists(marker)) {
            throw new BadInputException(location + " is not a gsc result directory: it has no " + NAME + ", and holds "
                    + UserText.quote(names.get(0)) + "; name a result directory, or a new one for `gsc run`");
        }
        return !names.isEmpty();
    }

    private static void requireKnownVersion(DirectoryLayout layout, Path marker, Location location) throws IOException {
        Matcher version;
        try (InputStream in = layout.fileSystem().open(marker)) {
            version = FORMAT.matcher(new String(in.readNBytes(4096), StandardCharsets.UTF_8));
        }
        if (!version.find()) {
            throw new BadInputException(location + "/" + NAME + " is damaged: it has no format_version");
        }
        if (Integer.parseInt(version.group(1)) != VERSION) {
            throw new BadInputException(location + " has format version " + version.group(1)
                    + ", and this release reads version " + VERSION + "; use a newer gsc-sweep");
        }
    }

    static void write(DirectoryLayout layout) throws IOException {
        Path marker = new Path(layout.root(), NAME);
        Path draft = marker.suffix("." + UUID.randomUUID());
        layout.fileSystem().mkdirs(layout.root());
        try (OutputStream out = layout.fileSystem().create(draft)) {
            out.write(("{\"written_by\": \"gsc-sweep\", \"format_version\": " + VERSION + "}\n")
                    .getBytes(StandardCharsets.UTF_8));
        }
        // Losing a race to another run is harmless: it wrote the same text.
        if (layout.fileSystem().exists(marker) || !layout.fileSystem().rename(draft, marker)) {
            layout.delete(draft);
            layout.fileSystem().getFileStatus(marker);
        }
    }
}
