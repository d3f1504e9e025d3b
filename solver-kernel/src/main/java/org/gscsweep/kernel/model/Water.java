package org.gscsweep.kernel.model;

/** Salt water at a temperature in kelvin, with an ionic strength in mol/L. Lengths are in nm. */
public record Water(double temperature, double ionicStrength) {
    // In kJ/mol/K.
    private static final double GAS_CONSTANT = 8.3145e-3;
    // e²N_A/(4πε₀), in kJ nm/mol.
    private static final double COULOMB_CONSTANT = 138.935458;
    /** Particles in a cubic nanometre at 1 mol/L. */
    public static final double MOLAR = 0.602214076;

    /** RT, in kJ/mol. */
    public double thermalEnergy() {
        return GAS_CONSTANT * temperature;
    }

    public double bjerrumLength() {
        double t = temperature;
        double permittivity = 5321 / t + 233.76 - 0.9297 * t + 1.417e-3 * t * t - 8.292e-7 * t * t * t;
        return COULOMB_CONSTANT / (permittivity * thermalEnergy());
    }

    public double debyeLength() {
        return 1 / Math.sqrt(8 * Math.PI * bjerrumLength() * MOLAR * ionicStrength);
    }

    /** kT/nm, in pN. */
    public double thermalForce() {
        return thermalEnergy() / MOLAR;
    }
}
