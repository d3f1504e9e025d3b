package org.gscsweep.kernel;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.gscsweep.kernel.internal.freeenergy.EnergyTerms;
import org.gscsweep.kernel.internal.freeenergy.Theory;
import org.gscsweep.kernel.internal.gaussian.GaussianDraws;
import org.gscsweep.kernel.internal.gaussian.PairStatistics;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.internal.shape.Frames;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/** A Gaussian distribution of a polymer's conformations. Energies are in kT and lengths in ℓ, or in nm for a protein. Immutable. */
public sealed class GaussianState permits Equilibrium {
    private final Macromolecule polymer;
    private final Representation representation;
    private final EnergyTerms terms;
    private final PairStatistics statistics;
    private final Theory theory;

    GaussianState(
            Macromolecule polymer,
            Theory theory,
            Representation representation,
            EnergyTerms terms,
            PairStatistics statistics) {
        this.theory = theory;
        this.polymer = polymer;
        this.representation = representation;
        this.terms = terms;
        this.statistics = statistics;
    }

    /** Throws {@link IllegalStateException} for a protein. */
    public Polymer polymer() {
        if (polymer instanceof Polymer beads) {
            return beads;
        }
        throw new IllegalStateException("this is the state of a protein; use molecule()");
    }

    public Macromolecule molecule() {
        return polymer;
    }

    public Representation representation() {
        return representation;
    }

    /** Why this state should not be trusted; empty for most. */
    public Set<Warning> warnings() {
        return theory.warnings(statistics);
    }

    /** The paper's E^(int): bond, Lennard-Jones and Coulomb energy. */
    public double energy() {
        return terms.energy();
    }

    /** Springs and bending. */
    public double bondEnergy() {
        return terms.bond();
    }

    public double lennardJonesEnergy() {
        return terms.lennardJones();
    }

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

    /** The ordinary ⟨R_g²⟩, which the paper writes 3R_g². */
    public double squaredRadiusOfGyration() {
        return statistics.squaredRadiusOfGyration();
    }

    /** ⟨r²⟩ from monomer 0 to the monomer most bonds away: end to end, core to tip, or across a ring. */
    public double squaredEndToEndDistance() {
        return meanSquaredDistance(0, polymer.topology().farthestMonomer());
    }

    /** The mean of R_g, weighted by mass, to about 0.3% of what this distribution gives. */
    public double radiusOfGyration() {
        return statistics.meanRadiusOfGyration(polymer::mass);
    }

    /** The mean of the distance whose mean square is {@link #squaredEndToEndDistance}. */
    public double endToEndDistance() {
        return statistics.distribution(0, polymer.topology().farthestMonomer()).meanDistance();
    }

    /** The ν of R₀·s^ν fitted to √⟨r²⟩ at separations from 6 up; empty but for an open chain of 9 or more. */
    public OptionalDouble apparentExponent() {
        int n = polymer.size();
        if (polymer.topology().shape() != Topology.Shape.CHAIN) {
            return OptionalDouble.empty();
        }
        return ApparentExponent.of(ApparentExponent.alongChain(n, this::meanSquaredDistance));
    }

    /**
     * Draws of the Gaussian, laid out as {@link Ensemble#conformations}. Their distances are right on average, but their
     * monomers overlap and their bonds vary. It costs N³.
     */
    public Stream<double[][]> conformations(int count, long seed) {
        GaussianDraws draws = new GaussianDraws(polymer.size(), statistics::meanSquaredDistance, seed);
        return Stream.generate(draws::next).limit(count).map(Frames::centred);
    }

    /** Kirkwood's radius, with 1/R_h = N⁻² Σ_{i≠j} ⟨1/r_ij⟩. */
    public double hydrodynamicRadius() {
        return statistics.hydrodynamicRadius();
    }

    /** ⟨r²⟩ between two monomers, which is 3D in the paper's notation. */
    public double meanSquaredDistance(int first, int second) {
        return statistics.meanSquaredDistance(first, second);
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
    public double contactProbability(int first, int second) {
        return first == second ? 1 : theory.contactProbability(statistics, first, second);
    }

    /** The density of the vector between two different monomers at a distance: 4πr²g integrates to 1. */
    public double radialDistribution(int first, int second, double distance) {
        return statistics.distribution(first, second).density(distance);
    }

    /** P(q) = N⁻² Σ_ij ⟨sin(q r_ij)/(q r_ij)⟩, summed as 1 minus a small part where q is small. */
    public double formFactor(double waveNumber) {
        return statistics.formFactor(waveNumber);
    }

    /** The same at many wave numbers, for less than one by one. */
    public double[] formFactors(double[] waveNumbers) {
        return statistics.formFactors(waveNumbers);
    }
}
