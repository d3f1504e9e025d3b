package org.gscsweep.kernel;

import java.util.OptionalDouble;
import org.gscsweep.kernel.internal.equilibrium.Minimiser;
import org.gscsweep.kernel.internal.gaussian.Conformation;
import org.gscsweep.kernel.internal.gaussian.EnergyTerms;
import org.gscsweep.kernel.model.Polymer;

/** The state at which a solve ended. Energies are in kT and lengths in ℓ. Immutable. */
public final class Equilibrium {
    private final Polymer polymer;
    private final Representation representation;
    private final Minimiser.Outcome outcome;
    private final EnergyTerms terms;
    private final Conformation conformation;
    private final double energySlope;

    Equilibrium(
            Polymer polymer,
            Representation representation,
            Minimiser.Outcome outcome,
            EnergyTerms terms,
            Conformation conformation,
            double energySlope) {
        this.polymer = polymer;
        this.representation = representation;
        this.outcome = outcome;
        this.terms = terms;
        this.conformation = conformation;
        this.energySlope = energySlope;
    }

    /** Whether the residual met the tolerance. If not, the other values are those of the last step. */
    public boolean converged() {
        return outcome.converged();
    }

    /** The largest entry of the whitened gradient. */
    public double residual() {
        return outcome.residual();
    }

    public int iterations() {
        return outcome.iterations();
    }

    public Representation representation() {
        return representation;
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

    /** (3/2) Σ ln of the centred covariance's non-zero eigenvalues. */
    public double entropy() {
        return terms.entropy();
    }

    /** Energy plus hard-sphere term minus entropy. */
    public double freeEnergy() {
        return terms.freeEnergy();
    }

    /** The exact d(energy)/dU⁰ along this minimum; empty if the solve did not converge or the Hessian is singular. */
    public OptionalDouble energySlope() {
        return Double.isNaN(energySlope) ? OptionalDouble.empty() : OptionalDouble.of(energySlope);
    }

    /** The ordinary ⟨R_g²⟩, which the paper writes 3R_g². */
    public double squaredRadiusOfGyration() {
        return conformation.squaredRadiusOfGyration();
    }

    /** ⟨r²⟩ from monomer 0 to the monomer most bonds away: end to end, core to tip, or across a ring. */
    public double squaredEndToEndDistance() {
        return meanSquaredDistance(0, polymer.topology().farthestMonomer());
    }

    /** Kirkwood's radius, with 1/R_h = N⁻² Σ_{i≠j} ⟨1/r_ij⟩. */
    public double hydrodynamicRadius() {
        return conformation.hydrodynamicRadius();
    }

    /** ⟨r²⟩ between two monomers, which is 3D in the paper's notation. */
    public double meanSquaredDistance(int first, int second) {
        return conformation.meanSquaredDistance(first, second);
    }

    /** η around a monomer. */
    public double packingFraction(int monomer) {
        return conformation.packingFraction(monomer);
    }

    public double largestPackingFraction() {
        return conformation.largestPackingFraction();
    }
}
