package org.gscsweep.driver.format;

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
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.text.TextFile;

/** A prediction's aligned errors (PAE), from any of the JSON layouts that AlphaFold and ColabFold have written. */
public final class AlignedErrors {
    private static final Set<String> MATRICES = Set.of("predicted_aligned_error", "pae", "distance");

    private final TextFile file;
    private final Map<String, float[]> arrays = new HashMap<>();
    private final List<String> chains = new ArrayList<>();
    private final float[] angstroms;
    private final int size;

    public AlignedErrors(TextFile file) {
        this.file = file;
        try (JsonParser parser = new JsonFactory().createParser(file.text())) {
            JsonToken first = parser.nextToken();
            if ((first == JsonToken.START_ARRAY ? parser.nextToken() : first) == JsonToken.START_OBJECT) {
                readFields(parser);
            }
        } catch (IOException e) {
            throw new BadInputException(
                    file.location() + " is not valid JSON, as a PAE file is; is it damaged or cut short?", e);
        }
        float[] values = arrays.getOrDefault("", new float[0]);
        size = (int) Math.round(Math.sqrt(values.length));
        if (size == 0 || size * size != values.length) {
            throw file.line(0).error("there is no square matrix under `predicted_aligned_error`, `pae` or `distance`");
        }
        angstroms = arrays.containsKey("residue1") ? inOrder(values) : values;
    }

    private void readFields(JsonParser parser) throws IOException {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            boolean isList = parser.nextToken() == JsonToken.START_ARRAY;
            if (isList && (MATRICES.contains(key) || key.matches("residue[12]|token_res_ids"))) {
                arrays.put(MATRICES.contains(key) ? "" : key, flattened(parser));
            } else if (isList && key.equals("token_chain_ids")) {
                for (String chain = parser.nextTextValue(); chain != null; chain = parser.nextTextValue()) {
                    chains.add(chain);
                }
            } else {
                parser.skipChildren();
            }
        }
    }

    private float[] flattened(JsonParser parser) throws IOException {
        float[] values = new float[1024];
        int count = 0;
        for (int depth = 1; depth > 0; ) {
            JsonToken token = parser.nextToken();
            if (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                depth += token == JsonToken.START_ARRAY ? 1 : -1;
            } else if (token != null && token.isNumeric() && parser.getDoubleValue() >= 0) {
                values = count < values.length ? values : Arrays.copyOf(values, 2 * count);
                values[count++] = (float) parser.getDoubleValue();
            } else {
                throw file.line(0).error(UserText.quote(String.valueOf(parser.getText())) + " is no aligned error");
            }
        }
        return Arrays.copyOf(values, count);
    }

    private float[] inOrder(float[] values) {
        float[] rows = arrays.getOrDefault("residue1", new float[0]);
        float[] columns = arrays.getOrDefault("residue2", new float[0]);
        float[] matrix = new float[values.length];
        for (int k = 0; k < values.length; k++) {
            if (k >= Math.min(rows.length, columns.length)
                    || Math.min(rows[k], columns[k]) < 1
                    || Math.max(rows[k], columns[k]) > size) {
                throw file.line(0).error("`residue1` and `residue2` do not number the matrix's " + size + " residues");
            }
            matrix[((int) rows[k] - 1) * size + (int) columns[k] - 1] = values[k];
        }
        return matrix;
    }

    public int size() {
        return size;
    }

    /** The first row of each of a chain's residues, where the file says which those are. A modified residue has one for each atom. */
    public Optional<int[]> rowsOf(String chain) {
        float[] residues = arrays.getOrDefault("token_res_ids", new float[0]);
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
