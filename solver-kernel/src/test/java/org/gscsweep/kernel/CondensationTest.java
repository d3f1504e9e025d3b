package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import org.gscsweep.kernel.model.Protein;
import org.junit.jupiter.api.Test;

class CondensationTest {
    private static final String STICKY = "GSYGQSSFGGRNDYGSGGNY".repeat(5);

    @Test
    void warmingDissolvesItAndTheErrorGrows() {
        List<Condensation> series = DoubleStream.of(293, 310, 330, 400)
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

    // A row of lab/data/slabs.csv. Written twice, its far stretches bind, and the exponent falls to nearly 0.
    @Test
    void aLoopInTheDoubledSequenceIsNoPoorSolvent() {
        String sequence = "KRHRALSQAAVEEEEEEEEEEEPAQGKGDSIEEILADSEDEEDNEEEERSRGKEQRKLARQRSRAWLKEGGGDEPLNFLDPKVAQ"
                + "RVLATQPGPGRGRKKDHGFKVSADGRLIIREEADGNKMEEEEGAKGEDEEMADPMEDVIIRNKKHQKLKHQKEAEEEELEIPPQY"
                + "QAGGSGIHRPVAKKAMPGAEYKAKKAKGDVKKKGRPDPYAYIPLNRSKLNRRKKMKLQGQFKGLVKAARRGSQVGHKNRRKDRRP";

        Estimate found =
                Condensation.of(Protein.of(sequence).build(), Solver.screened()).transferFreeEnergy();

        assertThat(found.value()).isCloseTo(-8.19, within(2.0));
    }

    // Two short rows of lab/data/slabs.csv.
    @Test
    void itTellsASlabThatSeparatesFromOneThatDoesNot() {
        Condensation separating =
                Condensation.of(Protein.of("MSRWLWPWSNCVKERVCRYLLHHYLGHFFQE").build(), Solver.screened());

        assertThat(separating.transferFreeEnergy().value())
                .isCloseTo(-3.03, within(2 * separating.transferFreeEnergy().error()));
        assertThat(Condensation.of(Protein.of("KIRFKPFFPYQTLQGFEEDEEHIHIQQWALT").build(), Solver.screened())
                        .dense())
                .isEmpty();
    }
}
