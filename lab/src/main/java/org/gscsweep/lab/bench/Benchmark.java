package org.gscsweep.lab.bench;

import java.io.IOException;

/** The groups of measurements. */
public enum Benchmark {
    KERNEL,
    GROWTH,
    RATE,
    MEMORY,
    LONG,
    START,
    ENGINE,
    SCALE,
    KINETICS,
    MC,
    VIRIAL,
    MATCH,
    PEPTIDES,
    NETWORKS,
    PROTEOME,
    SCREEN;

    /** Takes each measurement. The ratio is the value over its reference, and NaN if there is none. */
    public interface Readings {
        void add(String subject, String quantity, double value, String unit, String reference, double ratio);

        default void add(String subject, String quantity, double value, String unit) {
            add(subject, quantity, value, unit, "", Double.NaN);
        }
    }

    public void run(Readings readings) throws IOException {
        try (Launcher launcher = new Launcher()) {
            switch (this) {
                case KERNEL -> KernelBenchmarks.cases(readings);
                case GROWTH -> KernelBenchmarks.growth(readings);
                case RATE -> MultiplyRate.measure(readings);
                case MEMORY -> EngineBenchmarks.memory(launcher, readings);
                case LONG -> EngineBenchmarks.longPolymers(launcher, readings);
                case START -> EngineBenchmarks.startUp(launcher, readings);
                case ENGINE -> EngineBenchmarks.efficiency(launcher, readings);
                case SCALE -> EngineBenchmarks.scale(launcher, readings);
                case KINETICS -> MethodBenchmarks.kinetics(readings);
                case MC -> MethodBenchmarks.monteCarlo(readings);
                case VIRIAL -> MethodBenchmarks.virial(readings);
                case MATCH -> MatchBenchmarks.measure(launcher, readings);
                case PEPTIDES -> ProteomeBenchmarks.memory(launcher, readings);
                case NETWORKS -> ProteomeBenchmarks.networks(readings);
                case SCREEN -> ProteomeBenchmarks.screen(launcher, readings);
                case PROTEOME -> ProteomeBenchmarks.rate(launcher, readings);
            }
        }
    }
}
