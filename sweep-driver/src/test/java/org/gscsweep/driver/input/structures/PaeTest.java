package org.gscsweep.driver.input.structures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.grack.nanojson.JsonWriter;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each PAE here parts a confident chain of 48 residues at one place, so the domains show which rows were read. */
class PaeTest {
    private static final Strand PROTEIN =
            Strand.of("ALA ".repeat(48).strip()).map(atom -> atom.withBFactor(90 + atom.number() % 3));
    private static final String HALVES = "1-24,25-48";

    @TempDir
    Path scratch;

    /** In Å: 2 within the rows before the cut and within the rest, and 25 between the two. */
    private static List<List<Integer>> matrix(int size, int cut) {
        return IntStream.range(0, size)
                .mapToObj(i -> IntStream.range(0, size)
                        .mapToObj(j -> (i < cut) == (j < cut) ? 2 : 25)
                        .toList())
                .toList();
    }

    private static byte[] npy(String type, List<List<Integer>> matrix) {
        String header = "{'descr': '%s', 'fortran_order': False, 'shape': (%d, %d), }"
                .formatted(type, matrix.size(), matrix.size());
        ByteBuffer bytes = ByteBuffer.allocate(128 + matrix.size() * matrix.size() * (type.charAt(2) - '0'))
                .order(type.startsWith("<") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .put("\u0093NUMPY\1\0v\0%-117s\n".formatted(header).getBytes(StandardCharsets.ISO_8859_1));
        matrix.stream().flatMap(List::stream).forEach(value -> {
            switch (type.charAt(2)) {
                // These are the bits of 2 and 25 in IEEE 754's half precision.
                case '2' -> bytes.putShort((short) (value == 2 ? 0x4000 : 0x4E40));
                case '4' -> bytes.putFloat(value.floatValue());
                default -> bytes.putDouble(value.doubleValue());
            }
        });
        return bytes.array();
    }

    private Path writePae(String name, List<List<Integer>> matrix) throws IOException {
        Path file = scratch.resolve(name);
        if (!name.endsWith(".npz")) {
            return Gsc.write(file, JsonWriter.string(Map.of("pae", matrix)));
        }
        try (ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
            archive.putNextEntry(new ZipEntry(name.substring(0, 3) + ".npy"));
            archive.write(npy("<f4", matrix));
        }
        return file;
    }

    private String domains(String name, Strand structure, String... more) {
        Path file = Gsc.write(scratch.resolve(name), name.endsWith(".cif") ? structure.mmcif("") : structure.pdb());
        return String.valueOf(SpecReader.ofArguments(
                        Stream.concat(Stream.of("model=calvados3", "structure_file=" + file), Stream.of(more))
                                .toList())
                .grid()
                .point(0)
                .column(Parameter.DOMAINS));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            job_model_1.cif, pae_job_model_1.npz, pae_job_model_0.npz
            job_model_1.pdb, pae_job_model_1.npz, pde_job_model_1.npz
            relaxed_model_2_ptm_pred_0.pdb, pae_model_2_ptm_pred_0.json, pae_model_1_ptm_pred_0.json
            unrelaxed_model_2_ptm_pred_1.cif, pae_model_2_ptm_pred_1.json, pae_model_2_ptm_pred_0.json
            ranked_1.pdb, pae_model_3_ptm_pred_0.json, pae_model_1_ptm_pred_0.json
            job_model.cif, job_confidences.json, job_summary_confidences.json
            model.cif, confidences.json, job_confidences.json
            fold_job_model_1.cif, fold_job_full_data_1.json, fold_job_full_data_0.json
            a_relaxed_b_unrelaxed_rank_001.pdb, a_relaxed_b_scores_rank_001.json, a_relaxed_b_scores_rank_002.json
            """)
    void aModelTakesItsOwnPaeAndNoOther(String structure, String own, String other) throws IOException {
        Gsc.write(
                scratch.resolve("ranking_debug.json"),
                "{\"ptm\": {\"model_1_ptm_pred_0\": 0.9}, \"order\": [\"model_1_ptm_pred_0\", \"model_3_ptm_pred_0\"]}");
        writePae(other, matrix(48, 20));
        assertThat(domains(structure, PROTEIN)).isEqualTo("1-48");

        writePae(own, matrix(48, 24));
        assertThat(domains(structure, PROTEIN)).isEqualTo(HALVES);
    }

    @Test
    void aFileWithNoPaeIsPassedOverUnlessItIsNamed() throws IOException {
        Path scores = Gsc.write(scratch.resolve("job_confidences.json"), "{\"plddt\": [90, 91, 92, 90]}");

        assertThat(domains("job_model.cif", PROTEIN)).isEqualTo("1-48");
        for (Path file : List.of(scores, writePae("pde_job.npz", matrix(48, 24)))) {
            assertThatThrownBy(() -> domains("job_model.cif", PROTEIN, "pae_file=" + file))
                    .hasMessageContaining("no square matrix");
        }
    }

    @Test
    void aMatrixIsReadInEveryForm() throws IOException {
        List<List<Integer>> matrix = matrix(48, 24);
        String rows = matrix.stream()
                .map(row -> row.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
                .collect(Collectors.joining());

        for (Path file : List.of(
                Gsc.write(scratch.resolve("bare.json"), JsonWriter.string(matrix)),
                Gsc.write(scratch.resolve("tokens.json"), JsonWriter.string(Map.of("token_pair_pae", matrix))),
                Gsc.write(scratch.resolve("rows.csv"), rows),
                Gsc.write(scratch.resolve("rows.txt"), "# PAE\n" + rows.replace(',', ' ')),
                Files.write(scratch.resolve("half.npy"), npy("<f2", matrix)),
                Files.write(scratch.resolve("double.npy"), npy(">f8", matrix)))) {
            assertThat(domains("made.pdb", PROTEIN, "pae_file=" + file))
                    .as("%s", file)
                    .isEqualTo(HALVES);
        }
    }

    @Test
    void whatIsNoMatrixOfNumbersIsRefused() throws IOException {
        byte[] whole = npy("<f4", matrix(48, 24));
        Map<Path, String> causes = Map.of(
                Files.write(scratch.resolve("result_model_1.pkl"), new byte[] {(byte) 0x80, 4}), "never opened",
                Files.write(scratch.resolve("objects.npy"), npy("|O8", matrix(48, 24))), "no square NumPy array",
                Files.write(scratch.resolve("short.npy"), Arrays.copyOf(whole, 500)), "cut short",
                Gsc.write(scratch.resolve("headed.csv"), "0,1\n2,2\n2,2\n"), "no headings");

        causes.forEach((file, cause) -> assertThatThrownBy(() -> domains("made.pdb", PROTEIN, "pae_file=" + file))
                .hasMessageContaining(cause));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(textBlock = """
            only the protein's residues, 48, 24
            the ligand's five atoms and two nucleotides, 55, 31
            also the five atoms of phosphoserine, 59, 35
            """)
    void rowsOfAtomsAndOtherMoleculesAreCounted(String rows, int size, int cut) throws IOException {
        Strand complex = Strand.of("SAM")
                .map(atom -> atom.of("HETATM", "SAM").in("L", "").moved(0, 20, 0))
                .then(Strand.of("DA DT")
                        .map(atom -> atom.named("P" + atom.name()).in("D", "")))
                .then(PROTEIN.map(5, 5, atom -> atom.of("HETATM", "SEP")));

        writePae("made.json", matrix(size, cut));
        assertThat(domains("made.cif", complex)).isEqualTo(HALVES);

        writePae("made.json", matrix(size + 1, cut));
        assertThatThrownBy(() -> domains("made.cif", complex)).hasMessageContaining("do not match its residues");
    }

    @Test
    void plddtForEachAtomNeedsTheUsersWord() {
        // The chain's ends are its least buried residues, and here its least confident.
        Strand byAtom = PROTEIN.map(atom ->
                atom.withBFactor((atom.number() > 44 ? 40 : 90) + atom.name().length()));

        assertThatThrownBy(() -> domains("made.cif", byAtom)).hasMessageContaining("set domains=auto");
        assertThat(domains("made.cif", byAtom, "domains=auto")).isEqualTo("1-44");
    }
}
