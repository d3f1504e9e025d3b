package org.gscsweep.lab.bench;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Ensemble;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.Quench;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.internal.hamiltonian.BeadForceField;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.EjmlAlgebra;
import org.gscsweep.kernel.internal.numerics.algebra.OpenBlasAlgebra;
import org.gscsweep.kernel.internal.theory.freeenergy.FreeEnergy;
import org.gscsweep.kernel.internal.theory.gaussian.TrialState;
import org.gscsweep.kernel.internal.theory.gsc.GscTheory;
import org.gscsweep.kernel.internal.theory.kinetics.KineticEquation;
import org.gscsweep.kernel.internal.theory.kinetics.RungeKutta;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** The other ways to an equilibrium: the paper's integration, and Monte Carlo. */
final class MethodBenchmarks {
    // Enough for the paper's four digits; the minimiser that it is compared with goes on to 1e-8.
    private static final double STATIONARY = 1e-4;
    private static final double TIME_BETWEEN_LOOKS = 50;
    private static final int SEEDS = 3;
    private static final int PIVOTS = 20_000;

    private MethodBenchmarks() {}

    static void kinetics(Readings readings) {
        for (String architecture : List.of("ring", "open")) {
            String name = architecture + " n=150 u0=1";
            Point point = KernelBenchmarks.point("architecture=" + name);
            Polymer polymer = (Polymer) point.polymer();
            double minimiser = Stopwatch.median(
                    1, KernelBenchmarks.solving(point, Solver.standard().withoutEnergySlope()));
            double paper = Stopwatch.median(1, () -> integrateUntilStationary(polymer));
            readings.add(name, "Runge-Kutta until stationary", paper, "s", "minimum", paper / minimiser);
            double quench = Stopwatch.median(
                    1,
                    () -> Quench.from(Solver.standard(), 0)
                            .run(polymer, new double[] {1e9}, (state, time) -> {})
                            .energy());
            Point planned = KernelBenchmarks.point("method=kinetics times=1e9 architecture=" + name);
            readings.add(
                    name, "quench from u0=0 until at rest", quench, "s", "plan", quench / CostModel.seconds(planned));
        }
    }

    /** The paper's way, from the ideal chain, on this kernel's representations. */
    private static double integrateUntilStationary(Polymer polymer) {
        Topology topology = polymer.topology();
        try (DenseAlgebra algebra = Backend.fastest() == Backend.OPENBLAS ? new OpenBlasAlgebra() : new EjmlAlgebra()) {
            TrialState state = topology.shape() == Topology.Shape.RING
                    ? TrialState.ring(topology)
                    : TrialState.reflection(topology, algebra);
            FreeEnergy freeEnergy = new FreeEnergy(new GscTheory(polymer), state, () -> {});
            freeEnergy.setIdeal();
            double[] variances = new double[state.layout().pairs()];
            state.variances(variances);
            KineticEquation equation = new KineticEquation(freeEnergy, 0);
            RungeKutta integrator = new RungeKutta(equation, variances.length);
            for (double time = 0; equation.residual() > STATIONARY; time += TIME_BETWEEN_LOOKS) {
                integrator.advance(variances, time, TIME_BETWEEN_LOOKS);
            }
            return freeEnergy.terms().energy();
        }
    }

    static void monteCarlo(Readings readings) {
        for (String warming : List.of("open n=600 u0=1", "ring n=40 u0=5", "star f=3 n=60", "protein n=100")) {
            MonteCarlo.seeded(0).withPrecision(0.02).sample(sampled(warming).polymer());
        }
        for (String name : List.of(
                "open n=150",
                "open n=200 u0=1.5",
                "ring n=100 u0=6",
                "star f=6 n=300 u0=1",
                "open n=500 u0=1",
                "open n=2000",
                "comb n=100 spacing=1 side_length=19",
                "ring n=100 stiffness=5",
                "ring n=200 u0=2",
                "open n=500 u0=1.9 precision=0.03",
                "protein n=140",
                "protein n=500")) {
            Point point = sampled(name);
            double seconds = 0;
            double scaled = 0;
            for (int seed = 1; seed <= SEEDS; seed++) {
                long start = System.nanoTime();
                Ensemble run = MonteCarlo.seeded(seed)
                        .withPrecision(point.number(Parameter.PRECISION))
                        .sample(point.polymer());
                double taken = (System.nanoTime() - start) / 1e9;
                seconds += taken / SEEDS;
                scaled += taken
                        / SEEDS
                        * Math.pow(run.squaredRadiusOfGyrationError() / run.squaredRadiusOfGyration() / 0.01, 2);
            }
            readings.add(name, "time to 1%", scaled, "s");
            readings.add(name, "point", seconds, "s", "plan", seconds / CostModel.seconds(point));
        }
        Macromolecule protein = sampled("protein n=160").polymer();
        double rough = secondsFor(protein, 0.04, 20);
        readings.add(
                "protein n=160", "point to 4%", rough, "s", "point to 0.5%", rough / secondsFor(protein, 0.005, SEEDS));
        pivots(readings);
    }

    private static double secondsFor(Macromolecule molecule, double precision, int seeds) {
        long start = System.nanoTime();
        for (int seed = 1; seed <= seeds; seed++) {
            MonteCarlo.seeded(seed).withPrecision(precision).sample(molecule);
        }
        return (System.nanoTime() - start) / 1e9 / seeds;
    }

    static void virial(Readings readings) {
        for (String name : List.of("open n=100", "open n=100 u0=2", "protein n=140")) {
            Macromolecule molecule = sampled(name).polymer();
            long start = System.nanoTime();
            Ensemble run = MonteCarlo.seeded(1)
                    .withPrecision(0.1)
                    .withPartner(molecule, false)
                    .sample(molecule);
            Estimate virial = run.secondVirial().orElseThrow();
            double error = virial.error() / (Math.abs(virial.value()) + Math.pow(run.squaredRadiusOfGyration(), 1.5));
            readings.add(name, "time to 10%", (System.nanoTime() - start) / 1e9 * Math.pow(error / 0.1, 2), "s");
        }
    }

    private static Point sampled(String polymer) {
        String[] protein = polymer.split("^protein n=", -1);
        return KernelBenchmarks.point("method=mc "
                + (protein.length > 1
                        ? KernelBenchmarks.protein(Integer.parseInt(protein[1]))
                        : "architecture=" + polymer));
    }

    private static void pivots(Readings readings) {
        double shortest = Double.NaN;
        for (int n = 100; n <= 100_000; n *= 10) {
            DoubleSupplier pivots = PivotProbe.of(
                    new BeadForceField(Polymer.on(Topology.chain(n)).build()), PIVOTS);
            double each = Stopwatch.median(0.5, pivots) / PIVOTS;
            shortest = n == 100 ? each : shortest;
            readings.add("open n=" + n, "one pivot", 1e6 * each, "µs", "n=100", each / shortest);
        }
    }
}
