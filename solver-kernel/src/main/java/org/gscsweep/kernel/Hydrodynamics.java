package org.gscsweep.kernel;

/**
 * Of the molecule's conformations as rigid bodies of spheres, which have its monomers' diameters.
 *
 * @param viscosityVolume [η]M/N_A, which is 2.5 times the volume for a sphere
 */
public record Hydrodynamics(Estimate stokesRadius, Estimate viscosityVolume) {}
