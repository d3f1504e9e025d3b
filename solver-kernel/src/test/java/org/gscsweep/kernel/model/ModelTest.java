package org.gscsweep.kernel.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ModelTest {
    @Test
    void aFaultyGraphIsRefusedByName() {
        assertThatThrownBy(() -> Topology.of(3, new int[][] {{0, 1}, {1, 1}, {1, 2}}))
                .hasMessage("monomer 1 is bonded to itself");
        assertThatThrownBy(() -> Topology.of(3, new int[][] {{0, 1}, {1, 2}, {2, 1}}))
                .hasMessage("the bond 1-2 is repeated");
        assertThatThrownBy(() -> Topology.of(4, new int[][] {{0, 1}, {2, 3}}))
                .hasMessage("monomer 2 is not connected to monomer 0");
        assertThatThrownBy(() -> Topology.of(2, new int[][] {{0, 2}})).hasMessageContaining("[0, 2]");
        assertThatThrownBy(() -> Topology.ring(2)).hasMessageContaining("at least 3");
    }

    @Test
    void valuesOutOfRangeAreRefused() {
        Polymer.Builder builder = Polymer.on(Topology.chain(3));

        assertThatThrownBy(() -> builder.springConstant(0)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> builder.attraction(Double.NaN)).hasMessageContaining("finite");
        assertThatThrownBy(() -> builder.stiffnesses(new double[2])).hasMessageContaining("needs 3");
    }

    @Test
    void onlyMonomersWithTwoNeighboursBend() {
        Polymer star = Polymer.on(Topology.star(3, 2)).stiffness(4).build();

        assertThat(new double[] {star.stiffness(0), star.stiffness(1), star.stiffness(2)})
                .containsExactly(0, 4, 0);
    }

    @Test
    void aPairFactorOverridesTheMixingRule() {
        Monomer strong = new Monomer("S", 4, 0.5, 0);
        Monomer weak = new Monomer("W", 1, 0.5, 0);
        Polymer.Builder builder = Polymer.on(Topology.chain(2));

        assertThat(builder.build().pairFactor(strong, weak)).isEqualTo(2);
        assertThat(builder.mixing(Mixing.ARITHMETIC).build().pairFactor(strong, weak))
                .isEqualTo(2.5);
        assertThat(builder.pairFactor(weak, strong, 0.2).build().pairFactor(strong, weak))
                .isEqualTo(0.2);
    }
}
