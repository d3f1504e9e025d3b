package org.gscsweep.lab.bench;

import static org.gscsweep.lab.bench.EngineBenchmarks.MASTER;
import static org.gscsweep.lab.bench.EngineBenchmarks.THREADS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.ResultDirectory;
import org.gscsweep.driver.store.Snapshot;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Solver;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** Sweeps of as many made-up sequences as humans have disordered regions. */
final class ProteomeBenchmarks {
    private static final int SEQUENCES = 28_000;
    private static final int SHORT = 12;
    // Shares no factor with the number of lengths, so the sample has each as often.
    private static final int SAMPLED_EVERY = 11;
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

    /** The bare kernel solves a sample, and the seconds that the sweep stored for each point scale that to the whole. */
    static void rate(Launcher launcher, Readings readings) throws IOException {
        String spec = spec(launcher, SEQUENCES, record -> LENGTHS[record % LENGTHS.length]);
        Grid grid = SpecReader.read(spec, List.of()).grid();
        List<Point> sample = IntStream.range(0, grid.size() / SAMPLED_EVERY)
                .mapToObj(k -> grid.point(SAMPLED_EVERY * k))
                .toList();
        EngineBenchmarks.sumOnThreads(sample.subList(0, sample.size() / 10), ProteomeBenchmarks::bareSeconds);
        double bare = EngineBenchmarks.sumOnThreads(sample, ProteomeBenchmarks::bareSeconds);

        String out = launcher.newPath();
        Launcher.Usage run = launcher.run("-Xmx4g", "run", spec, "--out", out, "--master", MASTER);
        Map<Object, Double> stored = ResultDirectory.open(Location.of(out)).read(ProteomeBenchmarks::secondsBySequence);
        double whole = stored.values().stream().mapToDouble(Double::doubleValue).sum();
        double ofSample = sample.stream()
                .mapToDouble(point ->
                        Objects.requireNonNull(stored.get(point.template().text(Parameter.SEQUENCE))))
                .sum();

        String name = SEQUENCES + " proteins";
        readings.add(name, "wall time", run.seconds(), "s");
        readings.add(name, "time in points", whole, "s", "both cores", whole / THREADS / run.seconds());
        readings.add(
                name,
                "rate",
                SEQUENCES / run.seconds(),
                "points/s",
                "bare kernel",
                bare * whole / ofSample / THREADS / run.seconds());
        readings.add(name, "peak memory", run.peakBytes() / 1e6, "MB");
    }

    private static Map<Object, Double> secondsBySequence(Snapshot snapshot) throws IOException {
        Map<Object, Double> seconds = new HashMap<>();
        snapshot.scan(
                Table.POINTS,
                List.of(Table.column(Parameter.SEQUENCE), Measure.SECONDS.column()),
                row -> seconds.put(Objects.requireNonNull(row[0]), (Double) Objects.requireNonNull(row[1])));
        return seconds;
    }

    private static double bareSeconds(Point point) {
        return Stopwatch.once(() -> {
            Equilibrium state = Solver.screened().withoutEnergySlope().solve(point.polymer());
            return state.radiusOfGyration()
                    + state.hydrodynamicRadius()
                    + state.apparentExponent().orElseThrow();
        });
    }

    private static String spec(Launcher launcher, int count, IntUnaryOperator lengthOf) throws IOException {
        Random random = new Random(count);
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < count; record++) {
            fasta.append(">p").append(record).append('\n');
            fasta.append(KernelBenchmarks.typicalSequence(lengthOf.applyAsInt(record), random))
                    .append('\n');
        }
        String file = Path.of(launcher.file(fasta.toString())).getFileName().toString();
        return launcher.file("grid: {model: calvados2, method: screened, sequence: {fasta: " + file + "}}");
    }
}
