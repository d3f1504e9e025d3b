package org.gscsweep.kernel.internal.hamiltonian;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.gscsweep.kernel.model.Polymer;

/** How strongly the monomers of a molecule attract each other, as values of ε in kT. */
public final class Sticking {
    private final ForceField forceField;
    private final int distinctMonomers;
    private final double[] ofKinds;
    private final double[] shares;

    public Sticking(ForceField forceField) {
        this.forceField = forceField;
        distinctMonomers = forceField.kinds() == 1 ? 1 : forceField.topology().size();
        ofKinds = new double[forceField.kinds()];
        Arrays.setAll(ofKinds, this::ofKind);
        shares = new double[ofKinds.length];
        for (int i = 0; i < distinctMonomers; i++) {
            shares[forceField.kindOf(i)] += 1.0 / distinctMonomers;
        }
    }

    /** A bead's table of pairs may make two kinds stick to each other more than either does to itself. */
    private double ofKind(int kind) {
        double most = forceField.pair(kind, kind).strength();
        for (int other = 0; other < forceField.kinds() && forceField.molecule() instanceof Polymer; other++) {
            double unlike = forceField.pair(kind, other).strength();
            if (unlike > forceField.pair(other, other).strength()) {
                most = Math.max(most, unlike);
            }
        }
        return most;
    }

    /** Of a monomer with its own kind, or with a stickier partner. */
    public double strength(int monomer) {
        return ofKinds[forceField.kindOf(monomer)];
    }

    /** The largest mean {@link #strength} of so many consecutive monomers. */
    public double ofStickiestStretch(int monomers) {
        int length = Math.min(distinctMonomers, monomers);
        double sum = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < distinctMonomers; i++) {
            sum += strength(i) - (i < length ? 0 : strength(i - length));
            most = i < length - 1 ? most : Math.max(most, sum);
        }
        return most / length;
    }

    public double overAllPairs() {
        return meanOverPairs(strength -> strength);
    }

    /** The standard deviation over all pairs. */
    public double unevenness() {
        double mean = overAllPairs();
        return Math.sqrt(meanOverPairs(strength -> (strength - mean) * (strength - mean)));
    }

    private double meanOverPairs(DoubleUnaryOperator ofStrength) {
        double mean = 0;
        for (int a = 0; a < shares.length; a++) {
            for (int b = 0; b < shares.length; b++) {
                mean += shares[a]
                        * shares[b]
                        * ofStrength.applyAsDouble(forceField.pair(a, b).strength());
            }
        }
        return mean;
    }
}
