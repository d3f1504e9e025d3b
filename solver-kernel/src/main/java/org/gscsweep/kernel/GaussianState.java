package org.gscsweep.kernel;

import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.numerics.algebra.DenseAlgebra;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.internal.shape.Frames;
import org.gscsweep.kernel.internal.shape.Persistence;
import org.gscsweep.kernel.internal.theory.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.theory.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** A Gaussian distribution of a polymer's conformations.  Immutable. */
public sealed class GaussianState implements Observables permits Equilibrium {
    private final Macromolecule polymer;
    private final Representation representation;
    private final EnergyTerms terms;
    private final PairStatistics statistics;
    private final Problem problem;
    private final Supplier<DenseAlgebra> algebra;
    private final Runnable cancelCheck;
    // Worked out at the first call. A race only repeats the work.
    private @Nullable Sizes sizes;

    GaussianState(
            Macromolecule polymer,
            Problem problem,
            Representation representation,
            EnergyTerms terms,
            PairStatistics statistics,
            Supplier<DenseAlgebra> algebra,
            Runnable cancelCheck) {
        this.problem = problem;
        this.algebra = algebra;
        this.cancelCheck = cancelCheck;
        this.polymer = polymer;
        this.representation = representation;
        this.terms = terms;
        this.statistics = statistics;
    }

    @Override
    public GaussianState withCheckpoint(Runnable check) {
        return new GaussianState(polymer, problem, representation, terms, statistics, algebra, check);
    }

    /** The same with its distances bent smoothly, to agree with this R_g² and end-to-end distance.  Its energies stay. */
    public GaussianState bentTo(Sizes wanted) {
        PairStatistics bent = statistics.bentTo(
                polymer.topology(), wanted.squaredRadiusOfGyration(), wanted.squaredEndToEndDistance());
        return new GaussianState(polymer, problem, representation, terms, bent, algebra, cancelCheck);
    }

    @Override
    public Sizes sizes() {
        if (sizes == null) {
            sizes = Observables.super.sizes();
        }
        return sizes;
    }

    /** Throws {@link IllegalStateException} for a protein. */
    public Polymer polymer() {
        if (polymer instanceof Polymer beads) {
            return beads;
        }
        throw new IllegalStateException("this is the state of a protein; use molecule()");
    }

    @Override
    public Macromolecule molecule() {
        return polymer;
    }

    public Representation representation() {
        return representation;
    }

    @Override
    public Set<Warning> warnings() {
        return problem.validity().warnings(statistics);
    }

    @Override
    public double energy() {
        return terms.energy();
    }

    @Override
    public double bondEnergy() {
        return terms.bond();
    }

    @Override
    public double lennardJonesEnergy() {
        return terms.lennardJones();
    }

    @Override
    public double coulombEnergy() {
        return terms.coulomb();
    }

    public double hardSphereFreeEnergy() {
        return terms.hardSphere();
    }

    /** In the paper's theory, (3/2) Σ ln of the centred covariance's non-zero eigenvalues. */
    public double entropy() {
        return terms.entropy();
    }

    /** Energy plus hard-sphere term minus entropy. */
    public double freeEnergy() {
        return terms.freeEnergy();
    }

    @Override
    public double squaredRadiusOfGyration() {
        return statistics.squaredRadiusOfGyration();
    }

    @Override
    public double squaredEndToEndDistance() {
        return meanSquaredDistance(0, polymer.topology().farthestMonomer());
    }

    /** To about 0.3% of what this distribution gives. */
    @Override
    public double radiusOfGyration() {
        return statistics.meanRadiusOfGyration(polymer::mass);
    }

    @Override
    public double endToEndDistance() {
        return statistics.distribution(0, polymer.topology().farthestMonomer()).meanDistance();
    }

    @Override
    public OptionalDouble apparentExponent() {
        if (polymer.topology().shape() != Topology.Shape.CHAIN) {
            return OptionalDouble.empty();
        }
        return ApparentExponent.of(
                statistics.hasBlocks()
                        ? ApparentExponent.sampledAlongChain(polymer.size(), this::meanSquaredDistance)
                        : ApparentExponent.alongChain(polymer.size(), this::meanSquaredDistance));
    }

    /**
     * Draws of the Gaussian, laid out as {@link Ensemble#conformations}. Their distances are right on average, but their
     * monomers overlap and their bonds vary. Nor are their distances distributed as the theory's, so they are not for FRET or
     * contacts. It costs up to N³.
     */
    public Stream<double[][]> conformations(int count, long seed) {
        Function<Random, double[]> draws = statistics.draws(algebra, cancelCheck);
        // Its Gaussian numbers are specified, and so the same on every JDK.
        Random random = new Random(seed);
        return Stream.generate(() -> {
                    cancelCheck.run();
                    double[] x = draws.apply(random);
                    double[] y = draws.apply(random);
                    double[] z = draws.apply(random);
                    return IntStream.range(0, x.length)
                            .mapToObj(i -> new double[] {x[i], y[i], z[i]})
                            .toArray(double[][]::new);
                })
                .limit(count)
                .map(Frames::centred);
    }

    @Override
    public OptionalDouble persistenceLength() {
        return new Persistence()
                .add(polymer.topology(), this::meanSquaredDistance)
                .length();
    }

    /** Over the distribution of {@link #radialDistribution}. */
    public double fretEfficiency(Dyes dyes) {
        return statistics.distribution(dyes.donor(), dyes.acceptor()).mean(dyes::efficiencyAt);
    }

    @Override
    public double hydrodynamicRadius() {
        return statistics.hydrodynamicRadius();
    }

    @Override
    public double meanSquaredDistance(int first, int second) {
        return statistics.meanSquaredDistance(first, second);
    }

    @Override
    public double meanSquaredDistanceTo(int monomer) {
        return meanSquaredDistance(0, monomer);
    }

    /** η around a monomer. */
    public double packingFraction(int monomer) {
        return statistics.packingFraction(monomer);
    }

    public double largestPackingFraction() {
        return statistics.largestPackingFraction();
    }

    /**
     * In the paper's theory, the Gaussian's probability that two monomers are within the sum of their radii. The screened
     * theory has a true hard core, and counts them within 1.5 times that, as {@link Ensemble} does.
     */
    @Override
    public double contactProbability(int first, int second) {
        return first == second ? 1 : problem.theory().contactProbability(statistics, first, second);
    }

    /** The density of the vector between two different monomers at a distance: 4πr²g integrates to 1. */
    public double radialDistribution(int first, int second, double distance) {
        return statistics.distribution(first, second).density(distance);
    }

    /** It is summed as 1 minus a small part where q is small. */
    @Override
    public double formFactor(double waveNumber) {
        return formFactors(new double[] {waveNumber})[0];
    }

    @Override
    public double[] formFactors(double[] waveNumbers) {
        return statistics.formFactors(waveNumbers, cancelCheck);
    }
}
