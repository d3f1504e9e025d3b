package org.gscsweep.driver.input.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.input.spec.Spec;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StructureReadingTest {
    private static final String DOMAINS = "4-28,45-69";
    private static final List<String> ATOMS = Helices.records(Helices.TWO);
    private static final String PREDICTED = "TITLE     ALPHAFOLD PREDICTION\n";

    @TempDir
    Path scratch;

    private static String text(Stream<String> records) {
        return records.collect(Collectors.joining("\n", "", "\n"));
    }

    private static int number(String record) {
        return Integer.parseInt(record.substring(22, 26).strip());
    }

    private static String at(String record, int column, String text) {
        return record.substring(0, column - 1) + text + record.substring(column - 1 + text.length());
    }

    private Spec read(String text, String... more) {
        Path file = Gsc.write(scratch.resolve("made.pdb"), text);
        return SpecReader.ofArguments(
                Stream.concat(Stream.of("model=calvados3", "structure_file=" + file), Stream.of(more))
                        .toList());
    }

    private Point point(String text, String... more) {
        return read(text, more).grid().point(0);
    }

    @Test
    void theTutorialsStructureIsTheseHelices() throws IOException {
        assertThat(Files.readAllLines(Gsc.HOME.resolve("conf/two-helices.pdb")))
                .filteredOn(line -> line.startsWith("ATOM"))
                .isEqualTo(ATOMS);
    }

    @Test
    void aDomainsBeadsAreAtTheCentresOfMassAndSetItsBonds() {
        Protein protein =
                (Protein) point(text(ATOMS.stream()), "domains=" + DOMAINS).polymer();

        assertThat(protein.fold().orElseThrow().position(3))
                .containsExactly(new double[] {1.305, 1, 1.52}, within(1e-9));
        assertThat(protein.bondLength(2)).isCloseTo(Math.hypot(0.38, 0.075), within(1e-9));
        assertThat(protein.bondLength(1)).isEqualTo(0.38);
    }

    static Stream<Arguments> theSameProtein() {
        String plain = text(ATOMS.stream());
        return Stream.of(
                Arguments.of("mmCIF", Helices.asMmcif(ATOMS, Helices.TWO, "")),
                Arguments.of(
                        "other numbers",
                        text(ATOMS.stream().map(line -> at(line, 23, String.format("%4d", number(line) - 20))))),
                Arguments.of(
                        "insertion codes",
                        text(ATOMS.stream().map(line -> number(line) == 11 ? at(line, 23, "  10A") : line))),
                Arguments.of(
                        "no elements or chain",
                        text(ATOMS.stream().map(line -> at(line, 22, " ").substring(0, 54)))),
                Arguments.of(
                        "hydrogens",
                        text(ATOMS.stream()
                                .flatMap(line -> Stream.of(
                                        line,
                                        at(at(line, 13, "1HB "), 31, "   0.000").substring(0, 66))))),
                Arguments.of(
                        "a rarer location first",
                        text(ATOMS.stream()
                                .flatMap(line -> number(line) != 9
                                        ? Stream.of(line)
                                        : Stream.of(
                                                at(at(at(line, 17, "A"), 55, "  0.30"), 31, "   9.000"),
                                                at(at(line, 17, "B"), 55, "  0.70"))))),
                Arguments.of(
                        "more models",
                        "MODEL        1\n" + plain + "ENDMDL\nMODEL        2\n"
                                + text(ATOMS.stream().map(line -> at(line, 31, "   1.000"))) + "ENDMDL\n"),
                Arguments.of(
                        "water, calcium and a free amino acid",
                        plain
                                + text(Stream.of("HOH A 101", " CA A 102", "GLU A 103")
                                        .map(name -> at(at(ATOMS.get(0), 1, "HETATM"), 18, name)))),
                Arguments.of(
                        "a bonded HETATM",
                        text(ATOMS.stream().map(line -> number(line) == 9 ? at(line, 1, "HETATM") : line))),
                Arguments.of("Windows", plain.replace("\n", "\r\n")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("theSameProtein")
    void theIdDependsOnlyOnWhatIsUsed(String how, String file) {
        assertThat(point(file, "domains=" + DOMAINS).id())
                .isEqualTo(
                        point(text(ATOMS.stream()), "domains=[[4,28],[45,69]]").id());
    }

    @Test
    void otherCoordinatesAreAnotherPoint() {
        assertThat(point(
                                text(ATOMS.stream().map(line -> number(line) == 9 ? at(line, 39, "  11.000") : line)),
                                "domains=" + DOMAINS,
                                "sequence=" + Helices.TWO)
                        .id())
                .isNotEqualTo(point(text(ATOMS.stream()), "domains=" + DOMAINS).id());
    }

    @Test
    void selenomethionineIsMethionine() {
        assertThat(point(
                                text(ATOMS.stream()
                                        .map(line -> number(line) == 4 ? at(at(line, 1, "HETATM"), 18, "MSE") : line)),
                                "domains=" + DOMAINS)
                        .template()
                        .text(Parameter.SEQUENCE))
                .startsWith("GSGMEAAK");
    }

    @Test
    void missingResiduesAreBuiltAndNeverJoined() {
        // The helix repeats itself every five residues, so only the numbering tells which are missing.
        String gapped = text(ATOMS.stream()
                .filter(line -> number(line) > 2 && (number(line) < 14 || number(line) > 18))
                .map(line -> at(line, 23, String.format("%4d", number(line) + 100))));

        assertThatThrownBy(() -> read(gapped, "domains=" + DOMAINS))
                .hasMessageContainingAll("gap between LYS 113 and ALA 119", "`sequence`");
        for (boolean isListed : new boolean[] {true, false}) {
            Spec spec = isListed
                    ? read(Helices.seqres(Helices.TWO) + gapped, "domains=" + DOMAINS)
                    : read(gapped, "domains=" + DOMAINS, "sequence=" + Helices.TWO);
            assertThat(spec.grid().point(0).column(Parameter.DOMAINS)).isEqualTo("4-13+19-28,45-69");
            assertThat(spec.grid().point(0).polymer().size()).isEqualTo(72);
            assertThat(String.join("\n", spec.notices())).contains("no atoms for 1-2, 14-18", "GLY 103 is position 3");
        }
        assertThatThrownBy(
                        () -> read(gapped, "domains=" + DOMAINS, "sequence=" + Helices.TWO.replace("KAAEA", "KAAWA")))
                .hasMessageContaining("not in the sequence");
    }

    @Test
    void severalChainsAreListed() {
        String two = text(ATOMS.stream()) + "TER\n"
                + text(ATOMS.stream().filter(line -> number(line) <= 30).map(line -> at(line, 22, "B")));

        assertThatThrownBy(() -> read(two, "domains=4-28")).hasMessageContaining("A (72 residues), B (30 residues)");
        assertThat(point(two, "domains=4-28", "chain=B").template().monomers()).isEqualTo(30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            domains=4-80 | goes beyond the chain's 72 residues
            domains=4-28,20-40 | overlap
            domains=28-4 | must rise
            domains=4-10+20-28,12-18+45-69 | alternate
            domains=4,28 | at least 3 residues
            method=screened | cannot hold a shape
            chain=Z | only A (72 residues)
            """)
    void aRefusalNamesItsCause(String argument, String cause) {
        assertThatThrownBy(() -> read(PREDICTED + text(ATOMS.stream()), argument))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void bFactorsAreNeverTakenForPlddt() {
        String plain = text(ATOMS.stream());
        String inverted = text(ATOMS.stream().map(line -> at(line, 61, line.contains(" 90.00") ? " 20.00" : " 85.00")));

        assertThat(point(PREDICTED + plain).column(Parameter.DOMAINS)).isEqualTo(DOMAINS);
        assertThat(point(PREDICTED + plain.replace(" 90.00", "  0.90").replace(" 40.00", "  0.40"))
                        .column(Parameter.DOMAINS))
                .isEqualTo(DOMAINS);
        for (String file : List.of(
                PREDICTED + "EXPDTA    X-RAY DIFFRACTION\n" + plain,
                "CRYST1   50.000\n" + plain,
                inverted,
                Helices.asMmcif(ATOMS, Helices.TWO, "_exptl.method 'SOLUTION NMR'"))) {
            assertThatThrownBy(() -> read(file, "domains=auto")).hasMessageContaining("give them");
        }
    }

    static Stream<String> layouts() {
        Function<Integer, List<List<Integer>>> matrix = size -> IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> i / 24 == j / 24 ? 2 : 25)
                        .toList())
                .toList();
        List<Integer> cells = IntStream.range(0, 48 * 48).boxed().toList();
        return Stream.of(
                        List.of(Map.of(
                                "predicted_aligned_error", matrix.apply(48), "max_predicted_aligned_error", 31.75)),
                        Map.of("predicted_aligned_error", matrix.apply(48)),
                        Map.of("plddt", List.of(90), "pae", matrix.apply(48)),
                        List.of(Map.of(
                                "residue1",
                                cells.stream().map(k -> k / 48 + 1).toList(),
                                "residue2",
                                cells.stream().map(k -> k % 48 + 1).toList(),
                                "distance",
                                matrix.apply(48).stream().flatMap(List::stream).toList())),
                        Map.of(
                                "pae",
                                matrix.apply(49),
                                "token_chain_ids",
                                IntStream.range(0, 49)
                                        .mapToObj(k -> k < 48 ? "A" : "B")
                                        .toList(),
                                "token_res_ids",
                                IntStream.range(0, 49)
                                        .map(k -> k % 48 + 1)
                                        .boxed()
                                        .toList()))
                .map(JsonWriter::string);
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("layouts")
    void aPaeBesideTheFilePartsDomainsThatTouch(String pae) {
        String helix = PREDICTED + text(Helices.records("AEAK".repeat(12)).stream());

        assertThat(String.join("", read(helix).notices())).contains("its domains are 1-48", "may have been merged");
        Gsc.write(scratch.resolve("made.json"), pae);
        assertThat(point(helix).column(Parameter.DOMAINS)).isEqualTo("1-24,25-48");
        assertThatThrownBy(() -> read(PREDICTED + text(ATOMS.stream())))
                .hasMessageContaining("72 residues, but the PAE");
    }

    @Test
    void aDamagedFileIsReadOrRefused() {
        Random random = new Random(1);
        List<String> files = List.of(
                PREDICTED + Helices.seqres(Helices.TWO) + text(ATOMS.stream()),
                Helices.asMmcif(ATOMS, Helices.TWO, "_software.name AlphaFold"),
                layouts().skip(3).findFirst().orElseThrow());
        int refused = 0;
        for (int trial = 0; trial < 450; trial++) {
            StringBuilder damaged = new StringBuilder(files.get(trial % 3));
            for (int harm = random.nextInt(3); harm >= 0 && damaged.length() > 1; harm--) {
                int at = random.nextInt(damaged.length());
                switch (random.nextInt(4)) {
                    case 0 -> damaged.setLength(at + 1);
                    case 1 -> damaged.delete(at, at + random.nextInt(200));
                    case 2 -> damaged.setCharAt(at, "-.9e'\";_?\n [X".charAt(random.nextInt(13)));
                    default ->
                        damaged.insert(
                                at,
                                List.of("NaN", "1e999", "loop_\n", "\nTER\n", "null", "99999999999")
                                        .get(random.nextInt(6)));
                }
            }
            try {
                Point read = trial % 3 < 2
                        ? point(damaged.toString())
                        : point(
                                PREDICTED + text(Helices.records("AEAK".repeat(12)).stream()),
                                "pae_file=" + Gsc.write(scratch.resolve("pae.json"), damaged.toString()));
                assertThat(Methods.fault(read.template()).isPresent()
                                || read.polymer().size() > 1)
                        .isTrue();
            } catch (BadInputException e) {
                assertThat(e).hasMessageContaining(scratch.toString());
                refused++;
            }
        }
        assertThat(refused).isBetween(150, 440);
    }
}
