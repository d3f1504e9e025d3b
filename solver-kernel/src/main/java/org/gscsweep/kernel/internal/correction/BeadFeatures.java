package org.gscsweep.kernel.internal.correction;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.kernel.Equilibrium;
import org.gscsweep.kernel.Sizes;
import org.gscsweep.kernel.internal.hamiltonian.ChargePatches;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.Sticking;
import org.gscsweep.kernel.internal.learnt.Example;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Topology;

/**
 * A theory's minimum for beads, as the physical numbers on which its error depends. For the screened theory, each has a limit for a long chain in good or poor
 * solvent, and so has the correction, which therefore leaves the theory's exponents as they are.
 */
public final class BeadFeatures {
    private BeadFeatures() {}

    public static Example of(Equilibrium state) {
        Polymer polymer = state.polymer();
        ForceField forceField = ForceField.of(polymer);
        // Only the screened theory tells how its size responds. The paper's has a packing factor, and an error that
        // grows without limit.
        double[] ofTheory = state.isScreened()
                ? Arrays.stream(state.sizeResponses())
                        .map(response -> signedLog(5 * response))
                        .toArray()
                : new double[] {polymer.packingFactor(), Math.log(polymer.size())};
        return Example.of(Stream.of(
                        ofTheory,
                        ofState(state),
                        ofGraph(polymer.topology()),
                        ofBonds(polymer),
                        ofSticking(forceField),
                        ofCharges(forceField))
                .flatMapToDouble(DoubleStream::of)
                .toArray());
    }

    private static double[] ofState(Equilibrium state) {
        Polymer polymer = state.polymer();
        double n = polymer.size();
        Sizes sizes = state.sizes();
        double size = sizes.squaredRadiusOfGyration();
        double packing = mean(polymer.size(), state::packingFraction);
        double unevenness = mean(polymer.size(), i -> Math.abs(state.packingFraction(i) - packing));
        double volume = mean(polymer.size(), i -> polymer.diameter(i) * polymer.diameter(i) * polymer.diameter(i));
        return new double[] {
            Math.log(state.largestPackingFraction() + 0.03),
            Math.log(packing + 0.03),
            unevenness / (packing + 0.03),
            Math.log(0.02 + n * volume / (size * Math.sqrt(size))),
            Math.log(sizes.squaredEndToEndDistance() / size),
            Math.log(sizes.hydrodynamicRadius() * sizes.hydrodynamicRadius() / size + 0.1),
            sizes.radiusOfGyration() * sizes.radiusOfGyration() / size,
            sizes.endToEndDistance() * sizes.endToEndDistance() / sizes.squaredEndToEndDistance(),
            Math.log(Math.abs(state.bondEnergy()) / n + 0.1),
            signedLog(2 * state.lennardJonesEnergy() / n),
            signedLog(3 * state.coulombEnergy() / n),
            signedLog(3 * state.hardSphereFreeEnergy() / n)
        };
    }

    private static double[] ofGraph(Topology graph) {
        int n = graph.size();
        int loops = graph.bondCount() - n + 1;
        int junctions =
                (int) IntStream.range(0, n).filter(i -> graph.degree(i) > 2).count();
        int ends = (int) IntStream.range(0, n).filter(i -> graph.degree(i) == 1).count();
        return new double[] {
            1 / Math.sqrt(Math.sqrt(n)),
            Math.log(largest(n, graph::degree)),
            Math.log1p(junctions),
            Math.sqrt((double) junctions / n),
            Math.sqrt((double) ends / n),
            Math.log((double) n / graph.bondsFromFirst()[graph.farthestMonomer()]),
            Math.log1p(loops)
        };
    }

    private static double[] ofBonds(Polymer polymer) {
        int bonds = polymer.isUniform() ? 1 : polymer.topology().bondCount();
        double softness = mean(bonds, bond -> 1 / polymer.springConstant(bond));
        DoubleSummaryStatistics diameters =
                polymer.kinds().stream().mapToDouble(kind -> 2 * kind.radius()).summaryStatistics();
        return new double[] {
            Math.log1p(largest(polymer.size(), polymer::stiffness) * softness),
            Math.log(mean(polymer.size(), polymer::diameter) / Math.sqrt(softness)),
            Math.log(diameters.getMax() / diameters.getMin()),
            Math.log(largest(bonds, bond -> 1 / polymer.springConstant(bond)) / softness)
        };
    }

    private static double[] ofSticking(ForceField forceField) {
        Sticking sticking = new Sticking(forceField);
        int n = forceField.isUniform() ? 1 : forceField.topology().size();
        double own = mean(n, sticking::strength);
        return new double[] {
            own,
            Math.log1p(own),
            Math.log1p(sticking.overAllPairs()),
            Math.log1p(Math.max(0, sticking.ofStickiestStretch(8) - own)),
            Math.log1p(Math.max(0, sticking.ofStickiestStretch(30) - own)),
            Math.log1p(sticking.unevenness()),
            Math.log1p(mean(n, i -> Math.abs(sticking.strength(i) - sticking.strength(Math.max(0, i - 1)))))
        };
    }

    private static double[] ofCharges(ForceField forceField) {
        int n = forceField.topology().size();
        if (!forceField.isCharged()) {
            return new double[6];
        }
        IntToDoubleFunction charge = forceField.molecule()::charge;
        double diameter = mean(n, forceField.molecule()::diameter);
        double coupling = forceField.bjerrumLength() / diameter;
        double strength = Math.log1p(coupling * mean(n, i -> charge.applyAsDouble(i) * charge.applyAsDouble(i)));
        // Everything here fades with the strength, so that a faint charge gives what none does.
        return new double[] {
            strength,
            Math.log1p(coupling * Math.pow(mean(n, charge), 2)),
            strength / (1 + 3 * diameter / forceField.debyeLength()),
            strength / (1 + 30 * diameter / forceField.debyeLength()),
            forceField.isUniform() ? 0 : Math.log1p(ChargePatches.strongestBinding(forceField) / 3),
            forceField.isUniform() ? 0 : Math.log1p(4 * ChargePatches.oppositeRuns(forceField, diameter))
        };
    }

    static double signedLog(double value) {
        return Math.copySign(Math.log1p(Math.abs(value)), value);
    }

    private static double mean(int count, IntToDoubleFunction value) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += value.applyAsDouble(k);
        }
        return sum / count;
    }

    private static double largest(int count, IntToDoubleFunction value) {
        double most = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            most = Math.max(most, value.applyAsDouble(k));
        }
        return most;
    }
}
