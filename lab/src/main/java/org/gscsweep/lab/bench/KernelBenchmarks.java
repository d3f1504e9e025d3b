package org.gscsweep.lab.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.input.spec.SpecReader;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.CostModel;
import org.gscsweep.kernel.Backend;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Solver;
import org.gscsweep.lab.bench.Benchmark.Readings;

/** One solve on one thread of a warm JVM, building the polymer included. */
final class KernelBenchmarks {
    private KernelBenchmarks() {}

    static Point point(String arguments) {
        return SpecReader.ofArguments(List.of(arguments.split(" ", -1))).grid().point(0);
    }

    /** A fixed pattern of charges with no symmetry. */
    static String charged(int n) {
        return "architecture=open u0=1 bjerrum=1 debye=3 monomers={\"K\":{\"charge\":1},\"E\":{\"charge\":-1},\"H\":{}} sequence="
                + IntStream.range(0, n)
                        .mapToObj(i -> String.valueOf("KEHHHHH".charAt((i * i + i / 5) % 7)))
                        .collect(Collectors.joining());
    }

    static String protein(int n) {
        return "model=calvados2 sequence=" + typicalSequence(n, new Random(n));
    }

    /** With the composition of a disordered region. */
    static String typicalSequence(int n, Random random) {
        String typical = "SSSSPPPEEEGGAAKKLLRRTTQQDDVNHIFYM";
        return random.ints(n, 0, typical.length())
                .mapToObj(k -> typical.substring(k, k + 1))
                .collect(Collectors.joining());
    }

    static void cases(Readings readings) {
        Map<String, String> cases = new LinkedHashMap<>();
        cases.put("ring n=150 u0=1", "architecture=ring n=150 u0=1");
        cases.put("ring n=100000", "architecture=ring n=100000");
        cases.put("open n=150 u0=1", "architecture=open n=150 u0=1");
        cases.put("open n=150 u0=6", "architecture=open n=150 u0=6");
        cases.put("open n=1000", "architecture=open n=1000");
        cases.put("star f=12 arm=50", "architecture=star f=12 arm_length=50");
        cases.put("charged open n=300", charged(300) + " search=single");
        cases.forEach((name, arguments) -> {
            Point point = point(arguments);
            double minimum =
                    Stopwatch.median(3, solving(point, Solver.standard().withoutEnergySlope()));
            readings.add(name, "minimum", 1e3 * minimum, "ms");
            double whole = againstPlan(name, point, 1, readings);
            besideScreened(name, point, readings);
            if (point.template().representation() != Representation.RING) {
                double portable =
                        Stopwatch.median(1, solving(point, Solver.standard().withBackend(Backend.EJML)));
                readings.add(name, "point on EJML", 1e3 * portable, "ms", "point", portable / whole);
            }
        });
        for (Map.Entry<String, String> searched : List.of(
                Map.entry("charged open n=300, searched", charged(300)),
                Map.entry("ring n=100 stiffness=20 u0=6, searched", "architecture=ring n=100 stiffness=20 u0=6"))) {
            Point point = point(searched.getValue());
            againstPlan(searched.getKey(), point, 1, readings);
            besideScreened(searched.getKey(), point, readings);
        }
        for (int n : new int[] {140, 500}) {
            Point point = point(protein(n) + " method=screened");
            double time = Stopwatch.median(2, solving(point, Solver.screened().withoutEnergySlope()));
            readings.add(
                    "protein n=" + n, "point, screened", 1e3 * time, "ms", "plan", time / CostModel.seconds(point));
        }
        double few = secondsForAStep(12);
        double many = secondsForAStep(1000);
        readings.add("star f=1000 arm=50", "Newton step", 1e3 * many, "ms", "f=12", many / few);
    }

    static void growth(Readings readings) {
        for (int n : new int[] {100, 1000, 10_000, 100_000, 1_000_000}) {
            againstPlan("ring n=" + n, point("architecture=ring n=" + n), 0.5, readings);
        }
        for (int n : new int[] {125, 250, 500, 1000, 2000}) {
            againstPlan("star f=6 arm=" + n / 2, point("architecture=star f=6 arm_length=" + n / 2), 0.5, readings);
            againstPlan("open n=" + n, point("architecture=open n=" + n), 0.5, readings);
            againstPlan("dense n=" + n, point(charged(n) + " search=single"), 0.5, readings);
        }
    }

    private static double againstPlan(String name, Point point, double seconds, Readings readings) {
        double time = Stopwatch.median(seconds, solving(point, Solver.standard()));
        readings.add(name, "point", 1e3 * time, "ms", "plan", time / CostModel.seconds(point));
        return time;
    }

    private static void besideScreened(String name, Point point, Readings readings) {
        DoubleSupplier screened = solving(point, Solver.screened());
        double time = Stopwatch.median(1, screened);
        double ratio = Stopwatch.ratio(4, screened, solving(point, Solver.standard()));
        readings.add(name, "point, screened", 1e3 * time, "ms", "point", ratio);
    }

    private static double secondsForAStep(int arms) {
        Point star = point("architecture=star arm_length=50 f=" + arms);
        Solver solver = Solver.standard().withoutEnergySlope();
        return Stopwatch.median(0.5, solving(star, solver))
                / solver.solve(star.polymer()).iterations();
    }

    static DoubleSupplier solving(Point point, Solver solver) {
        return () -> {
            Equilibrium state = solver.withSearch(point.template().search()).solve(point.polymer());
            if (!state.converged()) {
                throw new IllegalStateException("the benchmark's point did not converge: " + point);
            }
            return state.squaredRadiusOfGyration();
        };
    }
}
