package org.gscsweep.driver.input.text;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Limits;
import org.mozilla.universalchardet.UniversalDetector;

/** The one place where users' files are found and decoded. The text has no byte-order mark, and lines end in \n. */
public record TextFile(Location location, String text) {
    private static final Pattern SPREADSHEET_ERROR =
            Pattern.compile("(?m)^#(DIV/0!|N/A|NAME\\?|NULL!|NUM!|REF!|VALUE!)");

    /** For a small file that is named on the command line. */
    public static String contentsOf(String path) {
        return read(Location.of(path), Limits.SPEC_BYTES).text();
    }

    public static TextFile read(Location wanted, int byteLimit) {
        Location location = found(wanted);
        return new TextFile(location, decode(bytes(location, byteLimit), location));
    }

    private static Location found(Location wanted) {
        return wanted.isLocal() && !Files.exists(wanted.localPath()) ? shippedBySpark(wanted) : wanted;
    }

    /** For a format that is not text. */
    public static byte[] bytes(Location wanted, int byteLimit) {
        Location location = found(wanted);
        try (InputStream in = location.isLocal()
                ? Files.newInputStream(location.localPath())
                : location.fileSystem().open(location.hadoopPath())) {
            return limited(in, location, byteLimit);
        } catch (NoSuchFileException | FileNotFoundException e) {
            throw new BadInputException(location + ": no such file", e).in(location.given());
        } catch (AccessDeniedException e) {
            throw new BadInputException(location + ": permission denied", e).in(location.given());
        } catch (IOException e) {
            throw new BadInputException(location + " cannot be read: " + Causes.rootCause(e), e);
        }
    }

    /** As if it were a file of the working directory. */
    public static TextFile ofStandardInput(int byteLimit) {
        try {
            Location location = Location.of("input");
            return new TextFile(location, decode(limited(System.in, location, byteLimit), location));
        } catch (IOException e) {
            throw new BadInputException("standard input cannot be read: " + Causes.rootCause(e), e);
        }
    }

    private static byte[] limited(InputStream in, Location location, int byteLimit) throws IOException {
        // The limit is on what a gzip file holds.
        byte[] bytes = in.readNBytes(byteLimit + 1);
        if (bytes.length > 1
                && bytes.length <= byteLimit
                && ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getChar() == GZIPInputStream.GZIP_MAGIC) {
            try (InputStream gzip = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = gzip.readNBytes(byteLimit + 1);
            } catch (ZipException | EOFException e) {
                throw new BadInputException(location + " is a gzip file that is damaged or cut short", e);
            }
        }
        if (bytes.length > byteLimit) {
            throw new BadInputException(location + " is larger than the limit of " + (byteLimit >> 20) + " MiB");
        }
        return bytes;
    }

    /** A cell such as #N/A at the start of a line would otherwise pass for a comment. */
    public void requireNoSpreadsheetError() {
        Matcher error = SPREADSHEET_ERROR.matcher(text);
        if (error.find()) {
            long before =
                    text.chars().limit(error.start()).filter(c -> c == '\n').count();
            throw line((int) before + 1)
                    .error(UserText.quote(error.group()) + " is a spreadsheet's error; correct that cell");
        }
    }

    public SourceLine line(int number) {
        return new SourceLine(location.given(), number);
    }

    /** In client mode, spark-submit's --files are not copied to the driver's directory, so look them up by name. */
    private static Location shippedBySpark(Location wanted) {
        List<String> shipped = new ArrayList<>();
        for (String property : List.of("spark.files", "spark.yarn.dist.files")) {
            shipped.addAll(List.of(System.getProperty(property, "").split(",", -1)));
        }
        for (String entry : shipped) {
            String[] pathAndAlias = entry.split("#", 2);
            String path = URLDecoder.decode(pathAndAlias[0].replace("+", "%2B"), StandardCharsets.UTF_8);
            String name = pathAndAlias.length == 2 ? pathAndAlias[1] : path.substring(path.lastIndexOf('/') + 1);
            if (!path.isEmpty() && name.equals(wanted.fileName())) {
                // In cluster mode there is a copy in the working directory, and the original is out of reach.
                return Location.of(Files.exists(Location.of(name).localPath()) ? name : path);
            }
        }
        return wanted;
    }

    private static String decode(byte[] bytes, Location location) {
        String text;
        try {
            text = new String(
                    bytes,
                    Objects.requireNonNullElse(
                            UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)), "windows-1252"));
        } catch (IOException e) {
            throw new BadInputException(location + " is in an encoding that cannot be read; save it as UTF-8", e);
        }
        // Old DOS programs end a file with Ctrl-Z.
        text = text.replace("\uFEFF", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\u001a", "");
        if (text.indexOf('\0') >= 0) {
            throw new BadInputException(
                    location + " is not a text file; save a workbook as CSV, and unpack any archive but gzip");
        }
        return text.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\u200b", "");
    }
}
