package org.gscsweep.kernel.internal.cost;

import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.numerics.algebra.CosineTransform;
import org.gscsweep.kernel.internal.sampler.job.JobRunner;
import org.gscsweep.kernel.internal.theory.minimise.Landscape;
import org.gscsweep.kernel.internal.theory.minimise.SearchBudget;
import org.gscsweep.kernel.internal.theory.problem.Problem;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;

/**
 * The likely time and memory of a solve on one recent core with the tuned back end, fitted to the benchmarks. What the
 * search will try is asked of the search and the theory.
 *
 * <p>A specimen is any small polymer with the same kinds of monomer and the same constants as the real one, and with a
 * joint if that has one: a chain of three for a homopolymer, or a chain with each kind for any other.
 */
public final class Costs {
    /** The work after which a run of the sampler stops, unless it is given another budget. */
    public static final double SAMPLING_BUDGET_SECONDS = JobRunner.USUAL_BUDGET_SECONDS;

    // Above this attraction a flexible polymer is mostly a globule, which mixes slowly and has several minima.
    private static final double POOR_SOLVENT = 3;

    private Costs() {}

    public static double equilibriumSeconds(PolymerOutline outline, Macromolecule molecule, Search search) {
        if (!(molecule instanceof Polymer specimen)) {
            return coilSeconds(outline) * (search == Search.THOROUGH ? 100 : 1);
        }
        double u0 = specimen.attraction();
        double collapse = 1 + Math.min(1.2, Math.max(0, u0 - 1) / 3);
        double descent = collapse * coilSeconds(outline);
        Landscape landscape = SearchBudget.assumed(search, Problem.gsc(specimen).hints());
        if (landscape == Landscape.ONE_MINIMUM || landscape == Landscape.ONE_MINIMUM_IF_CONVEX) {
            return descent;
        }
        boolean endsAsACoil = search != Search.THOROUGH && !specimen.isStiff() && u0 < POOR_SOLVENT;
        if (landscape == Landscape.COIL_AND_GLOBULE || endsAsACoil) {
            // Weakly mixed charges take one descent, and a specimen cannot tell those from patches.
            return (specimen.isCharged() ? 2.2 : 3.5) * descent;
        }
        double irregular = reachesFullSpace(outline, search) ? collapse * blockSeconds((double) outline.monomers()) : 0;
        return 25 * descent + (7.5 + 22.5 * SearchBudget.of(search).persistence()) * irregular;
    }

    /** A rate and its implicit solve cost about a fifth of a descent, and a state comes to rest within about 1,000. */
    public static double quenchSeconds(PolymerOutline outline, double[] times) {
        double rates = Math.min(1100, 250 + 180 * Math.log10(1 + times[times.length - 1]));
        return coilSeconds(outline) / 5 * (rates + times.length);
    }

    /** Fitted to the runs of lab/data/beads-training.yaml. The cost peaks sharply at the collapse. */
    public static double samplingSeconds(PolymerOutline outline, Macromolecule molecule, double precision) {
        double hundreds = (double) outline.monomers() / 100;
        if (!(molecule instanceof Polymer specimen)) {
            return Math.min(
                    SAMPLING_BUDGET_SECONDS,
                    0.65
                            * Math.pow(hundreds, 2)
                            * Math.max(1, Math.sqrt(hundreds / 2))
                            * Math.max(Math.max(0.15, hundreds / 60), Math.pow(0.01 / precision, 2)));
        }
        boolean ring = outline.representation() == Representation.RING;
        double bending = specimen.stiffness(Math.min(1, specimen.size() - 1)) / specimen.springConstant(0);
        double stickiness = specimen.kinds().stream()
                .mapToDouble(kind -> specimen.pairFactor(kind, kind))
                .average()
                .orElseThrow();
        // This is 1 at the collapse point, where a run is slowest.
        double collapse =
                specimen.attraction() * stickiness / (1.5 + 0.64 / Math.sqrt(hundreds)) / Math.pow(1 + bending, 0.35);
        double charges = !specimen.isCharged()
                ? 1
                : 6 * Math.pow(hundreds, Double.isInfinite(specimen.debyeLength()) && hundreds > 1 ? 1.4 : 0.2);
        double coil = 0.055 * (ring ? 2 * hundreds : Math.pow(hundreds, 0.6));
        double peak = Math.exp(Math.pow(Math.min(1, collapse), 1.35) * (3.65 + 1.26 * Math.log(hundreds))
                - 3.4 * Math.sqrt(Math.max(0, collapse - 1)) * Math.pow(hundreds, 1.2));
        double fewestSamples = 0.063 * hundreds * Math.max(0.4, Math.min(1, 0.01 / precision))
                + 0.67 * Math.pow(hundreds, 2.5) * Math.pow(Math.min(1, collapse), 12);
        return Math.min(
                SAMPLING_BUDGET_SECONDS,
                charges
                        * (1 + 8 * bending / (1 + 0.7 * bending))
                        * (fewestSamples + coil * Math.max(1, peak) * Math.pow(0.01 / precision, 2)));
    }

    /** Of a protein with some of its residues in rigid domains. */
    public static double foldedSamplingSeconds(long residues, long rigid, int domains, double precision) {
        double hundreds = (double) (residues - rigid) / 100;
        return Math.min(
                SAMPLING_BUDGET_SECONDS,
                1e-8 * (double) residues * (double) residues
                        + (4 * (domains - 1) * Math.pow((double) rigid / domains / 100, 2)
                                        + 0.65
                                                * hundreds
                                                * (double) residues
                                                / 100
                                                * Math.max(1, Math.sqrt(hundreds / 2)))
                                * Math.max(0.3, Math.pow(0.01 / precision, 2)));
    }

    /** Beyond the sampling of one molecule; 0 with no partner. It is rough, since it peaks where B₂ is 0. */
    public static double virialSeconds(
            long monomers, long partners, boolean attracts, double samplingSeconds, double precision) {
        return partners == 0
                ? 0
                : Math.min(
                        SAMPLING_BUDGET_SECONDS,
                        4 * samplingSeconds
                                + (attracts
                                                ? 800 * Math.pow((double) monomers * (double) partners / 1e4, 1.25)
                                                : 0.002 * Math.sqrt((double) monomers * (double) partners))
                                        * Math.pow(0.01 / precision, 2));
    }

    /** Heap and native memory together, as are the next two. */
    public static double equilibriumBytes(PolymerOutline outline, Search search) {
        double n = (double) outline.monomers();
        double m = (double) outline.blockRows();
        double own = outline.representation() == Representation.RING
                ? 200 * n * Math.min(2, CosineTransform.slowdown(outline.monomers()))
                : 40 * n + (outline.blocks() * 80 + 16) * m * m;
        // The standard search breaks the symmetry of polymers too small to count.
        boolean alsoDense = outline.representation() != Representation.DENSE
                && search == Search.THOROUGH
                && reachesFullSpace(outline, search);
        return own + (alsoDense ? 96 * n * n : 0);
    }

    public static double quenchBytes(PolymerOutline outline, Search search) {
        return 2.5 * equilibriumBytes(outline, search);
    }

    public static double samplingBytes(PolymerOutline outline) {
        return 1e6 + 700.0 * (double) outline.monomers();
    }

    private static boolean reachesFullSpace(PolymerOutline outline, Search search) {
        return outline.representation() == Representation.DENSE
                || outline.monomers() <= SearchBudget.of(search).largestFullSpace();
    }

    /** One descent to a swollen state, with its slope. */
    private static double coilSeconds(PolymerOutline outline) {
        double n = (double) outline.monomers();
        double block = blockSeconds((double) outline.blockRows());
        return switch (outline.representation()) {
            case RING -> 5e-6 + 4.7e-8 * n * Math.pow(Math.log(n), 1.45) * CosineTransform.slowdown(outline.monomers());
            case STAR -> 3e-5 + 5e-8 * n + 2.7 * block;
            case REFLECTION -> 3e-5 + 5e-8 * n + 1.9 * block;
            case DENSE -> 3e-5 + 5e-8 * n + 0.9 * block;
        };
    }

    private static double blockSeconds(double rows) {
        return (3.4e-7 + 1.8e-9 * rows) * rows * rows;
    }
}
