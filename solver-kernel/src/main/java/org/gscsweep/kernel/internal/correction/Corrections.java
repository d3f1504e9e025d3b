package org.gscsweep.kernel.internal.correction;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.gscsweep.kernel.Dyes;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Estimate;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Warning;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.Sticking;
import org.gscsweep.kernel.internal.learnt.ChainFeatures;
import org.gscsweep.kernel.internal.learnt.Committee;
import org.gscsweep.kernel.internal.learnt.Example;
import org.gscsweep.kernel.internal.learnt.SizeCorrection;
import org.gscsweep.kernel.internal.numerics.pair.BoundedCache;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Protein;

/** Asks the networks, and applies their answers. docs/internals/learnt.md describes them. */
public final class Corrections {
    public static final String PROTEINS = "proteins";
    public static final String BEADS = "beads";
    public static final String GSC = "gsc";
    public static final String FRET = "fret";

    private static final double LARGEST_ERROR = 1;
    // A tenth is then within two standard errors.
    private static final double ERROR_TO_WARN_OF = 0.05;
    // Beyond its data a network's own error means little, and it may agree with the theory by chance.
    private static final double ERROR_OUT_OF_RANGE = 0.025;
    // In kT: the binding of two stretches, and the ε at which a stretch collapses with a soft core and with a hard one.
    private static final double BINDING = 4;
    private static final double COLLAPSING_RESIDUES = 0.75;
    private static final double COLLAPSING_BEADS = 1.3;
    // Far below the responses of any polymer in the data.
    private static final double FAINT_RESPONSE = 0.01;

    // A protein is asked for again with each of its partners.
    private static final BoundedCache<Example, Committee.Answer> LAST_PROTEINS =
            new BoundedCache<>(64, example -> Committee.forTask(PROTEINS).answer(example));

    private Corrections() {}

    public static Prediction of(Protein protein) {
        ChainFeatures features = ChainFeatures.of(protein);
        Committee.Answer answer = LAST_PROTEINS.get(features.example());
        double error = bounded(Math.hypot(answer.error, ChainFeatures.isInRange(protein) ? 0 : ERROR_OUT_OF_RANGE));
        return new Prediction(
                SizeCorrection.applied(features.guess(), answer.values),
                error,
                withCause(error, protein, ForceField.of(protein).warnings()),
                Optional.empty());
    }

    /** For beads, from either theory's minimum. */
    public static Prediction of(Equilibrium state, Set<Warning> warnings) {
        Committee.Answer answer =
                Committee.forTask(state.isScreened() ? BEADS : GSC).answer(BeadFeatures.of(state));
        double share = shareOfCorrection(state);
        double[] change =
                Arrays.stream(answer.values).map(value -> share * value).toArray();
        double error = bounded(share * answer.error);
        return new Prediction(
                SizeCorrection.applied(state.sizes(), change),
                error,
                withCause(error, state.molecule(), warnings),
                state.isScreened()
                        ? Optional.of(EnergyCorrection.applied(
                                state, Arrays.copyOfRange(change, SizeCorrection.LENGTH, change.length)))
                        : Optional.empty());
    }

    /** The screened theory is exact for an ideal chain, so its correction fades as the interactions do. */
    public static double shareOfCorrection(Equilibrium state) {
        double response = Arrays.stream(state.sizeResponses()).map(Math::abs).sum();
        return state.isScreened()
                ? Math.tanh(Math.hypot(response, state.largestPackingFraction()) / FAINT_RESPONSE)
                : 1;
    }

    /** One standard error of a theory's own ln R_g²: its distance from the learnt value, and the error of that. */
    public static double errorOf(Equilibrium state, Prediction learnt) {
        return bounded(Math.hypot(
                Math.log(state.squaredRadiusOfGyration() / learnt.sizes().squaredRadiusOfGyration()), learnt.error()));
    }

    public static Estimate fretEfficiency(Equilibrium state, Dyes dyes) {
        FretFeatures features = FretFeatures.of(state, dyes);
        Committee.Answer answer = Committee.forTask(FRET).answer(features.example());
        double odds = features.guess() + answer.values[0];
        // Two errors to either side, since the efficiency is far from linear in the odds near 0 and 1.
        double span =
                FretFeatures.efficiency(odds + 2 * answer.error) - FretFeatures.efficiency(odds - 2 * answer.error);
        return new Estimate(FretFeatures.efficiency(odds), span / 4);
    }

    /** Written so that an error that is not a number gives the largest. */
    private static double bounded(double error) {
        return error < LARGEST_ERROR ? error : LARGEST_ERROR;
    }

    /** These warnings, and for a large error the one that names its likely cause. */
    public static Set<Warning> withCause(double error, Macromolecule molecule, Set<Warning> others) {
        Set<Warning> warnings = EnumSet.noneOf(Warning.class);
        warnings.addAll(others);
        if (error > ERROR_TO_WARN_OF) {
            ForceField forceField = ForceField.of(molecule);
            double collapsing = molecule instanceof Protein ? COLLAPSING_RESIDUES : COLLAPSING_BEADS;
            warnings.add(
                    forceField.isCharged() && ChargePatches.strongestBinding(forceField) > BINDING
                            ? Warning.CHARGE_PATCHES
                            : new Sticking(forceField).ofStickiestStretch(30) > collapsing
                                    ? Warning.NEAR_COLLAPSE
                                    : Warning.UNCALIBRATED);
        }
        return warnings;
    }
}
