package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.GridSegment;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldedProteinsTest {
    private static final Path HELICES = Gsc.HOME.resolve("conf/two-helices.pdb");
    private static final String[] POINT = {"model=calvados3", "structure_file=" + HELICES, "domains=4-28,45-69"};

    @TempDir
    Path scratch;

    private static Gsc call(String command, Object... more) {
        return Gsc.ok(Stream.of(new Object[] {command}, POINT, more, new Object[] {"--format", "json"})
                .flatMap(Arrays::stream)
                .toArray());
    }

    @Test
    void itAgreesWithAnIndependentSampler() {
        JsonNode row = call("solve", "accuracy=0.01").json();

        assertThat(row.get("solved_by").asText()).isEqualTo("mc");
        // From a Metropolis sampler in C, with bonds of fixed length and no code in common.
        assertThat(row.get("rg").asDouble()).isCloseTo(2.359, withinPercentage(1));
    }

    @Test
    void aFolderIsSweptPastItsBadFiles() throws IOException {
        Path folder = Files.createDirectory(scratch.resolve("models"));
        Files.copy(HELICES, folder.resolve("good.pdb"));
        Gsc.write(folder.resolve("bad.cif"), "data_x\n_cell.a 1\n");
        Gsc.write(folder.resolve("notes.txt"), "no structure");
        Path spec = Gsc.write(scratch.resolve("s.yaml"), """
                grid: {model: calvados3, structure_file: models/, domains: "4-28,45-69", mutations: [none, E5K], accuracy: 0.1}
                outputs: [distances, conformations, form_factor, rdf, profile]
                frames: 2
                """);
        Path out = scratch.resolve("out");

        assertThat(Gsc.run("run", spec, "--out", out).expect(3).err())
                .contains("E5K is inside a domain, which keeps its shape");
        assertThat(Gsc.sql(out, "select sequence_name, status, net_charge from points order by all")
                        .toString())
                .isEqualTo("""
                        [{"sequence_name":"bad","status":"failed","net_charge":null}, {"sequence_name":"good","status":"converged","net_charge":0.0}, \
                        {"sequence_name":"good","status":"converged","net_charge":2.0}]""");
        // Eighteen residues make five turns of 0.15 nm each.
        assertThat(Gsc.number(out, "select max(r2) from distances where i = 4 and j = 22"))
                .isCloseTo(2.7 * 2.7, within(0.01));
        assertThat(Gsc.run("run", spec, "--out", out).err()).contains("Nothing to solve");
        Gsc.ok("export", out, "--where", "mutations = 'E5K'", "--out", scratch.resolve("e.pdb"));
        Gsc.ok("report", out);
        assertThat(out.resolve("report.html")).content().contains("Rigid domains are outlined", "[[[4,28]],[[45,69]]]");
    }

    @Test
    void aMatchFindsItsWayThroughTheNoise() {
        double size = call("solve", "stickiness_scale=0.2", "accuracy=0.01")
                .json()
                .get("rg")
                .asDouble();
        JsonNode found = call("match", "--vary", "stickiness_scale", "--to", "rg=" + size)
                .json();

        double error = (found.get("high").asDouble() - found.get("low").asDouble()) / 2;
        assertThat(error).isBetween(0.01, 0.4);
        assertThat(found.get("stickiness_scale").asDouble()).isCloseTo(0.2, within(3 * error));
    }

    @Test
    void aTaskCarriesItsBeadsAndNeedsNoFile() throws IOException, ClassNotFoundException {
        Path copy = Files.copy(HELICES, scratch.resolve("copy.pdb"));
        GridSegment segment = SpecReader.ofArguments(List.of(POINT[0], "structure_file=" + copy, POINT[2]))
                .grid()
                .segments()
                .get(0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(segment);
        }
        Gsc.write(copy, Files.readString(copy).replace("12.300", "12.310"));

        GridSegment arrived =
                (GridSegment) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(((Protein) arrived.point(0).polymer()).fold().orElseThrow().domainCount())
                .isEqualTo(2);
        assertThatThrownBy(() -> segment.point(0).polymer()).hasMessageContaining("has changed since the run began");
    }
}
