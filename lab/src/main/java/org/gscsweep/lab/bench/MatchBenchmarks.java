package org.gscsweep.lab.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** Whole matches of a protein, each beside a whole solve. */
final class MatchBenchmarks {
    private static final int RESIDUES = 140;
    private static final int CURVE_POINTS = 1000;
    private static final double LARGEST_Q = 3;
    private static final double NOISE = 0.02;
    private static final int ROUNDS = 7;

    private MatchBenchmarks() {}

    static void measure(Launcher launcher, Readings readings) throws IOException {
        Random random = new Random(RESIDUES);
        String sequence = KernelBenchmarks.typicalSequence(RESIDUES, random);
        Equilibrium truth = Solver.screened()
                .solve(Protein.of(sequence).stickinessScale(1.1).build());
        double[] q = IntStream.rangeClosed(1, CURVE_POINTS)
                .mapToDouble(k -> LARGEST_Q * k / CURVE_POINTS)
                .toArray();
        double[] exact = truth.formFactors(q);
        StringBuilder curve = new StringBuilder();
        for (int k = 0; k < q.length; k++) {
            curve.append(q[k] + " " + (exact[k] + NOISE * random.nextGaussian()) + " " + NOISE + "\n");
        }
        time("a size", sequence, launcher, readings, "--to", "rg=" + truth.radiusOfGyration() + "+-0.1");
        time("a curve", sequence, launcher, readings, "--curve", launcher.file(curve.toString()), "--q-unit", "nm");
    }

    private static void time(String name, String sequence, Launcher launcher, Readings readings, String... target)
            throws IOException {
        List<String> match = new ArrayList<>(List.of(
                "match", "model=calvados2", "method=screened", "sequence=" + sequence, "--vary", "stickiness_scale"));
        match.addAll(List.of(target));
        double[] times = new double[ROUNDS];
        double[] ratios = new double[ROUNDS];
        for (int k = 0; k < ROUNDS; k++) {
            times[k] = launcher.run("", match.toArray(String[]::new)).seconds();
            ratios[k] = times[k]
                    / launcher.run("", "solve", "model=calvados2", "method=screened", "sequence=" + sequence)
                            .seconds();
        }
        readings.add(
                "gsc match to " + name,
                "wall time",
                Stopwatch.middle(times),
                "s",
                "gsc solve",
                Stopwatch.middle(ratios));
    }
}
