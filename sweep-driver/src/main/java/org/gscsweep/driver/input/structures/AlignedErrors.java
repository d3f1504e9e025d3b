package org.gscsweep.driver.input.structures;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;

/** A prediction's aligned errors (PAE), from JSON in any predictor's layout, from NumPy's formats, or from rows of text. */
public final class AlignedErrors {
    /** NumPy gives the last of these names to an array that was saved with none. */
    private static final Set<String> MATRICES =
            Set.of("predicted_aligned_error", "pae", "token_pair_pae", "distance", "arr_0");

    private final Location file;
    private final Map<String, float[]> numberings = new HashMap<>();
    private final List<String> chains = new ArrayList<>();
    private float[] angstroms = {};
    private final int size;

    private AlignedErrors(Location file) {
        this.file = file;
        if (file.fileName().matches("(?i).*\\.(pkl|pickle)(\\.\\w+)?")) {
            throw fault("a pickle can run code, so it is never opened; give the pae_*.json beside it, or save its"
                    + " `predicted_aligned_error` with numpy.save");
        }
        if (NumpyMatrix.recognises(file)) {
            angstroms = NumpyMatrix.read(file, MATRICES);
        } else {
            readText(TextFile.read(file, Limits.DATA_FILE_BYTES));
        }
        size = (int) Math.round(Math.sqrt(angstroms.length));
        if (size * size != angstroms.length) {
            throw fault("its matrix is not square, as a PAE is");
        }
        for (float value : angstroms) {
            if (!(value >= 0 && Float.isFinite(value))) {
                throw fault(value + " is no aligned error");
            }
        }
        if (numberings.containsKey("residue1")) {
            angstroms = inOrder(angstroms);
        }
    }

    /** Empty if the file is whole but holds no PAE, as a summary of scores does. */
    public static Optional<AlignedErrors> read(Location file) {
        return Optional.of(new AlignedErrors(file)).filter(errors -> errors.size > 0);
    }

    private void readText(TextFile source) {
        String text = source.text().stripLeading();
        if (!text.startsWith("[") && !text.startsWith("{")) {
            readRows(source);
            return;
        }
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            JsonToken first = parser.nextToken() == JsonToken.START_ARRAY ? parser.nextToken() : parser.currentToken();
            if (first == JsonToken.START_OBJECT) {
                readFields(parser);
            } else if (first == JsonToken.START_ARRAY) {
                angstroms = flattened(parser, 2);
            }
        } catch (IOException e) {
            throw new BadInputException(file + " is not valid JSON; is it damaged or cut short?", e);
        }
    }

    private void readRows(TextFile source) {
        List<String> rows = source.text()
                .lines()
                .map(String::strip)
                .filter(line -> !line.matches("#.*|[,;\\s]*"))
                .toList();
        for (int row = 0; row < rows.size(); row++) {
            double[] values = Arrays.stream(rows.get(row).split("[,;\\s]+"))
                    .mapToDouble(AtomicModel::number)
                    .toArray();
            if (values.length != rows.size() || Arrays.stream(values).anyMatch(Double::isNaN)) {
                throw fault("it is not JSON, nor a square matrix: each of its " + rows.size()
                        + " rows must hold that many numbers, with decimal points and no headings, but row "
                        + (row + 1) + " does not");
            }
            if (row == 0) {
                angstroms = new float[values.length * values.length];
            }
            for (int column = 0; column < values.length; column++) {
                angstroms[row * values.length + column] = (float) values[column];
            }
        }
    }

    private void readFields(JsonParser parser) throws IOException {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
            if (isList && MATRICES.contains(key)) {
                angstroms = flattened(parser, 1);
            } else if (isList && key.matches("residue[12]|token_res_ids")) {
                numberings.put(key, flattened(parser, 1));
            } else if (isList && key.equals("token_chain_ids")) {
                for (String chain = parser.nextTextValue(); chain != null; chain = parser.nextTextValue()) {
                    chains.add(chain);
                }
            } else {
                parser.skipChildren();
            }
        }
    }

    private float[] flattened(JsonParser parser, int openLists) throws IOException {
        float[] values = new float[1024];
        int count = 0;
        for (int depth = openLists; depth > 0; ) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                depth += token == JsonToken.START_ARRAY ? 1 : -1;
            } else if (token != null && token.isNumeric()) {
                values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
                values[count++] = (float) parser.getDoubleValue();
            } else {
                throw fault(UserText.quote(String.valueOf(parser.getText())) + " is no aligned error");
            }
        }
        return Arrays.copyOf(values, count);
    }

    private float[] inOrder(float[] values) {
        float[] rows = numberings.getOrDefault("residue1", new float[0]);
        float[] columns = numberings.getOrDefault("residue2", new float[0]);
        float[] matrix = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            if (k >= Math.min(rows.length, columns.length)
                    || Math.min(rows[k], columns[k]) < 1
                    || Math.max(rows[k], columns[k]) > size) {
                throw fault("`residue1` and `residue2` do not number the matrix's " + size + " residues");
            }
            matrix[((int) rows[k] - 1) * size + (int) columns[k] - 1] = values[k];
        }
        return matrix;
    }

    private BadInputException fault(String cause) {
        return new BadInputException(file + ": " + cause);
    }

    public Location file() {
        return file;
    }

    public int size() {
        return size;
    }

    /** The first row of each of a chain's residues, where the file says which those are. A modified residue has one for each atom. */
    public Optional<int[]> rowsOf(String chain) {
        float[] residues = numberings.getOrDefault("token_res_ids", new float[0]);
        return chains.size() != size || residues.length != size
                ? Optional.empty()
                : Optional.of(IntStream.range(0, size)
                        .filter(row -> chains.get(row).equals(chain))
                        .filter(row -> row == 0
                                || residues[row] != residues[row - 1]
                                || !chains.get(row - 1).equals(chain))
                        .toArray());
    }

    /** In nm: the mean of the two directions. */
    public double between(int row, int other) {
        return (angstroms[row * size + other] + angstroms[other * size + row]) / 20.0;
    }
}
