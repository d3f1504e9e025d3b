package org.gscsweep.driver.input.spec;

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
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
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
            p.Lys2Ala:p.Tyr4Phe | K2A+Y4F | MASFTEDGHR
            p.Lys2_Ser3insALA | K2_S3insA | MKASYTEDGHR
            LYS2_SER3INSGLYTRP | K2_S3insGW | MKGWSYTEDGHR
            p.Ser3delinsmetala | S3delinsMA | MKMAYTEDGHR
            K2_S3insAla | K2_S3insA | MKASYTEDGHR
            K2_S3insAlaLeuAla | K2_S3insALA | MKALASYTEDGHR
            K2_S3insThrGluArg | K2_S3insTER | MKTERSYTEDGHR
            K2_S3insGSG | K2_S3insGSG | MKGSGSYTEDGHR
            p.Lys2_Ser3insPheSer | K2_S3insFS | MKFSSYTEDGHR
            K2_S3insFS | K2_S3insFS | MKFSSYTEDGHR
            p.(Ser3_Tyr4insGlyTer) | S3_Y4insG* | MKSG
            S3_Y4insG* | S3_Y4insG* | MKSG
            SER3_TYR4INSGLYTER | S3_Y4insG* | MKSG
            p.(Tyr4_Thr5delinsLeuTer) | Y4_T5delinsL* | MKSL
            p.Ser3_Tyr4insTer | Y4* | MKS
            p.Tyr4_Thr5delins* | Y4* | MKS
            p.Ser3_Thr5delSerTyrThr | S3_T5del | MKEDGHR
            S3_T5dupSYT | S3_T5dup | MKSYTSYTEDGHR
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
            mutations=p.Tyr4fs | depends on the gene
            mutations=p.Lys2_Ser3insGlyfs | depends on the gene
            mutations=p.Met1ext-5 | depends on the gene
            mutations=p.*11Glnext*17 | depends on the gene
            mutations=K2_S3insALA | three-letter codes or single letters
            mutations=S3delinsGLYTER | three-letter codes or single letters
            mutations=K2_S3insGlyA | is not written as in
            mutations=K2_S3insGlyTerAla | is not written as in
            mutations=K2_S3insGlyTer+Y4F | changes residues that K2_S3insG* changes too
            mutations=A2_S3insTer | has K at position 2
            mutations=S3_T5delSYA | has T at position 5
            mutations=K2_S3insX | which is no residue
            mutations=Y4X | write `*` if it means a stop
            mutations=p.(Lys2Ala)(;)(Tyr4Phe) | whether its changes are in one chain
            mutations=p.[Lys2Ala(;)Tyr4Phe] | whether its changes are in one chain
            mutations=p.[Lys2Ala];[Tyr4Phe] | two alleles
            mutations=p.[Lys2Ala]+[Tyr4Phe] | two alleles
            mutations=p.[Lys2Ala,Tyr4del] | a mixture
            mutations=p.Tyr4=/Cys | a mixture
            mutations=p.0 | no protein
            mutations=p.Met1? | does not say which residues
            mutations=p.(Tyr4Ala^Ser) | does not say which residues
            mutations=p.Lys2_Ser3insXaa[23] | does not say which residues
            mutations=p.Lys2_Ser3ins*63 | does not say which residues
            mutations=p.(Lys2_Thr5)del | does not say which residues
            mutations=p.Lys2[10] | counts repeats
            labels=1-5 forster_radius=54 | 54 Å is 5.4
            labels=1-5 forster_radius=54Å | 54 Å is 5.4
            labels=1-5 forster_radius=5.4e-9 | is in nm
            labels=1-5 forster_radius={"from":40,"to":60,"step":10} | 40 Å is 4
            method=auto accuracy=3 | 3% is 0.03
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
                  - {model: calvados2, method: screened, sequence: MKSYTEDGHRSS, region: 2-11, mutations: [{scan: all}, {scan: phosphorylation}, K2A+Y4A]}
                  - {model: calvados2, method: screened, sequence: GWGSGK, mutations: {scan: A}}""");

        assertThat(Gsc.number(out, "select count(*) from points")).isEqualTo(1 + 10 * 19 + 3 + 1 + 6);
        assertThat(Gsc.sql(out, "select position from scans where substitute in ('B', 'O') order by 1")
                        .toString())
                .isEqualTo("[{\"position\":3}, {\"position\":5}, {\"position\":11}]");
        ToDoubleFunction<String> size = letters -> Gsc.ok(
                        "solve", "model=calvados2", "method=screened", "sequence=" + letters, "--format", "json")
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
