package org.gscsweep.kernel;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Set;
import org.gscsweep.kernel.model.Macromolecule;

/**
 * The averages that the theories and the sampler all give. Energies are in kT, and lengths in ℓ, or in nm for a protein.
 * Later releases may add methods.
 */
public sealed interface Observables permits GaussianState, Ensemble {
    Macromolecule molecule();

    /** Why these should not be trusted; empty for most. */
    Set<Warning> warnings();

    /** The paper's E^(int): bond, Lennard-Jones and Coulomb energy. */
    double energy();

    /** Springs and bending. */
    double bondEnergy();

    double lennardJonesEnergy();

    double coulombEnergy();

    /** The ordinary ⟨R_g²⟩, which the paper writes 3R_g². */
    double squaredRadiusOfGyration();

    /** ⟨r²⟩ from monomer 0 to the monomer most bonds away: end to end, core to tip, or across a ring. */
    double squaredEndToEndDistance();

    /** The mean of R_g, weighted by mass. */
    double radiusOfGyration();

    /** The mean of the distance whose mean square is {@link #squaredEndToEndDistance}. */
    double endToEndDistance();

    /** The ν of R₀·s^ν fitted to √⟨r²⟩ at separations from 6 up; empty but for an open chain of 9 or more. */
    OptionalDouble apparentExponent();

    /** b(1 + c)/(2 − 2c), for the rms length b of bonds and the correlation c of neighbouring ones. Empty with no joints. */
    OptionalDouble persistenceLength();

    /** Kirkwood's radius, with 1/R_h = N⁻² Σ_{i≠j} ⟨1/r_ij⟩. */
    double hydrodynamicRadius();

    default Sizes sizes() {
        return new Sizes(
                squaredRadiusOfGyration(),
                radiusOfGyration(),
                squaredEndToEndDistance(),
                endToEndDistance(),
                hydrodynamicRadius(),
                apparentExponent());
    }

    /** ⟨r²⟩ from monomer 0. */
    double meanSquaredDistanceTo(int monomer);

    /** ⟨r²⟩ between two monomers, which is 3D in the paper's notation. */
    double meanSquaredDistance(int first, int second);

    double contactProbability(int first, int second);

    /** P(q) = N⁻² Σ_ij ⟨sin(q r_ij)/(q r_ij)⟩. */
    double formFactor(double waveNumber);

    /** The same averages, which run {@code check} often during any long computation. To cancel, throw from it. */
    default Observables withCheckpoint(Runnable check) {
        return this;
    }

    /** The same at many wave numbers, which may cost less than one by one. */
    default double[] formFactors(double[] waveNumbers) {
        return Arrays.stream(waveNumbers).map(this::formFactor).toArray();
    }
}
