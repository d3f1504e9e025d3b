package org.gscsweep.driver.input.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.model.Polymer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sequences, FASTA files, edge lists and LAMMPS data files. */
class StructureFilesTest {
    private static final String LETTERS = "monomers: {H: {}, P: {stickiness: 0}, K: {charge: 1}}\n";
    private static final Path LAMMPS =
            Path.of("src/test/resources/two-molecules.data").toAbsolutePath();

    @TempDir
    Path scratch;

    private List<Point> points(String spec) {
        return Specs.points(Specs.read(scratch, spec));
    }

    private Point custom(String name, String content) {
        Gsc.write(scratch.resolve(name), content);
        return points("grid: {architecture: custom, topology: " + name + "}").get(0);
    }

    private static void assertRefused(Runnable reading, String cause) {
        assertThatThrownBy(reading::run).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
    }

    @Test
    void repeatsAreWrittenOutAndSetTheSize() {
        List<Point> points = points(
                LETTERS + "grid: {architecture: [ring, star], f: 3, sequence: ['K(h2P)3', KHHPHHPHHP, 'K ((H)2 P)3']}");

        assertThat(points).map(point -> point.column(Parameter.SEQUENCE)).containsExactly("KHHPHHPHHP", "KHHPHHPHHP");
        assertThat(points).map(point -> point.column(Parameter.N)).containsExactly(10, 9);
        assertThat(points.get(0).column(Parameter.CHEMISTRY)).isEqualTo("H(1,0.5,0) K(1,0.5,1) P(0,0.5,0)");
    }

    @Test
    void theIdFollowsWhatTheUsedMonomersMean() {
        String grid = "grid: {architecture: open, sequence: HPH}\n";
        String id = points(LETTERS + grid).get(0).id();

        assertThat(points("monomers: {p: {stickiness: 0.0}, H: {radius: .5}}\npairs: {P-H: 0}\n" + grid)
                        .get(0)
                        .id())
                .isEqualTo(id);
        Point arithmetic = points(LETTERS + "mixing: arithmetic\n" + grid).get(0);
        assertThat(arithmetic.id())
                .isNotEqualTo(id)
                .isEqualTo(points(LETTERS + "pairs: {H-P: 0.5}\n" + grid).get(0).id());
        Polymer polymer = (Polymer) arithmetic.polymer();
        assertThat(polymer.pairFactor(polymer.monomer(1), polymer.monomer(0))).isEqualTo(0.5);
    }

    @Test
    void everyFastaRecordIsAPointWithItsName() {
        Gsc.write(
                scratch.resolve("a.fasta"),
                "; note\r\n>sp|P04637|P53_HUMAN Tumour antigen OS=Homo sapiens\r\nhhpp\r\nKK *\r\n\r\n> b\r\nHP\r\n>c\r\nhp");

        List<Point> points = points(LETTERS + "grid: {architecture: open, sequence: {fasta: a.fasta}}");

        assertThat(points)
                .map(point -> point.column(Parameter.SEQUENCE_NAME))
                .containsExactly("sp|P04637|P53_HUMAN", "b,c");
        assertThat(points.get(0).id())
                .isEqualTo(points(LETTERS + "grid: {architecture: open, sequence: H2P2K2}")
                        .get(0)
                        .id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            >a/HHP/HXH     | a.fasta:1: unknown letter `X` at position 5 of `a`
            >a/HH*P        | a.fasta:2: `a` has `*` at position 3
            >a/HH-P        | has `-` at position 3
            >a//>b/HH      | the record `a` has no letters
            HHP            | before any FASTA header
            """)
    void aFaultyFastaFileIsNamed(String lines, String cause) {
        Gsc.write(scratch.resolve("a.fasta"), lines.replace('/', '\n'));

        assertRefused(() -> points(LETTERS + "grid: {architecture: open, sequence: {fasta: a.fasta}}"), cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sequence: H3Z                 | unknown letter `Z` at position 4
            sequence: (HP                 | not closed
            sequence: H0P                 | `0` at position 2
            sequence: ((H999)999)999      | longer than the limit
            sequence: H99999999999999999999 | longer than the limit
            sequence: H5, n: 6            | the sequence sets it
            sequence: H5, charge: 1       | `charge` is for homopolymers
            """)
    void aFaultySequenceIsNamed(String axes, String cause) {
        assertRefused(() -> points(LETTERS + "grid: {architecture: open, " + axes + "}"), cause);
    }

    @Test
    void theIdFollowsTheContentOfAGraphAndNotItsNameOrOrder() {
        String id = custom("a.txt", "0 1\n1 2\n2 0\n2 3\n").id();

        assertThat(custom("b.csv", "source,target\r\n4,3\r\n\r\n1,2 # first\r\n3,2\r\n1,3\r\n")
                        .id())
                .isEqualTo(id);
        assertThat(custom("a.txt", "0 1\n1 2\n2 3\n").id()).isNotEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 2/2 2        | g.txt:2: the bond 2-2 is a self-bond
            1 2/2 3/2 1    | g.txt:3: the bond 2-1 is repeated from line 1
            1 2/3 4        | disconnected: monomer 3 is not connected to monomer 1
            from,to/NaN,1/1,2 | g.txt:2: a bond is two monomer numbers
            1 2 0.5        | g.txt:1: a bond is two monomer numbers
            x,y/#REF!,1/1,2 | g.txt:2: `#REF!` is a spreadsheet
            a b            | there are no bonds
            """)
    void aFaultyGraphIsNamed(String lines, String cause) {
        assertRefused(() -> custom("g.txt", lines.replace('/', '\n')), cause);
    }

    @Test
    void aLammpsMoleculeKeepsItsTypesAndCharges() {
        List<Point> points = points("""
                grid: {architecture: custom, topology: {file: '%s', molecule: [1, 2]}, bjerrum: 1}
                monomers: {1: {radius: 0.7}, 2: {stickiness: 0}}
                """.formatted(LAMMPS));

        Polymer first = (Polymer) points.get(0).polymer();
        assertThat(IntStream.range(0, 4).mapToObj(i -> first.monomer(i).charge()))
                .containsExactly(0.5, -1.0, 0.5, 0.0);
        assertThat(IntStream.range(0, 4).mapToObj(i -> first.monomer(i).radius()))
                .containsExactly(0.7, 0.5, 0.7, 0.5);
        assertThat(points.get(1).polymer().size()).isEqualTo(3);
        assertThat(points("grid: {architecture: custom, topology: {file: '" + LAMMPS + "', molecule: 2}}")
                        .get(0)
                        .id())
                .isEqualTo(custom("plain.txt", "0 1\n1 2").id());
    }

    @Test
    void aFaultyLammpsFileIsNamed() throws IOException {
        String data = Files.readString(LAMMPS);

        assertRefused(() -> custom("m.data", data), "has 2 molecules (1, 2); choose one");
        assertRefused(() -> custom("m.data", data.replace("5 1 6 7\n", "")), "4 bonds where its header declares 5");
        assertRefused(
                () -> custom("m.data", data.replace("4 1 2 0.0", "4 1 3 0.0")),
                "m.data:22: `3` is not one of the header's 2 atom types");
        assertRefused(
                () -> custom("m.data", data.replace("5 1 6 7", "5 2 6 7")),
                "`2` is not one of the header's 1 bond types");
        assertRefused(
                () -> points("grid: {architecture: custom, topology: {file: '" + LAMMPS + "', molecule: 3}}"),
                "no molecule 3");
    }

    @Test
    void lettersThatDifferOnlyInCaseAreKeptApartOrNoticed() {
        Gsc.write(scratch.resolve("a.fasta"), ">peptide\nRRR\n>rna\nrrr\n");
        String grid = "grid: {architecture: open, sequence: {fasta: a.fasta}, bjerrum: 1}\n";

        assertThat(Specs.read(scratch, grid + "monomers: {R: {charge: 1}}").notices())
                .anyMatch(notice -> notice.contains("a.fasta:3: `R` and `r` differ only in case"));
        Spec apart = Specs.read(scratch, grid + "monomers: {R: {charge: 1}, r: {charge: -1}}");
        assertThat(apart.notices()).isEmpty();
        assertThat(Specs.points(apart)).map(point -> point.polymer().charge(0)).containsExactly(1.0, -1.0);
    }
}
