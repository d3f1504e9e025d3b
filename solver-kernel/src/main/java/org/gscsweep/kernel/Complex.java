package org.gscsweep.kernel;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.sampler.measure.CorrelatedSeries;
import org.gscsweep.kernel.internal.sampler.pairs.ComplexRun;

/** Two molecules, given that some two of their monomers touch. Errors are standard errors. See {@link MonteCarlo#sampleComplex}. Immutable. */
public final class Complex {
    private final ComplexRun run;
    private final List<double[][]> conformations;

    Complex(ComplexRun run, List<double[][]> conformations) {
        this.run = run;
        this.conformations = conformations;
    }

    /** The mean R_g of the two together, weighted by mass. */
    public Estimate radiusOfGyration() {
        return estimate(run.mean(ComplexRun.Average.RADIUS));
    }

    /** The mean number of pairs of monomers, one of each molecule, that touch. */
    public Estimate contacts() {
        return estimate(run.mean(ComplexRun.Average.CONTACTS));
    }

    /** Empty without {@link MonteCarlo#withDyes}. */
    public Optional<Estimate> fretEfficiency() {
        return run.ofLabels().map(Complex::estimate);
    }

    private static Estimate estimate(CorrelatedSeries.Summary mean) {
        return new Estimate(mean.mean(), mean.error());
    }

    public double contactProbability(int monomer, int ofPartner) {
        return run.contactProbability(monomer, ofPartner);
    }

    /** Each has a row of x, y and z for each monomer of the first molecule and then of the second, and is centred on the origin. */
    public Stream<double[][]> conformations() {
        return conformations.stream()
                .map(frame -> Arrays.stream(frame).map(double[]::clone).toArray(double[][]::new));
    }
}
