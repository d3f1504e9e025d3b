package org.gscsweep.driver.input.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.kernel.model.Polymer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A chain of three atoms, of types 2, 1 and 2, in the forms that LAMMPS has. */
class LammpsTest {
    private static final String HEADER = "a title\n\n%d atoms\n%d bonds\n2 atom types\n1 bond types\n\n0 9 xlo xhi\n\n";
    private static final String BONDS = "\nBonds # harmonic\n\n1 1 1 2\n2 1 2 3\n";
    private static final String BY_NUMBER = "monomers: {1: {radius: 1}, 2: {radius: 2}}";

    @TempDir
    Path scratch;

    /** In the form of a line, I is the id, T the type and Q the charge. */
    private static String chain(String comment, String form) {
        return HEADER.formatted(3, 2) + "Atoms " + comment + "\n\n"
                + IntStream.rangeClosed(1, 3)
                        .mapToObj(i -> form.replace("I", "" + i)
                                        .replace("T", i == 2 ? "1" : "2")
                                        .replace("Q", i == 2 ? "-1" : "0.5")
                                + "\n")
                        .collect(Collectors.joining())
                + BONDS;
    }

    private Spec read(String file, String keys, String monomers) {
        Gsc.write(scratch.resolve("m"), file);
        return Specs.read(
                scratch, "grid: {architecture: custom, bjerrum: 1, topology: {file: m, " + keys + "}}\n" + monomers);
    }

    private static void assertChain(Spec spec, boolean charged) {
        Polymer polymer = (Polymer) Specs.points(spec).get(0).polymer();
        assertThat(IntStream.range(0, polymer.size())
                        .mapToObj(i -> polymer.monomer(i).radius()))
                .containsExactly(2.0, 1.0, 2.0);
        assertThat(IntStream.range(0, 3).mapToObj(i -> polymer.monomer(i).charge()))
                .isEqualTo(charged ? List.of(0.5, -1.0, 0.5) : List.of(0.0, 0.0, 0.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            '# full/kk'                | I 1 T Q I 0 0 0 0 -1
            '# id mol type q x y z'    | I 1 T Q I.5 0 0
            '#angle'                   | I I T I 0 0
            '# full'                   | I 0 T I 0 0
            '# charge'                 | I T Q I 0 0
            '# bpm/sphere'             | I 1 T 1 1 I 0 0 0 0 0
            '# dielectric'             | I 1 T Q I 0 0 0 0 1 1 0 1 1 0 0 0 0
            '# hybrid'                 | I T I 1 1 1 0 0 0
            '# hybrid'                 | I T I 1 1 1 Q 0 0 0
            '# hybrid'                 | I T I 1 1 Q 1 0 0 0
            '# hybrid'                 | I T I 1 1 1 0 0 0 0
            '# hybrid'                 | I T I 1 1 1 1 1.5 0 0 0
            '# hybrid'                 | I T I 1 1 1 Q 0 1 0 0 0 0
            '# hybrid sphere full'     | I T I 1 1 1 1 1 Q
            ''                         | I T I.25 2.5 3.5 1 Q
            ''                         | I T I.25 2.5 3.5 1
            """)
    void anyAtomStyle(String comment, String form) {
        assertChain(read(chain(comment, form), "", BY_NUMBER), form.contains("Q"));
    }

    @Test
    void aHybridWhoseChargesCouldBeIdsMustBeNamed() {
        String file = chain("# hybrid", "I T I 0 0 1 2");
        assertThatThrownBy(() -> read(file, "", "")).hasMessageContaining("whose charges differ; name the style");
        assertThat(Specs.points(read(file, "atom_style: hybrid bond charge", ""))
                        .get(0)
                        .polymer()
                        .charge(0))
                .isEqualTo(2);
    }

    @Test
    void typesAnswerToTheirNumbersAndTheirLabels() {
        String numbered = chain("", "I 1 T I 0 0") + "\nAtom Type Labels\n\n1 c-1\n2 Na+\n";
        String labelled = numbered.replace("1 1 2 1 0 0", "1 1 Na+ 1 0 0").replace("2 1 1 2 0 0", "2 1 c-1 2 0 0");
        for (String file : List.of(numbered, labelled)) {
            assertChain(read(file, "", BY_NUMBER), false);
            assertChain(read(file, "", "monomers: {c-1: {radius: 1}, Na+: {radius: 2}}\npairs: {c-1-Na+: 0}"), false);
        }
    }

    @Test
    void aMoleculeTemplate() {
        assertChain(read("""
                # a template
                3 atoms
                2 bonds

                Coords

                1 0 0 0
                2 1 0 0
                3 2 0 0

                Types

                1 2
                2 1
                3 2

                Charges

                1 0.5
                2 -1
                3 0.5
                """ + BONDS + "\nSpecial Bond Counts\n\n1 1 1 0\n", "", BY_NUMBER), true);
    }

    @Test
    void moleculesFollowTheBondsAndUnbondedAtomsAreLeftOut() {
        String file = HEADER.formatted(6, 3) + "Atoms\n\n"
                + "9 0 2 0 0 0\n8 0 1 0 0 0\n7 0 2 0 0 0\n1 0 1 0 0 0\n2 0 1 0 0 0\n3 0 1 0 0 0\n"
                + "\nBonds\n\n1 1 9 8\n2 1 7 8\n3 1 1 2\n";
        assertThatThrownBy(() -> read(file, "", "")).hasMessageContaining("has 2 molecules (1, 2)");
        Spec second = read(file, "molecule: 2", BY_NUMBER);
        assertChain(second, false);
        assertThat(second.notices())
                .anyMatch(notice -> notice.contains("taken from the bonds"))
                .anyMatch(notice -> notice.contains("left out 1 atom with no bond"));
    }
}
