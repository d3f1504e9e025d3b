package org.gscsweep.driver.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScatteringFileTest {
    @TempDir
    Path scratch;

    private final List<String> notices = new ArrayList<>();

    private List<double[]> read(IntFunction<String> row) throws IOException {
        return read("q I error", row);
    }

    private List<double[]> read(String header, IntFunction<String> row) throws IOException {
        String text = IntStream.range(10, 50).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
        return ScatteringFile.read(
                Files.writeString(scratch.resolve("curve.dat"), text).toString(), notices::add);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "  0.Q  -2.5  1.5",
                "0.Q,-2.5,1.5",
                "0.Q, -2.5, 1.5,",
                "0,Q;-2,5;1,5",
                "0,Q\t-2,5\t1,5",
                "\"0,Q\",\"-2,5\",\"1,5\"",
                "\"0.Q\" \"-2.5\" \"1.5\"",
                "0.QD+00 -0.25D+01 0.15E+01",
                "0.Q,-2.5,1.5,first run",
                "0.Q -2.5 1.5 # 7"
            })
    void everyLayoutGivesTheSameRows(String layout) throws IOException {
        List<double[]> rows = read(k -> layout.replace("Q", "" + k));

        assertThat(rows).hasSize(40);
        assertThat(rows.get(3)).containsExactly(0.13, -2.5, 1.5);
        assertThat(notices).isEmpty();
    }

    @Test
    void rowsWithMissingNumbersAreCounted() throws IOException {
        assertThat(read(k -> "0." + k + (k < 20 ? ",,1" : k < 30 ? ",nan,nan" : ",2,1")))
                .hasSize(20);
        assertThat(notices).singleElement().asString().contains("20 rows");
    }

    @Test
    void aPartOfTheCurveIsNeverLostToItsSeparators() {
        assertThatThrownBy(() -> read(k -> "0." + k + (k < 20 ? " 1,234.5 2" : " 234.5 2")))
                .hasMessageContaining("this line and 9 more");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1O,2,1", "nan,2,1", ",2,1", "n/a,2,1", "about 0.1,2,1", "０．１,2,1", "---- 2 1"})
    void aRowWithADamagedQIsCounted(String damaged) throws IOException {
        assertThat(read(k -> k == 10 ? damaged : "0." + k + ",2,1")).hasSize(39);
        assertThat(notices).singleElement().asString().contains("1 row", "q is not a number");
    }

    @ParameterizedTest
    @ValueSource(strings = {"q,sigma,I", "# q (1/A)  Error  I(q)", "err;I;q", "Q dQ I", "q I q_err"})
    void aHeaderInAnotherOrderIsRefused(String header) {
        assertThatThrownBy(() -> read(header, k -> "0." + k + ",2,1")).hasMessageContaining("in that order");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"q,I,sigma", "# q [1/nm]  I(q)  SD", "Sample: buffer subtracted", "the error bars are one sigma"
            })
    void aHeaderInTheUsualOrderOrOfProseIsRead(String header) throws IOException {
        assertThat(read(header, k -> "0." + k + ",2,1")).hasSize(40);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Range: 0.1 0.5", "# 0.09 2 1", "Frames 1 20\nq I error", "Sample 7"})
    void aHeaderWithNumbersIsNoDamagedRow(String header) throws IOException {
        assertThat(read(header, k -> "0." + k + " 2 1")).hasSize(40);
        assertThat(notices).isEmpty();
    }

    @Test
    void aSpreadsheetsErrorIsNoComment() {
        assertThatThrownBy(() -> read(k -> k == 20 ? "#DIV/0!,2,1" : "0." + k + ",2,1"))
                .hasMessageContainingAll("curve.dat:12", "#DIV/0!");
    }

    @Test
    void anotherColumnIsNotTakenForQ() {
        assertThatThrownBy(() -> read(k -> k + ",0." + k + ",5,1")).hasMessageContaining("no index");
        assertThatThrownBy(() -> read(k -> (k % 3) + " 0." + k + " 1")).hasMessageContaining("is not q");
    }
}
