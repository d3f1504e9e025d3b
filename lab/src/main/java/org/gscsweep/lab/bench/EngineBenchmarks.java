package org.gscsweep.lab.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.kernel.Solver;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** Whole commands, start-up included. */
final class EngineBenchmarks {
    static final int THREADS = 2;
    static final String MASTER = "local[" + THREADS + "]";
    private static final String SMALL_DRIVER = "-Xmx1g";
    private static final String MIXED = """
            grid:
              - {architecture: open, n: 2400, u0: [0, 1]}
              - {architecture: ring, n: 1e6}
              - {architecture: [ring, open, star], f: 4, n: [100, 200, 400], u0: {from: 0, to: 6, count: 1400}}
            """;

    private EngineBenchmarks() {}

    static void memory(Launcher launcher, Readings readings) throws IOException {
        double idle = launcher.run("", "solve", "architecture=open", "n=10").peakBytes();
        readings.add("open n=10", "peak memory", idle / 1e6, "MB");
        for (String[] named : new String[][] {
            {"ring n=1000000", "architecture=ring n=1000000"},
            {"dense n=2000", KernelBenchmarks.charged(2000) + " search=single"}
        }) {
            double peak = launcher.run("", ("solve " + named[1]).split(" ", -1)).peakBytes();
            double planned = CostModel.bytes(KernelBenchmarks.point(named[1]), List.of(), 0);
            readings.add(named[0], "peak memory", peak / 1e6, "MB", "open n=10 plus plan", peak / (idle + planned));
        }
    }

    static void longPolymers(Launcher launcher, Readings readings) throws IOException {
        for (int n : new int[] {1000, 10_000}) {
            longPolymer("open n=" + 10 * n, "architecture=open n=" + 10 * n, SMALL_DRIVER, launcher, readings);
            longPolymer("star f=6 arm=" + n, "architecture=star f=6 arm_length=" + n, SMALL_DRIVER, launcher, readings);
            longPolymer("protein n=" + n, KernelBenchmarks.protein(n), "-Xmx2g", launcher, readings);
        }
    }

    private static void longPolymer(String name, String polymer, String heap, Launcher launcher, Readings readings)
            throws IOException {
        String point = "method=screened " + polymer;
        Launcher.Usage usage = launcher.run(heap, ("solve " + point).split(" ", -1));
        readings.add(
                name,
                "wall time",
                usage.seconds(),
                "s",
                "plan",
                usage.seconds() / CostModel.seconds(KernelBenchmarks.point(point)));
        readings.add(name, "peak memory", usage.peakBytes() / 1e6, "MB");
    }

    static void startUp(Launcher launcher, Readings readings) throws IOException {
        String paper =
                Launcher.script().resolveSibling("../conf/paper-tables.yaml").toString();
        String out = launcher.newPath();
        double[] runs = new double[3];
        for (int k = 0; k < runs.length; k++) {
            out = launcher.newPath();
            runs[k] = launcher.run("", "run", paper, "--out", out).seconds();
        }
        readings.add("gsc run paper-tables", "wall time", Stopwatch.middle(runs), "s");
        String huge = launcher.file("grid: {architecture: ring, n: {from: 11, to: 110, step: 1},"
                + " u0: {from: 0, to: 6, count: 1000}, a: {from: 0.5, to: 1, count: 1000}}");
        timeCommand("gsc --help", launcher, readings, "--help");
        timeCommand("gsc solve ring", launcher, readings, "solve", "architecture=ring", "n=150");
        timeCommand("gsc solve open", launcher, readings, "solve", "architecture=open", "n=150");
        timeCommand("gsc plan paper-tables", launcher, readings, "plan", paper);
        timeCommand("gsc plan 1e8 points", launcher, readings, "plan", huge);
        timeCommand("gsc sql", launcher, readings, "sql", out, "select count(*) from points");
    }

    private static void timeCommand(String name, Launcher launcher, Readings readings, String... arguments)
            throws IOException {
        double[] times = new double[5];
        for (int k = 0; k < times.length; k++) {
            times[k] = launcher.run("", arguments).seconds();
        }
        readings.add(name, "wall time", Stopwatch.middle(times), "s");
    }

    static void efficiency(Launcher launcher, Readings readings) throws IOException {
        String spec = launcher.file(MIXED);
        Grid grid = SpecReader.read(spec, List.of()).grid();
        List<Point> points = IntStream.range(0, grid.size())
                .mapToObj(grid::point)
                .sorted(Comparator.comparingDouble(CostModel::seconds).reversed())
                .toList();
        solveOnThreads(IntStream.range(1, points.size() / 20)
                .mapToObj(k -> points.get(20 * k))
                .toList());
        double bare = Stopwatch.once(() -> solveOnThreads(points));
        double engine = launcher.run("", "run", spec, "--out", launcher.newPath(), "--master", MASTER)
                .seconds();
        readings.add("mixed sweep, bare kernel", "wall time", bare, "s");
        readings.add("mixed sweep, gsc run", "rate", points.size() / engine, "points/s", "bare kernel", bare / engine);
        TaskOverhead.measure(launcher.newPath(), readings);
    }

    private static double solveOnThreads(List<Point> points) {
        return sumOnThreads(
                points,
                point -> KernelBenchmarks.solving(point, Solver.standard()).getAsDouble());
    }

    private static double sumOnThreads(List<Point> points, ToDoubleFunction<Point> work) {
        AtomicInteger next = new AtomicInteger();
        List<CompletableFuture<Double>> threads = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            threads.add(CompletableFuture.supplyAsync(
                    () -> {
                        double sum = 0;
                        for (int k = next.getAndIncrement(); k < points.size(); k = next.getAndIncrement()) {
                            sum += work.applyAsDouble(points.get(k));
                        }
                        return sum;
                    },
                    task -> new Thread(task).start()));
        }
        return threads.stream().mapToDouble(thread -> thread.join()).sum();
    }

    static void scale(Launcher launcher, Readings readings) throws IOException {
        Launcher.Usage smaller = null;
        for (int values : new int[] {1000, 10_000}) {
            String name = 100 * values + " small rings";
            String spec = launcher.file(
                    "grid: {architecture: ring, n: {from: 51, to: 150, step: 1}, u0: {from: 0, to: 6, count: " + values
                            + "}}");
            String out = launcher.newPath();
            String[] command = {"run", spec, "--out", out, "--master", MASTER};
            Launcher.Usage run = launcher.run(SMALL_DRIVER, command);
            String reference = smaller == null ? "" : "a tenth as many";
            readings.add(
                    name,
                    "run",
                    run.seconds(),
                    "s",
                    reference,
                    smaller == null ? Double.NaN : run.seconds() / smaller.seconds());
            readings.add(
                    name,
                    "peak memory",
                    run.peakBytes() / 1e6,
                    "MB",
                    reference,
                    smaller == null ? Double.NaN : run.peakBytes() / smaller.peakBytes());
            readings.add(
                    name,
                    "resume with nothing to do",
                    launcher.run(SMALL_DRIVER, command).seconds(),
                    "s");
            for (String analysis : List.of("fit", "transition", "report")) {
                readings.add(
                        name,
                        analysis + " in a 400 MB heap",
                        launcher.run("-Xmx400m", analysis, out).seconds(),
                        "s");
            }
            smaller = run;
        }
    }
}
