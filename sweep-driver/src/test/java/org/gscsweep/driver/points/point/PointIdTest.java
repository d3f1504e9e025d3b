package org.gscsweep.driver.points.point;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.gscsweep.driver.input.spec.Specs;
import org.junit.jupiter.api.Test;

class PointIdTest {
    private static String id(String arguments) {
        return Specs.point(arguments).id();
    }

    // From sha256sum, on the lines that docs/internals/format.md describes. Stored results depend on these.
    @Test
    void idsNeverChange() {
        assertThat(id("architecture=ring n=100")).isEqualTo("df6af5efbf5f3a9597c82775ea7259e4");
        assertThat(id("architecture=star f=3 arm_length=50 stiffness=0.1 u0=2.5 a=1"))
                .isEqualTo("716b8293c97691026aa53cfb173411f2");
    }

    @Test
    void spellingAndWrittenDefaultsDoNotMatter() {
        assertThat(id("architecture=Linear N=1e2 U⁰=-0.0 λ=1.0 a=.90 kappa=1 debye=inf method=gsc f=7"))
                .isEqualTo(id("architecture=open n=100 stiffness=1"));
        assertThat(id("architecture=star n=149 f=3")).isEqualTo(id("architecture=star arm_length=50 f=3"));
    }

    @Test
    void everyParameterMatters() {
        assertThat(Stream.of(
                                "method=gsc",
                                "u0=1",
                                "stiffness=1",
                                "a=1",
                                "kappa=2",
                                "charge=1",
                                "bjerrum=1",
                                "debye=1",
                                "search=thorough",
                                "method=mc",
                                "method=mc seed=2",
                                "method=mc precision=0.1",
                                "method=kinetics times=1",
                                "method=kinetics times=[1,2]",
                                "method=kinetics times=1 u0_start=1",
                                "method=kinetics times=1 hydrodynamic_radius=0.1")
                        .map(change -> id("architecture=ring n=9 " + change)))
                .doesNotHaveDuplicates();
    }
}
