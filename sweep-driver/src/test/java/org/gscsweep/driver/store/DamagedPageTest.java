package org.gscsweep.driver.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedPageTest {
    @ParameterizedTest
    @ValueSource(strings = {"duckdb", "spark"})
    void noEngineAnswersFromAPageWithAFlippedBit(String engine, @TempDir Path scratch) throws IOException {
        Path out = Format1.copyTo(scratch.resolve("out"));
        Path file = PlainTables.files(out, "points").get(0);
        String query = "select sum(rg2) from POINTS";
        Gsc.ok("sql", out, query, "--engine", engine);

        byte[] bytes = Files.readAllBytes(file);
        // The lowest bit of a double's exponent, so that the page still decodes.
        bytes[positionOfAnRg2(file, bytes) + 6] ^= 0x10;
        Files.write(file, bytes);

        assertThat(PlainTables.query("select sum(rg2) from '" + file + "'"))
                .as("what a reader that ignores checksums finds")
                .isNotEqualTo(PlainTables.query("select sum(rg2) from '"
                        + PlainTables.files(Format1.RESULTS, "points").get(0) + "'"));
        Gsc refusal = Gsc.run("sql", out, query, "--engine", engine).expect(1);
        assertThat(refusal.out()).isEmpty();
        assertThat(refusal.err()).contains(file.toString(), "damaged");
        assertThat(Gsc.number(out, "select count(*) from profile")).isPositive();
    }

    /** Of a value that is in no statistics, and that Snappy finds no way to shorten. */
    private static int positionOfAnRg2(Path file, byte[] bytes) {
        double value =
                Double.parseDouble(PlainTables.query("select rg2 from '" + file + "' order by 1 limit 1 offset 4")
                        .get(0));
        byte[] encoded = ByteBuffer.allocate(Double.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putDouble(value)
                .array();
        int position = new String(bytes, StandardCharsets.ISO_8859_1)
                .indexOf(new String(encoded, StandardCharsets.ISO_8859_1));
        assertThat(position).isPositive();
        return position;
    }
}
