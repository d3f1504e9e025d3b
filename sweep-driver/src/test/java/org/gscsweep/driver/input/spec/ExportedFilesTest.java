package org.gscsweep.driver.input.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Point lists and graphs as pandas, R, NumPy and NetworkX write them. A slash stands for the end of a line. */
class ExportedFilesTest {
    private static final String LIST = "grid: {architecture: [star], f: 2, points: p}";
    private static final String GRAPH = "grid: {architecture: custom, topology: p}";

    @TempDir
    Path scratch;

    private Spec read(String spec, String lines) {
        Gsc.write(scratch.resolve("p"), lines.replace('/', '\n').replace('\'', '"'));
        return Specs.read(scratch, spec);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",n,f,u0/0,20,,0.5/1,30,3.0,0.0/",
                ",,n,f,u0/a,0.5,20,,0.5/b,0.5,30,3.0,0.0/",
                ",DifferingKeys: 0,index,n,f,u0/0,7,7,20,,0.5/1,9,9,30,3.0,0.0/",
                " n f u0/0 20  0.5/1 30 3.0 0.0/",
                "    n    f   u0/0  20  NaN  0.5/1  30  3.0  0.0",
                "{'n':{'0':20,'1':30},'f':{'0':null,'1':3.0},'u0':{'0':0.5,'1':0.0}}",
                "{'n':20,'f':null,'u0':0.5}/{'n':30,'f':3.0,'u0':0.0}/",
                "n,f,u0/2.000000000000000000e+01 nan 5.0e-01/3.0e+01 3.0e+00 0.0e+00/",
                "[{'n':20,'f':null,'u0':0.5},{'n':30,'f':3.0,'u0':0.0}]",
                "'','n','f','u0'/'first',20,NA,0.5/'second',30,3,NA/",
                "'';'X';'n';'f';'u0'/'1';1;20;NA;0,5/'2';2;3e+01;3;0/",
                "'n' 'f' 'u0'/'4' 20 NA 0.5/'a b' 30 3 0/",
                "'n','f','u0'/'4',20,NA,0.5/'9',30,3,0/",
                "'n' 'f' 'u0'/20 NA 0.5/30 3 0/",
                "n f u0/1 20 NA 0.5/2 30 3 0/",
                "n\tf\tu0/a\t20\tNA\t0.5/n\t30\t3\t0/",
                "# n f u0/2.000000000000000000e+01 nan 5.000000000000000000e-01/3.000000000000000000e+01 3.0e+00 0.0e+00/",
                "# my scan/# n,f,u0/2.0e+01 nan 5.0e-01/3.0e+01 3.0e+00 0.0e+00/",
                "# n f u0/2.0e+01,nan,5.0e-01/3.0e+01,3.0e+00,0.0e+00/",
                "a scan of n and f and u0 and a/# n, f, u0, a/n,f,u0/20.000,null,0.500/30.000,3.000,0.000/"
            })
    void aPointList(String lines) {
        assertThat(Specs.points(read(LIST, lines)))
                .map(Point::toString)
                .containsExactly(
                        "architecture=star n=20 f=2 arm_length=10 u0=0.5", "architecture=star n=30 f=3 arm_length=10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"'n'/'1' 100/'2' 200", "n/1 100/2 200", "# n/1.0e+02/2.0e+02", ",n/0,100/1,200"})
    void aListWithOneColumn(String lines) {
        assertThat(Specs.points(read(LIST, lines)))
                .map(point -> point.column(Parameter.N))
                .containsExactly(100, 200);
    }

    /** A branch on a chain, which no misreading gives by chance. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 1 {}/1 2 {'weight': 1.0}/1 3 {'weight': np.float64(1.0)}/3 4 {'color': '#f00', 'weight': 1}",
                "0 1 1.0/1 2 1.0/1 3 1.0/3 4 1.0",
                "1 2 1/2 3 1/2 4 1/4 5 1",
                "0 1/1 0/1 2/2 1/1 3/3 1/3 4/4 3",
                "#script.py/# GMT Sun/# /0 1/1 2 3/2/3 4/4",
                "0 1/1 0 2 3/2 1/3 1 4/4 3",
                "0 1/1 {}/1 2/2 {}/3 {}/2 0/3 1/4 {}/4 0",
                "0 1 0 0 0/1 0 1 1 0/0 1 0 0 0/0 1 0 0 1/0 0 0 1 0",
                ",0,1,2,3,4/0,0.0,1,0,0,0/1,1,0,1,1,0/2,0,1,0,0,0/3,0,1,0,0,1/4,0,0,0,1,0",
                "# i j/0.000000000000000000e+00 1.000000000000000000e+00/1.0e+00 2.0e+00/1.0e+00 3.0e+00/3.0e+00 4.0e+00",
                ",source,target/0,0,1/1,1,2/2,1,3/3,3,4",
                ",weight,source,target,kind/7,1.0,0,1,a/8,1.0,1,2,b/9,1.0,1,3,c/3,1.0,3,4,d",
                ",0,1/0,1,2/1,2,3/2,2,4/3,4,5",
                "\t0\t1/5\t1\t2/7\t2\t3/8\t2\t4/9\t4\t5",
                "0,1/0,1/1,2/1,3/3,4",
                "0,1,2/1,2,1/2,3,1/2,4,1/4,5,1",
                "0,1,2/1,2,3/2,2,4/3,4,5",
                "'','V1','V2'/'1',1,2/'2',2,3/'3',2,4/'4',4,5",
                "'';'from';'to';'weight'/'a';1;2;1/'b';2;3;1,0/'c';2;4;1/'d';4;5;1",
                "'V1' 'V2'/'1' 1 2/'2' 2 3/'3' 2 4/'4' 4 5",
                "V1 V2/1 1 2/2 2 3/3 2 4/4 4 5",
                "V1 V2/1 0 1/2 1 2/3 1 3/4 3 4",
                "bond,atom 1,atom 2/1,1,2/2,2,3/3,2,4/4,4,5"
            })
    void aGraph(String lines) {
        List<String> expected = Specs.ids(read(GRAPH, "0 1/1 2/1 3/3 4"));
        assertThat(Specs.ids(read(GRAPH, lines))).isEqualTo(expected);
    }

    @Test
    void aBondThatMayBeAHeaderIsPointedOut() {
        Spec spec = read(GRAPH, "0,1/1,2/2,3");
        assertThat(Specs.points(spec).get(0).polymer().size()).isEqualTo(4);
        assertThat(spec.notices()).singleElement().asString().contains("header that pandas writes");
        assertThat(read(GRAPH, "0 1/1 2/2 3").notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            0 1 {'weight': 2.5}       | p:1: a bond is two monomer numbers, but this one has the weight `2.5`
            source,target,weight/0,1,2 | has the weight `2`
            0 1 5/1 2 5/2 3 5         | the first may be an index or the last a weight
            0,2,1/1,3,1               | the first may be an index or the last a weight
            1 1 1 2/2 1 2 3           | this row has 4 cells
            0 1/1 2/2/3 4             | p:3: a bond is two monomer numbers
            0 1/1 2 3/3 4             | p:2: a bond is two monomer numbers
            from,to,weight/1,3,1/2,,1 | p:3: a bond is two monomer numbers
            0 1/1.5 2                  | p:2: a bond is two monomer numbers
            """)
    void anAmbiguousGraphIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> read(GRAPH, lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            n u0/20 0.5 7/30 0.5 8 | p:2: this row has 3 cells and the header 2
            n,u0/20,0,5/30,1,5     | is a decimal comma splitting a number
            # n,u0,stifness/20,1,1 | did you mean `stiffness`?
            n,u0/20.000,1.500      | may be thousands
            2.0e+01 5.0e-01        | no header
            """)
    void anAmbiguousListIsNamed(String lines, String cause) {
        assertThatThrownBy(() -> read(LIST, lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void gzipIsReadAndItsDamageIsNamed() throws IOException {
        List<String> expected = Specs.ids(read(GRAPH, "0 1/1 2"));
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            Files.copy(scratch.resolve("p"), out);
        }
        Files.write(scratch.resolve("p"), zipped.toByteArray());
        assertThat(Specs.ids(Specs.read(scratch, GRAPH))).isEqualTo(expected);

        Files.write(scratch.resolve("p"), Arrays.copyOf(zipped.toByteArray(), zipped.size() - 3));
        assertThatThrownBy(() -> Specs.read(scratch, GRAPH)).hasMessageContaining("damaged or cut short");
    }
}
