package org.gscsweep.driver.input.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sequences, mutations and tables as protein users paste them. */
class PastedSequencesTest {
    @TempDir
    Path scratch;

    private static Spec typed(String sequence, String... more) {
        return SpecReader.ofArguments(Stream.concat(
                        Stream.of("model=calvados2", "sequence=" + sequence.replace("¶", "\n")), Stream.of(more))
                .toList());
    }

    private Spec fasta(String text) {
        return typed("{fasta: " + Gsc.write(scratch.resolve("p.fasta"), text.replace("¶", "\n")) + "}");
    }

    private Spec list(String text, String... more) {
        return SpecReader.ofArguments(Stream.concat(
                        Stream.of(
                                "model=calvados2",
                                "points=" + Gsc.write(scratch.resolve("p.csv"), text.replace("¶", "\n"))),
                        Stream.of(more))
                .toList());
    }

    private static List<Object> column(Spec spec, Parameter parameter) {
        return Specs.points(spec).stream().map(point -> point.column(parameter)).toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GLpSKApTK                                             | GLBKAOK
            pSGSpSK                                               | BGSBK
            GL(SEP)KA(TPO)K                                       | GLBKAOK
            GL(pS)KA[pT]K                                         | GLBKAOK
            GL{pSer}KA(pThr)K                                     | GLBKAOK
            GLS(ph)KAT(ph)K                                       | GLBKAOK
            gls(ph)kak                                            | GLBKAK
            GLS[Phospho]KAT(Phospho (STY))K                       | GLBKAOK
            GLS[+79.966]KAT(UniMod:21)K                           | GLBKAOK
            GLS[167]KAT[181]K                                     | GLBKAOK
            Gly-Leu-pSer-Lys                                      | GLBK
            H-Gly-Ser(P)-Lys-OH                                   | GBK
            GlySerLyspThrLys                                      | GSKOK
            GLY SER¶LYS SEP                                       | GSKB
            GLY¶SER¶LYS                                           | GSK
            gly, ser, lys                                         | GSK
            GLYSERLYSLYS                                          | GSKK
            SEQRES   1 A    4  GLY SER¶SEQRES   2 A    4  LYS TYR | GSKY
            1 Gly Ser Lys¶4 Tyr Gly                               | GSKYG
            MDVFMKGLSK 10 AKEGVVAAAE 20                           | MDVFMKGLSKAKEGVVAAAE
            MDVFMKGLSK AKEGV      15                              | MDVFMKGLSKAKEGV
            MDVFMKGLSK10AKEGVVAAAE20                              | MDVFMKGLSKAKEGVVAAAE
            ORIGIN¶  1 mdvfmkglsk¶ 11 akegv¶//                    | MDVFMKGLSKAKEGV
            10 20¶MDVFMKGLSK AKEGVVAAAE¶30¶KTKQ                   | MDVFMKGLSKAKEGVVAAAEKTKQ
            101 GKNEEGAPQE 110¶111 GILED 115                      | GKNEEGAPQEGILED
            GKNEEGApSQE 110 GILEDMPVDP 120                        | GKNEEGABQEGILEDMPVDP
            mdvfmkglpSKAKEG                                       | MDVFMKGLPSKAKEG
            """)
    void whatIsPlainIsReadWithANotice(String written, String letters) {
        for (Spec spec : List.of(typed(written), fasta(">p¶" + written))) {
            assertThat(column(spec, Parameter.SEQUENCE)).containsExactly(letters);
            assertThat(spec.notices()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GLpYKAK                       | phosphotyrosine
            GL(PTR)KAK                    | phosphotyrosine
            GLY(ph)KAK                    | phosphorylation
            GLK(Ac)AK                     | acetylation
            GLacKAK                       | acetylation
            GLKme3AK                      | methylation
            GLSpKAK                       | phosphorylation
            GLM[+15.995]AK                | oxidation
            GL(MSE)AK                     | selenomethionine
            Gly-Mse-Lys                   | selenomethionine
            Ac-GSKKSG                     | acetylation
            GSKKSG-NH2                    | amidation
            GLK(Biotin)AK                 | `K(Biotin)` is no residue
            GLY SER UNK LYS               | `UNK` is no residue
            MDVFMKGLSK 10 AKEGVVAAAE 30   | not its positions
            MDVFMKGLSK 15 AKEG            | not its positions
            """)
    void whatIsNotIsRefusedByNameOrFailsItsRecordAlone(String written, String cause) {
        assertThatThrownBy(() -> typed(written))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
        assertThat(fasta(">odd¶" + written + "¶>plain¶GSKKSG").grid().segments())
                .map(segment -> Methods.fault(segment.template()).orElse("none"))
                .satisfiesExactly(
                        odd -> assertThat(odd).contains(cause),
                        plain -> assertThat(plain).isEqualTo("none"));
    }

    @ParameterizedTest
    @CsvSource({
        "(GS)3K, GSGSGSK",
        "(E2K2)2, EEKKEEKK",
        "(GS) 2, GSGS",
        "(Q3), QQQ",
        "(E4K4E4), EEEEKKKKEEEE",
        "GSKKSG*, GSKKSG",
        "gskksg, GSKKSG",
        "GSK KSG, GSKKSG",
        "GAGAGAGAGAGAGA, GAGAGAGAGAGAGA"
    })
    void ordinaryLettersAndBracketedRepeatsNeedNoNotice(String written, String letters) {
        assertThat(column(typed(written), Parameter.SEQUENCE)).containsExactly(letters);
        assertThat(typed(written).notices()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            TDP43                | 45 residues `TDPPPP
            G 10                 | 10 residues
            (SEP)2               | three residues
            GLsKAK               | small letters
            GL(CME)KAK           | read as letters
            ALAALA               | read as single letters
            ATGGATGTATTCATG      | DNA or RNA
            auggauguauucaug      | DNA or RNA
            """)
    void whatMayMeanSomethingElseGetsANotice(String written, String notice) {
        assertThat(typed(written).notices()).anyMatch(each -> each.contains(notice));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Q9NR21",
                "p37840",
                "P10636-8",
                "A0A024R161",
                "SYUA_HUMAN",
                "NP_000336.1",
                "ENSP00000338345",
                "DP00070",
                "1XQ8",
                "AF-P37840-F1"
            })
    void anAccessionIsRefused(String accession) {
        assertThatThrownBy(() -> typed(accession)).hasMessageContaining("accession");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"rrrrrrrr", "rrr", "r20", "(r)5", "GSKKSGrrrrrr", "GSK(r)4GS", "gskgsrrrrrrrrrrrr", "r r r r"})
    void rnaIsRefused(String rna) {
        assertThatThrownBy(() -> typed(rna)).hasMessageContaining("RNA");
        assertThatThrownBy(() -> typed("GSKGSK", "method=mc", "partner=" + rna)).hasMessageContaining("RNA");
    }

    @Test
    void aRecordOfRnaFailsAloneAndArgininesAreKept() {
        List<Point> points =
                Specs.points(fasta(">tat¶grkkrrqrrr¶>polyU¶rrrrrr¶rrrrrr¶>polyR¶RRRRRRRRRRRR¶>both¶GSKrrrr¶"));

        assertThat(points)
                .filteredOn(point -> Methods.fault(point.template()).isEmpty())
                .map(point -> point.column(Parameter.SEQUENCE))
                .containsExactlyInAnyOrder("GRKKRRQRRR", "RRRRRRRRRRRR");
        assertThat(points.stream().flatMap(point -> Methods.fault(point.template()).stream()))
                .hasSize(2)
                .allMatch(fault -> fault.contains("RNA"));
    }

    @Test
    void aRefusalSaysHowToWriteTheRepeat() {
        assertThatThrownBy(() -> typed("Q9NR21")).hasMessageContaining("write (Q9NR21)");
        assertThatThrownBy(() -> typed("MDVFMKGLSK10")).hasMessageContaining("a position or a repeat");
        assertThat(column(typed("(Q9NR21)"), Parameter.N)).containsExactly(31);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ">syn a protein¶MDVFMKGLSK¶AKEG¶",
                ">syn OS=Homo sapiens SV=1 MDVFMKGLSK AKEG",
                ">syn MDVFMKGLSKAKEG",
                ">P1;syn¶Alpha synuclein¶MDVFMKGLSK¶AKEG*",
                ">P1;syn¶SYNUCLEIN¶MDVFMKGLSKAKEG*",
                ">P1;syn¶¶MDVFMKGLSKAKEG*"
            })
    void aWholeEntryMayBePasted(String entry) {
        assertThat(column(typed(entry), Parameter.SEQUENCE)).containsExactly("MDVFMKGLSKAKEG");
        assertThat(column(typed(entry), Parameter.SEQUENCE_NAME)).containsExactly("syn");
    }

    @Test
    void anEntryWhoseHeaderHasNoClearEndIsRefused() {
        assertThatThrownBy(() -> typed(">syn ALPHA SYNUCLEIN MDVFMKGLSK")).hasMessageContaining("one line");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "V3A:K6E",
                "K6E/V3A",
                "V3A,K6E",
                "V3A K6E",
                "v3a; k6e",
                "p.[Val3Ala;Lys6Glu]",
                "NP_000336.1:p.[(Val3Ala);(Lys6Glu)]",
                "p.V3A+p.K6E",
                "Val3Ala+Lys6Glu+Gly7="
            })
    void mutationsAreReadInEveryNotation(String written) {
        assertThat(column(typed("MDVFMKGLS", "mutations=" + written), Parameter.MUTATIONS))
                .containsExactly("V3A+K6E");
    }

    @ParameterizedTest
    @CsvSource({
        "p.Val3GlyfsTer4, depends on the gene",
        "c.8T>C, nucleotides",
        "p.[Val3Ala];[Lys6Glu], alleles",
        "V3A/E, written as",
        "p.Lys3Ala, does not fit"
    })
    void otherChangesAreRefused(String written, String cause) {
        assertThatThrownBy(() -> typed("MDVFMKGLS", "mutations=" + written)).hasMessageContaining(cause);
    }

    @Test
    void onlySerineAndThreonineArePhosphorylated() {
        assertThat(column(typed("MDVYTKGLS", "mutations=[pS9, T5pT]"), Parameter.MUTATIONS))
                .containsExactly("S9B", "T5O");
        assertThat(typed("MDVYTKGLS", "mutations=S9B+T5O").notices()).isEmpty();
        assertThat(typed("MDVYTKGLS", "mutations=Y4B").notices())
                .singleElement()
                .asString()
                .contains("no phosphorylation of Y");
        assertThat(typed("MDVYTKGLS", "mutations={scan: B}").notices())
                .singleElement()
                .asString()
                .contains("only S to B");
    }

    @Test
    void differentSequencesGetDifferentNames() {
        assertThat(column(
                        fasta(">a idr start=0¶GSKK¶>a idr start=9¶GSEE¶>b¶GSDD¶>b¶GSRR¶>c more¶GSQQ"),
                        Parameter.SEQUENCE_NAME))
                .containsExactly("a start=0", "a start=9", "b", "b (2)", "c");
        assertThat(list("sequence_name,sequence¶a,GSKK¶a,GSEE").notices())
                .singleElement()
                .asString()
                .contains("`a` also names another");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",sequence¶a,GSKKSG¶b,GSEESG",
                "a\tGSKKSG¶b\tGSEESG",
                "{\"sequence\":{\"a\":\"GSKKSG\",\"b\":\"GSEESG\"}}"
            })
    void namesWithNoHeadingAreKept(String table) {
        assertThat(column(list(table), Parameter.SEQUENCE_NAME)).containsExactly("a", "b");
    }

    @Test
    void aForeignTableIsToldAllThatItMustChange() {
        assertThatThrownBy(() -> list("Entry\tseq\ttemp\tmutant\tRg¶P1\tGSKKSG\t298\tG1A\t1"))
                .hasMessageContainingAll(
                        "`Entry` (did you mean `sequence_name`?)",
                        "`seq` (did you mean `sequence`?)",
                        "`temperature`?",
                        "`mutations`?",
                        "`x-Rg`",
                        "ionic_strength")
                .hasMessageNotContainingAny("bjerrum", "arm_length");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "temperature=25 | 298.15",
                "temperature=37 °C | 310.15",
                "temperature={from: 4, to: 40, step: 4} | 277.15",
                "temperature=298K | write 298",
                "ionic_strength=150 | is 0.15",
                "ionic_strength=5 mM | is 0.005"
            })
    void aRefusalGivesTheValueInOurUnit(String assignment, String advice) {
        assertThatThrownBy(() -> typed("GSKKSG", assignment)).hasMessageContaining(advice);
    }

    @Test
    void molarSaltMayHaveBeenMillimolar() {
        assertThat(typed("GSKKSG", "ionic_strength=5").notices())
                .singleElement()
                .asString()
                .contains("5 mM is 0.005");
    }

    // By Henderson and Hasselbalch, a group has lost half of its protons at its pKa, and 10/11 one unit above.
    @ParameterizedTest
    @CsvSource({
        "THP, 0, -1.5, -1.9090909",
        "ASP, -1, -0.5, -0.9090909",
        "LYS, 1, 0.5, 0.0909091",
        "HIS, 0, 0.5, 0.0909091",
        "CYS, 0, -0.5, -0.9090909",
        "XYZ, -2, -1.5, -1.9090909"
    })
    void aResiduesPKaSetsItsCharge(String name, int q, double atIt, double above) {
        Path file = Gsc.write(
                scratch.resolve("r.csv"),
                "one,three,MW,lambdas,sigmas,q,pKa\nJ," + name + ",100,0.1,0.6," + q + ",5\n");

        assertThat(Specs.points(typed("GJG", "ph=[5,6]", "residues=" + file)).stream()
                        .mapToDouble(point -> point.polymer().charge(1))
                        .toArray())
                .containsExactly(new double[] {atIt, above}, within(1e-6));
    }

    @Test
    void theModelsOwnPKaLeavesTheIdAndAnUnclearOneIsRefused() {
        String header = "one,three,MW,lambdas,sigmas,q,pKa\n";
        Path own = Gsc.write(scratch.resolve("own.csv"), header + "B,SEP,165.04,0.0925,0.601,-1,6.01\n");
        Path unclear = Gsc.write(scratch.resolve("unclear.csv"), header + "J,XYZ,100,0.1,0.6,0,5\n");

        assertThat(Specs.ids(typed("GBG", "residues=" + own))).isEqualTo(Specs.ids(typed("GBG")));
        assertThatThrownBy(() -> typed("GJG", "residues=" + unclear))
                .hasMessageContaining("which charges it titrates between");
    }

    @Test
    void planSaysWhatWillFail() {
        Path file = Gsc.write(scratch.resolve("p.fasta"), ">long\n" + "GS".repeat(6000) + "\n>short\nGSKKSG\n");
        Path spec = Gsc.write(scratch.resolve("s.yaml"), "grid: {model: calvados2, sequence: {fasta: " + file + "}}");

        assertThat(Gsc.ok("plan", spec).err()).contains("1 point will fail", "at most 10,000");
        assertThat(Gsc.run("plan", spec, "--set", "sequence=(GS)6000").expect(2).err())
                .contains("at most 10,000");
        assertThatThrownBy(() -> fasta(">huge¶" + "G".repeat(700_000)))
                .hasMessageContaining("limit of 100,000 letters");
    }
}
