package org.gscsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Fold;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A run that is stopped keeps its estimate, and goes on as if it had never been. */
class StoppedRunTest {
    private static final class InMemory implements SavedState {
        byte[] bytes;

        @Override
        public <T> Optional<T> load(Reader<T> reader) {
            try {
                return bytes == null ? Optional.empty() : Optional.of(reader.from(new ByteArrayInputStream(bytes)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        @Override
        public boolean isDue() {
            return false;
        }

        @Override
        public void save(Writer writer) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                writer.to(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            bytes = out.toByteArray();
        }
    }

    private record Case(String name, Supplier<Macromolecule> molecule, UnaryOperator<MonteCarlo> settings) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static Protein withDomains() {
        double[][] beads = IntStream.range(0, 16)
                .mapToObj(i -> new double[] {0.38 * i, 0, 0})
                .toArray(double[][]::new);
        return Protein.of("AKEY".repeat(4))
                .fold(new Fold(beads, new int[] {0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, 1, 1, 1, 1, 1}))
                .build();
    }

    static Stream<Case> cases() {
        Supplier<Macromolecule> sticky =
                () -> Polymer.on(Topology.chain(10)).attraction(1.5).build();
        return Stream.of(
                new Case(
                        "a ring with a witness",
                        () -> Polymer.on(Topology.ring(20)).attraction(3).build(),
                        run -> run.withConformations(2)),
                new Case(
                        "a star's map",
                        () -> Polymer.on(Topology.star(4, 6)).attraction(1).build(),
                        MonteCarlo::withEveryPair),
                new Case(
                        "a ladder",
                        () -> Polymer.on(Topology.chain(8))
                                .attraction(12)
                                .stiffness(6)
                                .build(),
                        run -> run),
                new Case(
                        "a labelled protein",
                        () -> Protein.of("GSKEYQ".repeat(5)).build(),
                        run -> run.withDyes(new Dyes(2, 27, 3))),
                new Case("domains", StoppedRunTest::withDomains, run -> run),
                new Case("a pair", sticky, run -> run.withPrecision(0.3).withPartner(sticky.get(), true)));
    }

    private static List<Object> numbersOf(Ensemble run) {
        return List.of(
                run.squaredRadiusOfGyration(),
                run.squaredRadiusOfGyrationError(),
                run.energy(),
                run.hydrodynamicRadius(),
                run.workSeconds(),
                run.fretEfficiency(),
                run.secondVirial(),
                run.energySlope(),
                run.conformations().map(Arrays::deepToString).toList());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void aRunThatIsStoppedAgainAndAgainGivesTheUnbrokenResult(Case given) {
        MonteCarlo sampler = given.settings.apply(MonteCarlo.seeded(3).withPrecision(0.01));
        Ensemble unbroken = sampler.sample(given.molecule.get());
        InMemory state = new InMemory();
        Ensemble run;
        int attempts = 0;
        do {
            AtomicInteger stepsLeft = new AtomicInteger(2 + attempts++);
            run = sampler.withSavedState(state)
                    .withTimeLimit(() -> stepsLeft.getAndDecrement() <= 0)
                    .sample(given.molecule.get());
        } while (!run.converged());

        assertThat(attempts).isGreaterThan(3);
        assertThat(numbersOf(run)).isEqualTo(numbersOf(unbroken));
    }

    @Test
    void eachAttemptAfterABudgetGetsAnother() {
        Polymer chain = Polymer.on(Topology.chain(60)).attraction(1).build();
        MonteCarlo sampler =
                MonteCarlo.seeded(1).withPrecision(0.003).withBudget(0.2).withSavedState(new InMemory());
        Ensemble first = sampler.sample(chain);
        Ensemble second = sampler.sample(chain);

        assertThat(first.shortfall()).contains("budget", "precision");
        assertThat(second.workSeconds()).isCloseTo(0.4, within(0.01));
        assertThat(second.squaredRadiusOfGyrationError()).isLessThan(first.squaredRadiusOfGyrationError());
    }

    @Test
    void theBudgetIsACapAtAnySize() {
        Ensemble run = MonteCarlo.seeded(1)
                .withBudget(0.1)
                .sample(Polymer.on(Topology.chain(10_000)).attraction(1).build());

        assertThat(run.shortfall()).contains("budget", "not equilibrated");
        assertThat(run.workSeconds()).isLessThan(0.11);
    }

    // Two beads have one coordinate, so their mean energy is an integral, and its slope a difference of two.
    @Test
    void theSlopeOfTheEnergyIsThatOfTheExactDimer() {
        Estimate slope = MonteCarlo.seeded(1)
                .withPrecision(0.001)
                .sample(Polymer.on(Topology.chain(2)).attraction(5).build())
                .energySlope()
                .orElseThrow();
        double exact = (energyOfADimer(5.01) - energyOfADimer(4.99)) / 0.02;

        assertThat(slope.error()).isLessThan(0.03 * Math.abs(exact));
        assertThat(slope.value()).isCloseTo(exact, within(3.5 * slope.error()));
    }

    private static double energyOfADimer(double attraction) {
        double weights = 0;
        double sum = 0;
        for (double r = 1.0005; r < 9; r += 0.001) {
            double energy = r * r / 2 + attraction * (Math.pow(r, -12) - Math.pow(r, -6));
            weights += r * r * Math.exp(-energy);
            sum += r * r * Math.exp(-energy) * energy;
        }
        return sum / weights;
    }
}
