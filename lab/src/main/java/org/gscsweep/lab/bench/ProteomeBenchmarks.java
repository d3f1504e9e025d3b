package org.gscsweep.lab.bench;

import static org.gscsweep.lab.bench.EngineBenchmarks.MASTER;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.PairPrediction;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** The networks, and sweeps of as many made-up sequences as humans have disordered regions. */
final class ProteomeBenchmarks {
    private static final int SEQUENCES = 28_000;
    private static final int SHORT = 12;
    private static final int PARTNERS = 1000;
    // Of 262 regions of the IDRome of Tesei and others.
    private static final int[] LENGTHS =
            Stream.of("""
            30 30 31 31 31 32 32 32 32 32 32 33 33 33 33 33 34 34 34 34 34 35 35 35 36 36 36 36 37 37 37
            37 37 37 38 38 38 39 39 39 39 39 40 40 40 41 41 41 41 41 42 42 42 42 42 42 43 43 43 44 45 45
            45 45 45 46 46 47 47 47 48 48 49 51 51 52 52 53 53 54 55 56 56 56 56 58 58 59 59 60 60 60 61
            61 61 62 63 63 64 64 64 64 65 65 66 66 66 67 67 67 68 68 68 68 69 70 71 71 73 73 73 74 74 74
            74 75 76 78 79 80 81 84 84 84 85 87 87 88 89 89 94 94 101 101 106 107 107 110 110 111 112
            112 112 114 117 119 119 120 121 123 124 124 125 125 129 130 131 133 134 135 136 137 138 141
            144 144 145 146 146 147 148 149 151 151 153 162 163 164 166 174 176 177 179 184 184 191 196
            202 208 209 213 216 218 220 228 242 243 249 251 252 257 257 259 261 263 264 266 271 273 283
            284 284 287 293 302 304 316 321 332 334 348 351 364 366 434 451 452 467 480 481 482 490 549
            550 562 564 567 574 575 580 582 591 592 611 648 727 744 792 865 1134 1301 1488""".split("\\s+", -1)).mapToInt(Integer::parseInt).toArray();

    private ProteomeBenchmarks() {}

    /** The collector lets the heap grow as a run goes on, so one run has as many points from the fewer sequences. */
    static void memory(Launcher launcher, Readings readings) throws IOException {
        double few = peakBytes(launcher, SEQUENCES, "0.15");
        readings.add(SEQUENCES + " peptides", "peak memory", few / 1e6, "MB");
        double asLong = peakBytes(launcher, SEQUENCES, "{from: 0.1, to: 0.19, count: 10}");
        readings.add(SEQUENCES + " peptides, 10 salts", "peak memory", asLong / 1e6, "MB", "one salt", asLong / few);
        double many = peakBytes(launcher, 10 * SEQUENCES, "0.15");
        readings.add(10 * SEQUENCES + " peptides", "peak memory", many / 1e6, "MB", "10 salts", many / asLong);
    }

    private static double peakBytes(Launcher launcher, int count, String salt) throws IOException {
        String spec = spec(launcher, count, record -> SHORT);
        return launcher.run(
                        "-Xmx600m",
                        "run",
                        spec,
                        "--set",
                        "ionic_strength=" + salt,
                        "--out",
                        launcher.newPath(),
                        "--master",
                        MASTER)
                .peakBytes();
    }

    /** Every chain is new, so that nothing is found in a cache. */
    static void networks(Readings readings) {
        Random random = new Random(1);
        Function<ToDoubleFunction<Protein>, DoubleSupplier> forEachRegion = work -> () -> Arrays.stream(LENGTHS)
                .mapToDouble(n -> work.applyAsDouble(chain(n, random)))
                .sum();
        double theory = Stopwatch.median(5, forEachRegion.apply(ProteomeBenchmarks::byTheTheory)) / LENGTHS.length;
        double learnt = Stopwatch.median(
                        3,
                        forEachRegion.apply(
                                chain -> Prediction.of(chain).orElseThrow().error()))
                / LENGTHS.length;
        readings.add("a region of the IDRome", "screened", 1e3 * theory, "ms");
        readings.add("a region of the IDRome", "learnt", 1e3 * learnt, "ms", "screened", learnt / theory);
        Supplier<PairPrediction> pair =
                () -> PairPrediction.of(chain(100, random), chain(100, random)).orElseThrow();
        double one = Stopwatch.median(1, () -> byTheTheory(chain(100, random)));
        double virial = Stopwatch.median(2, () -> pair.get().error());
        double map = Stopwatch.median(2, () -> pair.get().contacts()[0][0]);
        readings.add("two chains of 100", "second_virial", 1e3 * virial, "ms", "screened, of one", virial / one);
        readings.add("two chains of 100", "with contacts", 1e3 * map, "ms", "screened, of one", map / one);
    }

    private static Protein chain(int residues, Random random) {
        return Protein.of(KernelBenchmarks.typicalSequence(residues, random)).build();
    }

    private static double byTheTheory(Protein chain) {
        Equilibrium state = Solver.screened().withoutEnergySlope().solve(chain);
        return state.sizes().radiusOfGyration();
    }

    static void rate(Launcher launcher, Readings readings) throws IOException {
        String spec = spec(launcher, SEQUENCES, record -> LENGTHS[record % LENGTHS.length]);
        sweep(launcher, SEQUENCES + " proteins, none sampled", readings, spec, "accuracy=0.5");
        sweep(launcher, SEQUENCES + " proteins", readings, spec, "accuracy=0.03");
    }

    static void screen(Launcher launcher, Readings readings) throws IOException {
        for (int baits : new int[] {PARTNERS / 10, PARTNERS}) {
            String spec = launcher.file(
                    "grid: {model: calvados2, sequence: " + fasta(launcher, baits, record -> 50 + record % 101)
                            + ", partner: " + fasta(launcher, PARTNERS, record -> 150 - record % 101) + "}");
            sweep(launcher, baits + " by " + PARTNERS + " partners", readings, spec, "accuracy=0.5");
        }
    }

    private static void sweep(Launcher launcher, String name, Readings readings, String spec, String setting)
            throws IOException {
        Launcher.Usage run =
                launcher.run("-Xmx1g", "run", spec, "--set", setting, "--out", launcher.newPath(), "--master", MASTER);
        readings.add(name, "wall time", run.seconds(), "s");
        readings.add(name, "peak memory", run.peakBytes() / 1e6, "MB");
    }

    private static String spec(Launcher launcher, int count, IntUnaryOperator lengthOf) throws IOException {
        return launcher.file(
                "grid: {model: calvados2, accuracy: 0.5, sequence: " + fasta(launcher, count, lengthOf) + "}");
    }

    private static String fasta(Launcher launcher, int count, IntUnaryOperator lengthOf) throws IOException {
        Random random = new Random(count + lengthOf.applyAsInt(0));
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < count; record++) {
            fasta.append(">p").append(record).append('\n');
            fasta.append(KernelBenchmarks.typicalSequence(lengthOf.applyAsInt(record), random))
                    .append('\n');
        }
        return "{fasta: " + Path.of(launcher.file(fasta.toString())).getFileName() + "}";
    }
}
