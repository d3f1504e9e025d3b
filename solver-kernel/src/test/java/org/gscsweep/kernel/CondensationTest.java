package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gscsweep.kernel.internal.theory.condensation.TransferFreeEnergy;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;

class CondensationTest {
    private static final String STICKY = "GSYGQSSFGGRNDYGSGGNY".repeat(5);

    @Test
    void warmingDissolvesItAndTheErrorGrows() {
        List<Condensation> series = DoubleStream.of(293, 320, 340, 400)
                .mapToObj(kelvin ->
                        Condensation.of(Protein.of(STICKY).temperature(kelvin).build(), Solver.screened()))
                .toList();

        assertThat(series.stream()
                        .map(each -> each.transferFreeEnergy().value())
                        .toList())
                .isSorted();
        assertThat(series.stream()
                        .map(each -> each.transferFreeEnergy().error())
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(series.get(0).dilute()).isPresent();
        assertThat(series.get(3).dilute()).isEmpty();
    }

    // Bremer and others (2022) measured this order on hnRNPA1's domain. The sequences here are made up, so no fit has
    // seen them.
    @Test
    void tyrosineSticksMoreThanPhenylalanineAndArginineMoreThanLysine() {
        assertThat(transfer(STICKY.replace('F', 'Y'))).isLessThan(transfer(STICKY.replace('Y', 'F')));
        assertThat(transfer(STICKY)).isLessThan(transfer(STICKY.replace('R', 'K')));
    }

    @Test
    void aChainWithNoStickersOrWithOneChargeStaysDissolved() {
        for (String sequence : List.of(STICKY.replaceAll("[FY]", "S"), STICKY.replaceAll("[RSG]", "E"))) {
            assertThat(Condensation.of(Protein.of(sequence).build(), Solver.screened())
                            .dense())
                    .isEmpty();
        }
    }

    private static double transfer(String sequence) {
        return Condensation.of(Protein.of(sequence).build(), Solver.screened())
                .transferFreeEnergy()
                .value();
    }

    @Test
    void theCoexistenceCurveCloses() {
        double[] ratios = DoubleStream.iterate(
                        TransferFreeEnergy.CRITICAL - 8,
                        drive -> drive < TransferFreeEnergy.CRITICAL - 1e-9,
                        drive -> (drive + TransferFreeEnergy.CRITICAL) / 2)
                .map(TransferFreeEnergy::of)
                .toArray();

        assertThat(ratios).isSorted();
        assertThat(ratios[0]).isCloseTo(TransferFreeEnergy.CRITICAL - 8, within(0.1));
        assertThat(ratios[ratios.length - 1]).isCloseTo(0, within(0.01));
        assertThat(TransferFreeEnergy.density(ratios[ratios.length - 1])).isCloseTo(1, within(0.01));
    }
}
