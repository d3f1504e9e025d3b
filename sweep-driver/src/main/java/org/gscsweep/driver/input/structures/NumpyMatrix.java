package org.gscsweep.driver.input.structures;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;

/** A square matrix of floats in NumPy's formats: an .npy file, or an .npz archive of such files. */
final class NumpyMatrix {
    /** A line of text describes the array, and the values follow it. */
    private static final Pattern HEADER = Pattern.compile(
            "(?s)\\x93NUMPY.{4,6}\\{'descr': '([<>])f([248])', 'fortran_order': \\w+, 'shape': \\((?:1, )?(\\d{1,5}), \\3\\)[^\n]*\n");

    private static final int LONGEST_HEADER = 256;

    private NumpyMatrix() {}

    static boolean recognises(Location file) {
        return file.fileName().matches("(?i).*\\.np[yz]");
    }

    /** The values row by row, or column by column if it was saved so. An archive with none of the keys has no values. */
    static float[] read(Location file, Set<String> keys) {
        byte[] bytes = TextFile.bytes(file, Limits.DATA_FILE_BYTES);
        if (bytes.length == 0 || bytes[0] != 'P') {
            return values(bytes, file);
        }
        try (ZipInputStream archive = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = archive.getNextEntry(); entry != null; entry = archive.getNextEntry()) {
                if (keys.contains(entry.getName().replace(".npy", ""))) {
                    return values(archive.readNBytes(Limits.DATA_FILE_BYTES), file);
                }
            }
            return new float[0];
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(file + " is a NumPy archive that is damaged or cut short", e);
        }
    }

    private static float[] values(byte[] bytes, Location file) {
        Matcher header = HEADER.matcher(
                new String(bytes, 0, Math.min(bytes.length, LONGEST_HEADER), StandardCharsets.ISO_8859_1));
        if (!header.lookingAt()) {
            throw new BadInputException(
                    file + " holds no square NumPy array of floats; write one with numpy.savez(FILE, pae=matrix)");
        }
        int width = Integer.parseInt(header.group(2));
        long size = Long.parseLong(header.group(3));
        ByteBuffer data = ByteBuffer.wrap(bytes)
                .position(header.end())
                .order(header.group(1).equals("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (data.remaining() < size * size * width) {
            throw new BadInputException(file + " is cut short, or its array is larger than the limit of "
                    + (Limits.DATA_FILE_BYTES >> 20) + " MiB");
        }
        float[] values = new float[(int) (size * size)];
        for (int k = 0; k < values.length; k++) {
            values[k] = switch (width) {
                case 2 -> ofHalfPrecision(data.getShort());
                case 4 -> data.getFloat();
                default -> (float) data.getDouble();
            };
        }
        return values;
    }

    /** Java 17 lacks this conversion. The bits move to their places in a float, whose exponent has a bias larger by 112. */
    private static float ofHalfPrecision(short bits) {
        return (bits & 0x7C00) == 0x7C00
                ? Float.NaN
                : Math.scalb(Float.intBitsToFloat((bits & 0x8000) << 16 | (bits & 0x7FFF) << 13), 112);
    }
}
