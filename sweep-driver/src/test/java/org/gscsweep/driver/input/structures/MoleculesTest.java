package org.gscsweep.driver.input.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Which atoms of a file are one protein, and which of its residues are bonded. */
class MoleculesTest {
    private static final String NAMES = "MET GLU HIS LYS CYS THR TYR GLY ASP LEU PHE ARG";
    private static final String LETTERS = "MEHKCTYGDLFR";
    private static final Strand PLAIN = Strand.of(NAMES);
    private static final Strand OTHER = Strand.of("TRP ALA VAL ILE").map(atom -> atom.moved(0, 30, 0));
    private static final String CUBE = "CRYST1   30.000   30.000   30.000  90.00  90.00  90.00 P 1           1\n";

    @TempDir
    Path scratch;

    private Spec read(String text, String... more) {
        Path file = Gsc.write(scratch.resolve("made.pdb"), text);
        return SpecReader.ofArguments(Stream.concat(
                        Stream.of("model=calvados3", "structure_file=" + file),
                        Stream.of(more).filter(argument -> !argument.isEmpty()))
                .toList());
    }

    private Point point(String text, String... more) {
        return read(text, more).grid().point(0);
    }

    private String notices(String text, String... more) {
        return String.join("\n", read(text, more).notices());
    }

    private static Strand wrappedInTheCube(Strand strand) {
        return strand.map(atom -> atom.at(
                (atom.place().get(0) + 30) % 30,
                (atom.place().get(1) + 30) % 30,
                (atom.place().get(2) + 30) % 30));
    }

    private static Strand ligand(String record, String name, int number) {
        return Strand.of(name)
                .map(atom -> atom.of(record, name).numbered(number).moved(0, -20, number));
    }

    static Stream<Arguments> theSameProtein() {
        // GROMACS's rhombic dodecahedron of 40 Å has the edges (40, 0, 0), (0, 40, 0) and (20, 20, 40/√2).
        Strand slanted = PLAIN.map(5, 8, atom -> atom.moved(20, -20, 40 / Math.sqrt(2)))
                .map(atom -> atom.name().equals("CB") ? atom.moved(-20, -20, -40 / Math.sqrt(2)) : atom);
        Map<String, String> forceField = Map.of("MET", "NMET", "HIS", "HSE", "CYS", "CYX", "ASP", "ASH", "ARG", "CARG");
        Strand capped = Strand.of("ACE " + NAMES + " NMA")
                .map(atom -> atom.numbered(atom.number() - 1).moved(-Strand.RISE, 0, 0));
        Strand selenium = PLAIN.map(1, 1, atom -> atom.of("HETATM", "MSE").in("A", "X"));
        Strand patch = new Strand(List.of(PLAIN.atoms().get(0).named("CAY").moved(-2, 0, 0)));
        return Stream.of(
                arguments("split by a cube", CUBE + wrappedInTheCube(PLAIN).pdb()),
                arguments(
                        "only side chains split",
                        CUBE
                                + PLAIN.map(atom -> atom.name().equals("CB") ? atom.moved(0, 0, 30) : atom)
                                        .pdb()),
                arguments(
                        "split by a slanted box",
                        "CRYST1   40.000   40.000   40.000  60.00  60.00  90.00 P 1\n" + slanted.pdb()),
                arguments(
                        "split in mmCIF",
                        slanted.mmcif(
                                "_cell.length_a 40\n_cell.length_b 40\n_cell.length_c 40\n_cell.angle_alpha 60\n_cell.angle_beta 60\n_cell.angle_gamma 90")),
                arguments("whole, but longer than its box", CUBE + PLAIN.pdb()),
                arguments(
                        "numbers that wrap",
                        PLAIN.map(atom -> atom.numbered((atom.number() + 9994) % 10_000))
                                .pdb()),
                arguments(
                        "numbers in base 36",
                        PLAIN.map(atom -> atom.numbered(atom.number() + 9000))
                                .pdb()
                                .replace("A90", "AA0")),
                arguments(
                        "one number for all",
                        PLAIN.map(atom -> atom.numbered(9999)).pdb()),
                arguments(
                        "a force field's names",
                        PLAIN.map(atom -> atom.of("ATOM", forceField.getOrDefault(atom.residue(), atom.residue())))
                                .pdb()),
                arguments("caps with an atom CA", capped.pdb()),
                arguments("a cap within its residue", patch.then(PLAIN).pdb()),
                arguments(
                        "a ligand after TER",
                        PLAIN.pdb() + "TER\n" + ligand("ATOM", "SAM", 13).pdb()),
                arguments("a ligand first", ligand("ATOM", "SAH", 0).then(PLAIN).pdb()),
                arguments(
                        "a ligand as a chain",
                        PLAIN.then(ligand("ATOM", "GLU", 1).map(atom -> atom.in("B", "")))
                                .pdb()),
                arguments(
                        "free amino acids",
                        PLAIN.pdb() + "TER\n"
                                + ligand("ATOM", "GLU", 13)
                                        .then(ligand("ATOM", "GLU", 20))
                                        .pdb()),
                arguments(
                        "lipids and ions",
                        PLAIN.then(ligand("ATOM", "POPC", 13))
                                .then(PLAIN.only(atom -> atom.number() == 12
                                                && atom.name().equals("CA"))
                                        .map(atom -> atom.of("ATOM", "CAL")
                                                .numbered(14)
                                                .moved(3, 0, 0)))
                                .pdb()),
                arguments(
                        "a TER within a bond",
                        PLAIN.residues(1, 6).pdb() + "TER\n"
                                + PLAIN.residues(7, 12).pdb()),
                arguments("a HETATM residue in mmCIF", selenium.mmcif("")),
                arguments("atoms' names as elements", PLAIN.pdb().replaceAll("(?m)^(.{12}(C[AB]).*)$", "$1$2")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("theSameProtein")
    void aSimulationsFileGivesThePlainFilesPoint(String how, String file) {
        String plain = point(PLAIN.pdb(), "domains=1-12").id();

        assertThat(point(file, "domains=1-12").id()).isEqualTo(plain);
        assertThat(point(file, "domains=1-12", "sequence=" + LETTERS).id()).isEqualTo(plain);
    }

    static Stream<Arguments> twoMolecules() {
        Strand unnamed = PLAIN.map(atom -> atom.in(" ", ""));
        Strand following = OTHER.map(atom -> atom.in(" ", "").numbered(atom.number() + 12));
        Strand endToEnd = OTHER.map(atom -> atom.moved(12 * Strand.RISE, -30, 0));
        Strand oxygen = unnamed.only(atom -> atom.number() == 12 && atom.name().equals("O"))
                .map(atom -> atom.named("OC2"));
        Strand cap = unnamed.residues(12, 12).map(atom -> atom.of("ATOM", "NME").moved(Strand.RISE, 0, 0));
        return Stream.of(
                arguments(
                        "segments",
                        "PROB",
                        PLAIN.map(atom -> atom.in("P", "PROA"))
                                .then(OTHER.map(atom -> atom.in("P", "PROB")))
                                .pdb()),
                arguments("TER", "molecule2", unnamed.pdb() + "TER\n" + following.pdb()),
                arguments("numbers that restart", "molecule2", PLAIN.then(OTHER).pdb()),
                arguments(
                        "a last oxygen",
                        "molecule2",
                        unnamed.then(oxygen).then(following).pdb()),
                arguments(
                        "a cap", "molecule2", unnamed.then(cap).then(following).pdb()),
                arguments("ends that touch", "molecule2", PLAIN.pdb() + "TER\n" + endToEnd.pdb()),
                arguments(
                        "mmCIF",
                        "molecule2",
                        PLAIN.then(OTHER.map(atom -> atom.in("A", "B").numbered(atom.number() + 12)))
                                .mmcif("")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("twoMolecules")
    void twoMoleculesAreNeverFused(String how, String second, String file) {
        for (String sequence :
                List.of("", "sequence=" + LETTERS, "sequence=" + LETTERS + "WAVI", "sequence=GS" + LETTERS + "WAVI")) {
            assertThatThrownBy(() -> read(file, "domains=1-4", sequence))
                    .hasMessageContainingAll("2 protein chains", "(12 residues), " + second + " (4 residues)");
        }
        assertThat(point(file, "domains=1-4", "chain=" + second).column(Parameter.SEQUENCE))
                .isEqualTo("WAVI");
    }

    @Test
    void aChainInPiecesIsOfferedByItsOwnName() {
        String file =
                PLAIN.residues(1, 7).pdb() + "TER\n" + PLAIN.residues(10, 12).pdb()
                        + OTHER.map(atom -> atom.in("B", "")).pdb();

        assertThatThrownBy(() -> read(file, "domains=1-4")).hasMessageContaining("A (10 residues), B (4 residues)");
    }

    @Test
    void aGapIsBuiltFromTheSequenceWhateverElseMarksIt() {
        String sequence = "sequence=" + LETTERS;
        Strand gapped = PLAIN.only(atom -> atom.number() != 8 && atom.number() != 9);
        Point plain = point(gapped.pdb(), "domains=1-12", sequence);

        assertThat(plain.column(Parameter.DOMAINS)).isEqualTo("1-7+10-12");
        for (String file : List.of(
                PLAIN.residues(1, 7).pdb() + "TER\n" + PLAIN.residues(10, 12).pdb(),
                gapped.map(10, 12, atom -> atom.numbered(atom.number() - 2)).pdb(),
                CUBE + wrappedInTheCube(gapped).pdb())) {
            assertThat(point(file, "domains=1-12", sequence).id()).isEqualTo(plain.id());
        }
    }

    @ParameterizedTest
    @CsvSource({"0", "2"})
    void aGapWhoseEndsAreCloseIsStillAGap(int renumbering) {
        // The Cα beside the gap are 4.5 Å apart, and its C and N 2.05 Å.
        String file = PLAIN.residues(1, 5)
                .then(PLAIN.residues(8, 12)
                        .map(atom -> atom.moved(0.7 - 2 * Strand.RISE, 0, 0).numbered(atom.number() - renumbering)))
                .pdb();

        assertThatThrownBy(() -> read(file, "domains=1-10")).hasMessageContaining("gap between CYS 5 and GLY");
        assertThat(point(file, "domains=1-12", "sequence=" + LETTERS).column(Parameter.DOMAINS))
                .isEqualTo("1-5+8-12");
    }

    @Test
    void aBreakIsRefusedEvenIfTheSequenceHasNothingThere() {
        Strand broken = PLAIN.map(7, 12, atom -> atom.moved(0, 12, 0));

        for (Strand strand : List.of(
                broken,
                broken.map(atom -> atom.withBFactor(20)),
                broken.map(atom -> atom.withBFactor(80 + atom.number())))) {
            for (String sequence : List.of("", "sequence=" + LETTERS, "sequence=GS" + LETTERS)) {
                assertThatThrownBy(() -> read(strand.pdb(), "domains=1-12", sequence))
                        .hasMessageContainingAll("gap between THR 6 and TYR 7", "1.26 nm", "periodic box");
            }
        }
        assertThat(notices(
                        broken.map(atom -> atom.withBFactor(30 + atom.number())).pdb(), "domains=1-4"))
                .contains("THR 6 and TYR 7 are taken as bonded, although that bond is stretched");
    }

    @Test
    void aSideChainThatIsSplitWithNoBoxIsRefused() {
        Strand split = PLAIN.map(4, 4, atom -> atom.name().equals("CB") ? atom.moved(30, 0, 0) : atom);

        assertThatThrownBy(() -> read(split.pdb(), "domains=1-12"))
                .hasMessageContainingAll("CB of LYS 4", "periodic box");
    }

    private static Strand withChromophore(String code) {
        return PLAIN.map(
                6,
                8,
                atom -> atom.named(atom.name() + (atom.number() - 5))
                        .of("HETATM", code)
                        .numbered(7));
    }

    private static String seqres(String code) {
        return "SEQRES   1 A   10  " + NAMES.replace("THR TYR GLY", code) + "\nMODRES 1ABC " + code + " A    7  GLY\n";
    }

    @ParameterizedTest
    @CsvSource({"CRO,TYG", "GYS,SYG", "CR2,GYG", "NRQ,MYG", "CH6,MYG", "CRF,TWG"})
    void aChromophoreIsThreeResidues(String code, String letters) {
        Strand strand = withChromophore(code);

        for (String file : List.of(strand.pdb(), seqres(code) + strand.pdb(), strand.mmcif(""))) {
            Point point = point(file, "domains=1-12");
            assertThat(point.column(Parameter.SEQUENCE)).isEqualTo(LETTERS.replace("TYG", letters));
            // The centre of mass of N, CA, C, O and CB lies (−1.2 × 14.007 + 1.25 × 28.010) / 66.039 Å past the Cα.
            assertThat(((Protein) point.polymer()).fold().orElseThrow().position(6)[0])
                    .isCloseTo(2.66 + 0.027_566, within(1e-4));
        }
    }

    @Test
    void anUnknownChromophoreNeedsItsThreeLetters() {
        String file = seqres("Q9Z") + withChromophore("Q9Z").pdb();

        assertThatThrownBy(() -> read(file, "domains=1-10")).hasMessageContaining("three for a chromophore");
        assertThat(point(file, "domains=1-12", "sequence=" + LETTERS).id())
                .isEqualTo(point(PLAIN.pdb(), "domains=1-12").id());
    }

    @Test
    void theNoticeOnNumberingSaysWhereTheLabelsFall() {
        Strand fromFive = PLAIN.map(atom -> atom.numbered(atom.number() + 4));

        assertThat(notices(fromFive.pdb(), "domains=1-12", "labels=5-12"))
                .contains("`labels`", "the label at 5 is on its CYS 9", "the label at 12 is on its ARG 16");
    }
}
