package org.gscsweep.driver.input.spec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors and spreadsheets save them. */
class SavedInputTest {
    private static final List<String> EXPECTED = Stream.of(
                    "architecture=ring n=1000 u0=0.001 charge=-1.5", "architecture=open n=20 stiffness=2.5")
            .map(arguments -> Specs.point(arguments).id())
            .sorted()
            .toList();
    private static final String CSV = "architecture,n,u0,charge,stiffness\nring,1000,0.001,-1.5,\nopen,20,,,2.5\n";
    private static final String YAML = """
            # é
            grid:
              - {architecture: ring, n: 1000, u0: 0.001, charge: -1.5}
              - {architecture: open, n: 20, stiffness: 2.5}
            """;

    @TempDir
    Path scratch;

    private Spec list(byte[] bytes) throws IOException {
        Files.write(Files.createDirectories(scratch.resolve("mes données")).resolve("l'été.csv"), bytes);
        return Specs.read(scratch, "points: mes données/l'été.csv");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "UTF-32LE,\uFEFF", "windows-1252,''"})
    void anyEncodingAndLineEnd(String encoding, String mark) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r")) {
            Path spec = Files.write(
                    scratch.resolve("saved.yaml"),
                    (mark + YAML.replace("\n", end)).getBytes(Charset.forName(encoding)));

            assertThat(Specs.ids(SpecReader.read(spec.toString(), List.of()))).isEqualTo(EXPECTED);
            assertThat(Specs.ids(
                            list((mark + ("Série é\n" + CSV).replace("\n", end)).getBytes(Charset.forName(encoding)))))
                    .isEqualTo(EXPECTED);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ARCHITECTURE,N,U0,Charge,λ\nRing,1_000,1e-3,−1.5,\nLINEAR,20.0,,,2.50",
                "\"architecture\", \"n\", \"u0\",charge,lambda\n\"ring\",\"1000\", 1E-3 ,-1.5\n\n,,,,\nopen,20,,,\"2,5\"\n\n",
                "sep=;\nMy sweep of n;;\n\narchitecture;n;u0;charge;stiffness;\nring;1 000;0,001;-1,5;;\n;;;;;\nopen;20;;;2,5;\n",
                "# from pandas\n\tarchitecture\tn\tu0\tcharge\tstiffness\n0\tring\t1000\t0.001\t-1.5\t\n1\topen\t20\t\t\t2.5\n2\topen\t20\t0\t\t2.5"
            })
    void anyDialectOfAPointList(String text) throws IOException {
        assertThat(Specs.ids(list(text.getBytes(UTF_8)))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GRID: [{Architecture: RING, N: 1_000, U⁰: 1e-3, charge: −1.5}, {architecture: linear, n: '20', λ: \"2.5\"}]",
                "{\n\t\"grid\": [{\"architecture\":\"ring\",\"n\":1e3,\"u0\":0.001,\"charge\":-1.5},\n\t{\"architecture\":\"open\",\"n\":20,\"lambda\":2.5}]}",
                "---\ngrid:\n- architecture: ring\n  n: +1000\n  u0: .001\n  charge: -1.5\n\n- architecture: open\n  n: 020\n  stiffness: 2.5\n...\n"
            })
    void anySpellingOfASpec(String text) {
        assertThat(Specs.ids(Specs.read(scratch, text))).isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            architecture,n,N/ring,5,6                   | :1: the column `n` is given twice
            architecture,n,stifness/ring,5,6            | did you mean `stiffness`?
            title//architecture,n,u0/ring,5,0,5         | :4: the value `5` is in column 4
            architecture,n,u0/ring,5,NaN                | :2: `u0` must be a finite number
            architecture;n/ring;1.000                   | may be thousands
            architecture,n,u0/ring,5,"1,500"            | may be thousands
            architecture;n;u0/ring;5;1.500/ring;5;0,5   | :2: `1.500` may be thousands
            architecture,n                              | no points below the header
            ring,5                                      | no header
            """)
    void whatIsAmbiguousOrWrongIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> list(lines.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("l'été.csv")
                .hasMessageContaining(cause);
    }

    @Test
    void outputDoesNotDependOnTheLocale() {
        Object[] command = {
            "plan", Gsc.write(scratch.resolve("s.yaml"), YAML.toUpperCase(Locale.ROOT)), "--set", "outputs=PROFILE"
        };
        String expected = Gsc.ok(command).out();
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "de-DE", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Gsc.ok(command).out()).isEqualTo(expected).contains("1,020 new rows");
            }
        } finally {
            Locale.setDefault(before);
        }
    }
}
