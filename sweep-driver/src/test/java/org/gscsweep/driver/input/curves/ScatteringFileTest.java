package org.gscsweep.driver.input.curves;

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
import org.junit.jupiter.params.provider.CsvSource;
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
        return ScatteringCurve.read(
                        Files.writeString(scratch.resolve("curve.dat"), text).toString(), notices::add)
                .rows();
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

    // Q stands for the digits of q. The intensity is 20, its error 1, and anything else 19 or 0.003.
    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
        q,sigma,I                                          ¦ 0.Q,1,20
        '# q (1/A)  Error  I(q)'                           ¦ 0.Q 1 20
        err;I;q                                            ¦ 1;20;0.Q
        Q dQ I dI                                          ¦ 0.Q 0.003 20 1
        '#  q  exp_intensity  model_intensity  error'      ¦ 0.Q 20 19 1
        sExp | iExp | Err | iFit                           ¦ 0.Q 20 1 19
        Chi^2 = 1.2                                        ¦ 0.Q 20 19 1
        ,q,I,err                                           ¦ Q,0.Q,20,1
        '"q" "I" "err"'                                    ¦ '"Q" 0.Q 20 1'
        no names                                           ¦ Q 0.Q 20 1
        2theta q I sigma                                   ¦ 3.Q 0.Q 20 1
        The 4 columns are | Q (1/A) | I(Q) (1/cm) | std. dev. I(Q) (1/cm) | sigmaQ | ¦ 0.Q 20 1 0.003
        """)
    void columnsGoByTheirNames(String header, String row) throws IOException {
        assertThat(read(header, k -> row.replace("Q", "" + k)).get(3)).containsExactly(0.13, 20, 1);
    }

    @ParameterizedTest
    @CsvSource({"q exp_intensity model_intensity, 19", "q I dQ, 0.003", "Chi^2 = 1.2 here, 19"})
    void aModelOrAResolutionIsNoError(String header, String third) throws IOException {
        assertThat(read(header, k -> "0." + k + " 20 " + third).get(3)).containsExactly(0.13, 20, Double.NaN);
        assertThat(notices).anyMatch(notice -> notice.contains("none is its error"));
    }

    @ParameterizedTest
    @CsvSource({
        "2th_deg I sigma, scattering angle",
        "2θ I sigma, scattering angle",
        "Angle (deg)  Counts  ESD, scattering angle",
        "Qx Qy I, component of q",
        "q^2 ln(I) err, not q",
        "q log(I) err, not the intensity",
        "R P(R) ERROR, holds P(r)"
    })
    void otherDataAreRefused(String header, String cause) {
        assertThatThrownBy(() -> read(header, k -> "0." + k + " 20 1")).hasMessageContaining(cause);
    }

    @Test
    void ofGnomsOutputOnlyTheMeasuredCurveIsRead() throws IOException {
        String header =
                "Angular range: 0.1 to 0.4\n\n   S     J EXP     ERROR     J REG     I REG\n\n 0.0    21\n 0.05    20.5";
        List<double[]> rows = read(
                header, k -> k < 30 ? "0." + k + " 20 1 19 19" : k == 30 ? "\n  R    P(R)   ERROR\n" : k + " 0.5 0.01");

        assertThat(rows).hasSize(20).allSatisfy(row -> assertThat(row).endsWith(20, 1));
        assertThat(notices).isEmpty();
    }

    private ScatteringCurve canSas(String prologue, String intensity) throws IOException {
        String rows = IntStream.range(10, 20)
                .mapToObj(k -> "<Idata><Q unit='1/A'>0." + k + "</Q><I>" + intensity
                        + "</I><Qdev>0.003</Qdev><Idev>1</Idev></Idata>")
                .collect(Collectors.joining());
        return ScatteringCurve.read(
                Files.writeString(
                                scratch.resolve("c.xml"),
                                "<?xml version='1.0'?>" + prologue
                                        + "<SASroot xmlns='urn:cansas1d:1.1'><SASentry><SASdata>" + rows
                                        + "</SASdata></SASentry></SASroot>")
                        .toString(),
                notices::add);
    }

    @Test
    void canSasIsReadWithItsUnitAndWithoutEntities() throws IOException {
        Path other = Files.writeString(scratch.resolve("other.txt"), "20");

        assertThat(canSas("", "20").rows().get(3)).containsExactly(0.13, 20, 1);
        assertThat(canSas("", "20").unit()).contains(ScatteringCurve.Unit.ANGSTROM);
        assertThatThrownBy(() -> canSas("<!DOCTYPE SASroot [<!ENTITY x SYSTEM '" + other.toUri() + "'>]>", "&x;"))
                .hasMessageContaining("DOCTYPE");
        assertThatThrownBy(() -> canSas("", "<")).hasMessageContaining("not valid XML");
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

        assertThatThrownBy(() -> read(k -> (k % 3) + " 0." + k + " 1")).hasMessageContaining("is not q");
    }

    // A detector of 30 by 30 pixels, saved line by line or column by column, with its centre in the middle or in a
    // corner.
    @ParameterizedTest
    @CsvSource({
        "Qx - Qy - I, 15, true, component of q",
        "Data columns Qx - Qy - I(Qx;Qy), 0, false, component of q",
        "ASCII data, 15, true, detector's image",
        "'', 15, false, detector's image",
        "'', 0, true, detector's image",
        "q chi I, 0, false, detector's image"
    })
    void anImageIsRefused(String header, int centre, boolean byLines, String cause) throws IOException {
        String pixels = IntStream.range(0, 900)
                .mapToObj(k -> {
                    double x = 0.01 * ((byLines ? k % 30 : k / 30) - centre + 0.5);
                    double y = 0.01 * ((byLines ? k / 30 : k % 30) - centre + 0.5);
                    return x + " " + y + " " + 1 / (1 + 100 * (x * x + y * y));
                })
                .collect(Collectors.joining("\n", header + "\n", "\n"));
        String path = Files.writeString(scratch.resolve("image.dat"), pixels).toString();

        assertThatThrownBy(() -> ScatteringCurve.read(path, notices::add)).hasMessageContaining(cause);
    }

    @Test
    void aMatrixIsRefusedButOverlappingSettingsAreOneCurve() throws IOException {
        assertThatThrownBy(() -> read("", k -> "0." + k + " 20".repeat(30))).hasMessageContaining("detector's image");
        assertThat(read(k -> "0." + (10 + k % 20) + " 20 1")).hasSize(40);
    }
}
