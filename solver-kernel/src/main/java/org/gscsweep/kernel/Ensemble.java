package org.gscsweep.kernel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.sampler.job.Job;
import org.gscsweep.kernel.internal.sampler.job.Stop;
import org.gscsweep.kernel.internal.sampler.measure.Averages;
import org.gscsweep.kernel.internal.sampler.measure.EnergySlope;
import org.gscsweep.kernel.internal.sampler.measure.PairMap;
import org.gscsweep.kernel.internal.sampler.pairs.Virial;
import org.gscsweep.kernel.internal.sampler.run.Outcome;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/** Averages from {@link MonteCarlo}. Errors are standard errors. A run that did not converge holds its best estimates, with errors that allow for that. Immutable. */
public final class Ensemble implements Observables {
    /** The number of bins of {@link #radialDistribution}. */
    public static final int RADIAL_BINS = Averages.BINS;

    private final Macromolecule molecule;
    private final Outcome result;
    private final Set<Warning> warnings;
    private final List<double[][]> conformations;
    private final Optional<Hydrodynamics> hydrodynamics;
    private final Optional<Virial.Result> virial;

    private final Optional<Complex> complex;
    private final Stop stop;
    private final double workSeconds;

    Ensemble(Macromolecule molecule, Job job, Stop stop, Set<Warning> warnings) {
        this.molecule = molecule;
        this.stop = stop;
        this.warnings = Collections.unmodifiableSet(warnings);
        result = job.own().soFar();
        virial = job.pair();
        workSeconds = job.workSeconds();
        conformations = List.of();
        hydrodynamics = Optional.empty();
        complex = Optional.empty();
    }

    Ensemble(
            Ensemble averages,
            List<double[][]> conformations,
            Optional<Hydrodynamics> hydrodynamics,
            Optional<Complex> complex) {
        this.complex = complex;
        molecule = averages.molecule;
        stop = averages.stop;
        warnings = averages.warnings;
        result = averages.result;
        virial = averages.virial;
        workSeconds = averages.workSeconds;
        this.conformations = conformations;
        this.hydrodynamics = hydrodynamics;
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
        Optional<String> lack = switch (result.progress()) {
            case TOO_STEEP -> Optional.of("its forces are too steep for the sampler's single precision at this size");
            case UNSETTLED ->
                Optional.of("it had not equilibrated, so its values may be further off than their errors say");
            case STUCK ->
                Optional.of("it is stuck: runs from different starts disagree, and replica exchange had not settled");
            case UNCONFIRMED -> Optional.of(precisionReached() + ", but no run from another start had confirmed it");
            case IMPRECISE -> Optional.of(precisionReached());
            case FINISHED -> virial.flatMap(Virial.Result::shortfall);
        };
        return lack.map(text -> stop.cause() + text).orElse("");
    }

    private String precisionReached() {
        return String.format(
                Locale.ROOT,
                "rg2 had reached a precision of %.2g",
                squaredRadiusOfGyrationError() / squaredRadiusOfGyration());
    }

    /** Whether it stopped because its precision needs more work than {@link MonteCarlo#withBudget} allows. */
    public boolean isOverBudget() {
        return stop == Stop.OUT_OF_BUDGET;
    }

    /** Whether it has equilibrated, so that its errors hold unless it is trapped. */
    public boolean hasSettled() {
        return isConfirmed() || result.progress() == Outcome.Progress.UNCONFIRMED;
    }

    /** Whether it has equilibrated, and either cannot be trapped or has been confirmed by a run from another start. */
    public boolean isConfirmed() {
        return result.progress() == Outcome.Progress.IMPRECISE || result.progress() == Outcome.Progress.FINISHED;
    }

    /** In the units of {@link MonteCarlo#withBudget}, with that of any earlier attempts. */
    public double workSeconds() {
        return workSeconds;
    }

    /** d⟨E⟩/dU⁰ from the fluctuations of the energy. Empty for a protein, at U⁰ = 0, and before the run has settled. */
    public Optional<Estimate> energySlope() {
        EnergySlope slope = result.averages().slope;
        return molecule instanceof Polymer beads && beads.attraction() > 0 && hasSettled()
                ? Optional.of(new Estimate(slope.value() / beads.attraction(), slope.error() / beads.attraction()))
                : Optional.empty();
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
        return result.doubt() * result.energy().error();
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
        return result.doubt() * result.size().error();
    }

    @Override
    public double squaredEndToEndDistance() {
        return result.averages().squaredEndToEnd();
    }

    public double squaredEndToEndDistanceError() {
        return result.doubt() * result.averages().squaredEndToEndError();
    }

    @Override
    public double radiusOfGyration() {
        return result.averages().meanSizes().radiusOfGyration();
    }

    public double radiusOfGyrationError() {
        return result.doubt() * result.averages().meanSizes().radiusOfGyrationError();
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
        return result.doubt() * result.averages().pairDistances().hydrodynamicRadiusError();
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
        return result.averages().ofOnePair().map(mean -> new Estimate(mean.mean(), result.doubt() * mean.error()));
    }

    /** The mean along the force of the vector that {@link #squaredEndToEndDistance} measures. Empty without {@link MonteCarlo#withForce}. */
    public Optional<Estimate> extension() {
        return result.averages().extension().map(mean -> new Estimate(mean.mean(), result.doubt() * mean.error()));
    }

    /** Empty without {@link MonteCarlo#withHydrodynamics}. */
    public Optional<Hydrodynamics> hydrodynamics() {
        return hydrodynamics;
    }

    /** Empty without {@link MonteCarlo#withPartner}, and until the run can tell. */
    public Optional<SecondVirial> withPartner() {
        return virial.filter(found -> !Double.isNaN(found.value()))
                .map(found -> new SecondVirial(new Estimate(found.value(), found.error()), found.repulsion()));
    }

    /** The coefficient of {@link #withPartner}. */
    public Optional<Estimate> secondVirial() {
        return withPartner().map(SecondVirial::coefficient);
    }

    /** The probability that these two monomers touch, given that the molecules do. */
    public double contactWithPartner(int monomer, int ofPartner) {
        return complex.orElseThrow(() -> new IllegalStateException(
                        "the contacts were not measured: that needs withPartner(other, true) and a run that converged"))
                .contactProbability(monomer, ofPartner);
    }

    private PairMap pairs() {
        return Optional.ofNullable(result.pairs())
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
