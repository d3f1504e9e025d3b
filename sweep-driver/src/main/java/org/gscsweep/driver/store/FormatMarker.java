package org.gscsweep.driver.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.grack.nanojson.JsonWriter;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.UserText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The file that says a directory holds results, and in which format. */
final class FormatMarker {
    private static final Logger LOG = LoggerFactory.getLogger(FormatMarker.class);
    static final int VERSION = 4;

    static final String NAME = "_gsc.json";
    /** Not every file system renames over a file, so a new marker stands here while the old one is deleted. */
    private static final String SUCCESSOR = NAME + ".next";

    private static final String VERSION_KEY = "format_version";
    private static final int LONGEST_BYTES = 4096;

    private FormatMarker() {}

    /** True for a result directory, false for an empty or missing one. Anything else is refused. */
    static boolean isPresent(DirectoryLayout layout, Location location) throws IOException {
        if (layout.fileSystem().exists(layout.root())
                && layout.fileSystem().getFileStatus(layout.root()).isFile()) {
            throw new BadInputException(location + " is a file, not a result directory");
        }
        // Listed first, since another run may be creating the directory, and writes the marker before all else.
        Optional<String> content = layout.list(layout.root()).stream()
                .map(file -> file.getPath().getName())
                .filter(name -> !name.startsWith(NAME + ".") && !name.equals(".DS_Store"))
                .findFirst();
        // In the order in which a marker that is being raised moves.
        for (String name : List.of(NAME, SUCCESSOR, NAME)) {
            if (knownVersion(layout, location, name).isPresent()) {
                return true;
            }
        }
        if (content.isPresent()) {
            throw new BadInputException(location + " is not a gsc result directory: it has no " + NAME + ", and holds "
                    + UserText.quote(content.get()) + "; name a result directory, or a new one for `gsc run`");
        }
        return false;
    }

    static boolean marks(FileSystem fileSystem, Path directory) throws IOException {
        return fileSystem.exists(new Path(directory, NAME)) || fileSystem.exists(new Path(directory, SUCCESSOR));
    }

    static void create(DirectoryLayout layout) throws IOException {
        Path marker = new Path(layout.root(), NAME);
        Path draft = marker.suffix("." + UUID.randomUUID());
        layout.fileSystem().mkdirs(layout.root());
        write(layout, draft);
        // Losing a race to another run is harmless: it wrote a marker too.
        if (layout.fileSystem().exists(marker) || !layout.fileSystem().rename(draft, marker)) {
            layout.delete(draft);
            layout.fileSystem().getFileStatus(marker);
        }
    }

    /**
     * Makes earlier releases refuse the directory. It needs the lease, and can be repeated after a crash at any step.
     * Returns whether it was of an earlier format.
     */
    static boolean raise(DirectoryLayout layout, Location location, Path staging) throws IOException {
        Path marker = new Path(layout.root(), NAME);
        Path successor = new Path(layout.root(), SUCCESSOR);
        boolean raised = false;
        while (!knownVersion(layout, location, NAME).equals(OptionalInt.of(VERSION))) {
            raised = true;
            if (knownVersion(layout, location, SUCCESSOR).isEmpty()) {
                Path draft = new Path(staging, NAME);
                write(layout, draft);
                layout.rename(draft, successor);
            }
            layout.delete(marker);
            layout.rename(successor, marker);
        }
        // An object store renames by copying, so a crash can leave both.
        if (layout.fileSystem().exists(successor)) {
            layout.delete(successor);
        }
        return raised;
    }

    /** Empty if there is no such file. One that is damaged, or of a later release, is refused. */
    private static OptionalInt knownVersion(DirectoryLayout layout, Location location, String name) throws IOException {
        Path path = new Path(layout.root(), name);
        if (!layout.fileSystem().exists(path)) {
            return OptionalInt.empty();
        }
        byte[] text;
        try (InputStream in = layout.fileSystem().open(path)) {
            text = in.readNBytes(LONGEST_BYTES);
        } catch (FileNotFoundException e) {
            // Java says the same of a file that it may not read.
            if (layout.fileSystem().exists(path)) {
                throw e;
            }
            LOG.debug("{} was moved while it was being opened", path, e);
            return OptionalInt.empty();
        }
        int version = parseVersion(text, location + "/" + name);
        if (version > VERSION) {
            throw new BadInputException(location + " has format version " + version
                    + ", and this release reads up to version " + VERSION + "; use a newer gsc-sweep");
        }
        return OptionalInt.of(version);
    }

    private static int parseVersion(byte[] text, String file) throws IOException {
        try (JsonParser json = new JsonFactory().createParser(text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                if (json.nextToken() == JsonToken.VALUE_NUMBER_INT
                        && VERSION_KEY.equals(json.currentName())
                        && json.getIntValue() > 0) {
                    return json.getIntValue();
                }
                json.skipChildren();
            }
        } catch (JsonProcessingException e) {
            throw new BadInputException(file + " is damaged: it is not valid JSON", e);
        }
        throw new BadInputException(file + " is damaged: it has no " + VERSION_KEY);
    }

    private static void write(DirectoryLayout layout, Path path) throws IOException {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("written_by", "gsc-sweep");
        fields.put(VERSION_KEY, VERSION);
        try (FSDataOutputStream out = layout.fileSystem().create(path)) {
            out.write((JsonWriter.string(fields) + "\n").getBytes(StandardCharsets.UTF_8));
            DirectoryLayout.forceToDisk(out);
        }
    }
}
