package org.gscsweep.driver.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.point.LabelledPair;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConstructsTest {
    private static final String PROTEIN = "model=calvados2 sequence=MKSYTEDGHR ";

    @TempDir
    Path scratch;

    private static String letters(Point point) {
        Protein protein = (Protein) point.polymer();
        assertThat(point.template().monomers()).isEqualTo(protein.size());
        return IntStream.range(0, protein.size())
                .mapToObj(i -> String.valueOf(protein.residue(i).letter()))
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Y4del | Y4del | MKSTEDGHR
            p.Ser3_Thr5del | S3_T5del | MKEDGHR
            Δ3-5 | S3_T5del | MKEDGHR
            del3_5 | S3_T5del | MKEDGHR
            p.(Lys2_Ser3insGlyTrp) | K2_S3insGW | MKGWSYTEDGHR
            S3_T5delinsA | S3_T5delinsA | MKAEDGHR
            p.Gly8_Arg10dup | G8_R10dup | MKSYTEDGHRGHR
            p.Glu6Ter | E6* | MKSYT
            p.[Glu6*;Lys2Ala] | K2A+E6* | MASYT
            K2A_Y4F | K2A+Y4F | MASFTEDGHR
            """)
    void aChangeOfLengthHasOneStoredForm(String typed, String stored, String letters) {
        Point point = Specs.point(PROTEIN + "mutations=" + typed);

        assertThat(point.column(Parameter.MUTATIONS)).isEqualTo(stored);
        assertThat(letters(point)).isEqualTo(letters);
    }

    @Test
    void aRegionKeepsItsParentsNumbers() {
        Point point = Specs.point(PROTEIN + "region=[3,9] mutations=Y4F+E6del labels=3-8");

        assertThat(letters(point)).isEqualTo("SFTDGH");
        assertThat(LabelledPair.monomers(point.template())).containsExactly(0, 4);
        assertThat(Specs.point(PROTEIN + "region=1-10").id())
                .isEqualTo(Specs.point(PROTEIN + "region=all").id())
                .isEqualTo(Specs.point(PROTEIN.strip()).id());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mutations=A4del | has Y at position 4
            mutations=K2_Y4insA | is not written as in
            mutations=S3_T5del+Y4F | changes residues that S3_T5del changes too
            mutations=p.Tyr4GlyfsTer3 | depends on the gene
            region=3-11 | beyond the sequence's 10 residues
            region=3-9 mutations=K2A | outside the region
            region=3-9 labels=1-5 | label at 1
            mutations=Y4del labels=4-9 | label at 4
            labels=5 | two different positions
            """)
    void aRefusalNamesItsCause(String arguments, String cause) {
        assertThatThrownBy(() -> Specs.point(PROTEIN + arguments))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aLinkerMayBeShortenedButADomainNot() {
        String helices = "model=calvados3 structure_file=" + Gsc.HOME.resolve("conf/two-helices.pdb")
                + " domains=4-28,45-69 mutations=";

        assertThat(MonteCarlo.seeded(1)
                        .withPrecision(0.05)
                        .sample(Specs.point(helices + "del30-43").polymer())
                        .bondEnergy())
                .isCloseTo(0.5 * 9, within(1.5));
        assertThat(((Protein) Specs.point(helices + "G29*").polymer())
                        .fold()
                        .orElseThrow()
                        .domainCount())
                .isOne();
        assertThatThrownBy(() -> Specs.point(helices + "del10-12")).hasMessageContaining("cuts into a rigid domain");
        assertThatThrownBy(() -> Specs.point(helices + "del29-44")).hasMessageContaining("leaves no linker");
    }

    @Test
    void scansAreATable() {
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {model: calvados2, sequence: MKSYTEDGHRSS, region: 2-11, mutations: [{scan: all}, {scan: phosphorylation}, K2A+Y4A]}
                  - {model: calvados2, sequence: GWGSGK, mutations: {scan: A}}""");

        assertThat(Gsc.number(out, "select count(*) from points")).isEqualTo(1 + 10 * 19 + 3 + 1 + 6);
        assertThat(Gsc.sql(out, "select position from scans where substitute in ('B', 'O') order by 1")
                        .toString())
                .isEqualTo("[{\"position\":3}, {\"position\":5}, {\"position\":11}]");
        ToDoubleFunction<String> size =
                letters -> Gsc.ok("solve", "model=calvados2", "sequence=" + letters, "--format", "json")
                        .json()
                        .get("rg")
                        .asDouble();
        assertThat(Gsc.number(out, "select rg_change from scans where wild_type = 'W'"))
                .isCloseTo(size.applyAsDouble("GAGSGK") - size.applyAsDouble("GWGSGK"), within(1e-9));
        Gsc.ok("report", out);
        assertThat(out.resolve("report.html")).content().contains("Saturation scan", "Mutation scan", "K2A+Y4A");
    }

    @Test
    void titratingAllFollowsHendersonAndHasselbalch() {
        JsonNode row = Gsc.ok(
                        "solve",
                        "model=calvados2",
                        "sequence=GEEEEKG",
                        "termini=none",
                        "ph=4.3",
                        "titration=all",
                        "--format",
                        "json")
                .json();

        assertThat(row.get("net_charge").asDouble()).isCloseTo(-1, within(1e-5));
        assertThat(row.get("warning").toString()).doesNotContain("untitrated");
    }
}
