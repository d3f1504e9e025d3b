package org.gscsweep.kernel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.sampler.measure.Averages;
import org.gscsweep.kernel.internal.sampler.measure.PairMap;
import org.gscsweep.kernel.internal.sampler.pairs.Virial;
import org.gscsweep.kernel.internal.sampler.run.Simulation;
import org.gscsweep.kernel.model.Macromolecule;

/** Averages from {@link MonteCarlo}. Errors are standard errors. Immutable. */
public final class Ensemble implements Observables {
    /** The number of bins of {@link #radialDistribution}. */
    public static final int RADIAL_BINS = Averages.BINS;

    private final Macromolecule molecule;
    private final Simulation.Result result;
    private final Set<Warning> warnings;
    private final List<double[][]> conformations;
    private final Optional<Hydrodynamics> hydrodynamics;
    private final Optional<Virial.Result> virial;

    Ensemble(
            Macromolecule molecule,
            Simulation.Result result,
            Set<Warning> warnings,
            List<double[][]> conformations,
            Optional<Hydrodynamics> hydrodynamics,
            Optional<Virial.Result> virial) {
        this.hydrodynamics = hydrodynamics;
        this.virial = virial;
        this.molecule = molecule;
        this.result = result;
        this.warnings = Collections.unmodifiableSet(warnings);
        this.conformations = conformations;
    }

    @Override
    public Macromolecule molecule() {
        return molecule;
    }

    /** Why the model, which is sampled exactly, may not describe this molecule. */
    @Override
    public Set<Warning> warnings() {
        return warnings;
    }

    /** Each has a row of x, y and z for each monomer, and is centred on the origin. None unless the run converged. */
    public Stream<double[][]> conformations() {
        return conformations.stream()
                .map(frame -> Arrays.stream(frame).map(double[]::clone).toArray(double[][]::new));
    }

    /** Whether the run became stationary and reached its precision. */
    public boolean converged() {
        return shortfall().isEmpty();
    }

    /** Why it did not converge; empty if it did. */
    public String shortfall() {
        return result.shortfall()
                .or(() -> virial.flatMap(Virial.Result::shortfall))
                .orElse("");
    }

    /** Equilibration included. */
    public long sweeps() {
        return result.sweeps();
    }

    /** How many uncorrelated values of R_g² the run is worth. */
    public double independentSamples() {
        return result.size().independentSamples();
    }

    @Override
    public double energy() {
        return result.energy().mean();
    }

    public double energyError() {
        return result.energy().error();
    }

    @Override
    public double bondEnergy() {
        return result.averages().bondEnergy();
    }

    @Override
    public double lennardJonesEnergy() {
        return result.averages().lennardJonesEnergy();
    }

    @Override
    public double coulombEnergy() {
        return result.averages().coulombEnergy();
    }

    @Override
    public double squaredRadiusOfGyration() {
        return result.size().mean();
    }

    public double squaredRadiusOfGyrationError() {
        return result.size().error();
    }

    @Override
    public double squaredEndToEndDistance() {
        return result.averages().squaredEndToEnd();
    }

    public double squaredEndToEndDistanceError() {
        return result.averages().squaredEndToEndError();
    }

    @Override
    public double radiusOfGyration() {
        return result.averages().meanSizes().radiusOfGyration();
    }

    public double radiusOfGyrationError() {
        return result.averages().meanSizes().radiusOfGyrationError();
    }

    @Override
    public double endToEndDistance() {
        return result.averages().meanSizes().endToEnd();
    }

    @Override
    public OptionalDouble apparentExponent() {
        return result.averages().meanSizes().apparentExponent();
    }

    @Override
    public double hydrodynamicRadius() {
        return result.averages().pairDistances().hydrodynamicRadius();
    }

    public double hydrodynamicRadiusError() {
        return result.averages().pairDistances().hydrodynamicRadiusError();
    }

    @Override
    public double formFactor(double waveNumber) {
        return result.averages().pairDistances().formFactor(waveNumber);
    }

    /** Needs {@link MonteCarlo#withEveryPair} and a run that converged, as does the next. */
    @Override
    public double meanSquaredDistance(int first, int second) {
        return pairs().meanSquaredDistance(first, second);
    }

    /** The probability that two monomers are within 1.5 times the sum of their radii. */
    @Override
    public double contactProbability(int first, int second) {
        return pairs().contactProbability(first, second);
    }

    /** ⟨r⁻⁶⟩^(−1/6), which NMR sees. Rare close approaches decide it, so it is noisy for distant pairs. */
    public double sixthPowerDistance(int first, int second) {
        return pairs().sixthPowerDistance(first, second);
    }

    @Override
    public OptionalDouble persistenceLength() {
        return result.averages().persistenceLength();
    }

    /** Empty without {@link MonteCarlo#withDyes}. */
    public Optional<Estimate> fretEfficiency() {
        return result.averages().ofOnePair().map(mean -> new Estimate(mean.mean(), mean.error()));
    }

    /** Empty without {@link MonteCarlo#withHydrodynamics}. */
    public Optional<Hydrodynamics> hydrodynamics() {
        return hydrodynamics;
    }

    /** B₂ = −½∫⟨exp(−U₁₂) − 1⟩dR over isolated conformations. Empty without {@link MonteCarlo#withPartner}. */
    public Optional<Estimate> secondVirial() {
        return virial.map(found -> new Estimate(found.value(), found.error()));
    }

    /** The probability that these two monomers touch, given that the molecules do; NaN if they never did. */
    public double contactWithPartner(int monomer, int ofPartner) {
        return virial.flatMap(Virial.Result::contacts)
                .orElseThrow(() -> new IllegalStateException(
                        "the contacts were not measured: that needs withPartner(other, true)"))
                .probability(monomer, ofPartner);
    }

    private PairMap pairs() {
        return result.pairs()
                .orElseThrow(() -> new IllegalStateException(
                        "the pairs were not measured: that needs withEveryPair() and a stationary run"));
    }

    @Override
    public double meanSquaredDistanceTo(int monomer) {
        return result.averages().squaredDistanceTo(monomer);
    }

    /** The middle of a bin. */
    public double radius(int bin) {
        return result.averages().radius(bin);
    }

    /** The mean over a bin of the density of the end-to-end vector. */
    public double radialDistribution(int bin) {
        return result.averages().density(bin);
    }
}
