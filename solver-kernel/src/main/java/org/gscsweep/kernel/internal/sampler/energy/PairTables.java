package org.gscsweep.kernel.internal.sampler.energy;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.AshbaughHatch;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.numerics.lanes.SoftCore;
import org.gscsweep.kernel.internal.numerics.lanes.Yukawa;
import org.gscsweep.kernel.internal.sampler.geometry.Skeleton;
import org.jspecify.annotations.Nullable;

/** A force field's pair potentials as the flat arrays that the inner loops read, and bounds on their tails. */
public final class PairTables implements Serializable {
    /**
     * Which spheres are too far apart to be opened, and what that may leave out.
     *
     * @param reach the least gap between them
     * @param weight times (σ/(gap + σ))⁶ bounds the size of their energy, with σ the {@link #diameter}
     */
    record Horizon(float reach, double weight) implements Serializable {}

    // An overlap that costs this many kT counts as forbidden, since its weight is far below the rounding of any sum.
    private static final double IMPASSABLE = 30;

    final float[] radii;
    /** ε between any two monomers. Equal rows are one array. */
    final float[][] strengths;
    /** The charges are scaled so that the product of two is the factor of their Coulomb energy. */
    public final float[] charges;
    /** The charged lanes of each group. */
    public final int[] chargedLanes;

    public final Yukawa yukawa;

    /** The shape of the core, or null if the cores are hard. */
    public final @Nullable SoftCore softCore;

    /** How many monomers on either side of one have no pair potential with it. */
    final int excluded;
    /** The largest σ. */
    final float diameter;

    private final float screening;
    private final double leastDiameter;
    private final double largestStrength;
    private final double largestChargeProduct;

    /** @param deepest a (σ/r)² between soft cores that must not count as impassable */
    public PairTables(ForceField forceField, Skeleton skeleton, double deepest) {
        int[] kindOf = IntStream.range(0, skeleton.size)
                .map(i -> forceField.kindOf(skeleton.monomerAt(i)))
                .toArray();
        List<PairPotential> own = IntStream.range(0, forceField.kinds())
                .mapToObj(kind -> forceField.pair(kind, kind))
                .toList();
        int mostCharged = IntStream.range(0, own.size())
                .boxed()
                .max(Comparator.comparingDouble(kind -> own.get(kind).chargeProduct()))
                .orElseThrow();
        largestChargeProduct = own.get(mostCharged).chargeProduct();
        diameter =
                (float) own.stream().mapToDouble(PairPotential::diameter).max().orElseThrow();
        leastDiameter = own.stream().mapToDouble(PairPotential::diameter).min().orElseThrow();
        screening = (float) (1 / own.get(0).debyeLength());
        chargedLanes = new int[(skeleton.size + LANES - 1) / LANES];
        radii = new float[skeleton.size];
        charges = new float[chargedLanes.length * LANES];
        for (int i = 0; i < skeleton.size; i++) {
            radii[i] = (float) (own.get(kindOf[i]).diameter() / 2);
            double product = forceField.pair(kindOf[i], mostCharged).chargeProduct();
            if (product != 0) {
                charges[i] = (float) (product / Math.sqrt(largestChargeProduct));
                chargedLanes[i / LANES] |= 1 << (i % LANES);
            }
        }
        Map<List<Double>, float[]> rows = new HashMap<>();
        float[][] rowOfKind = new float[own.size()][];
        Arrays.setAll(
                rowOfKind,
                kind -> rows.computeIfAbsent(
                        IntStream.range(0, own.size())
                                .mapToObj(other -> forceField.pair(kind, other).strength())
                                .toList(),
                        withKind -> spread(withKind, kindOf)));
        strengths = Arrays.stream(kindOf).mapToObj(kind -> rowOfKind[kind]).toArray(float[][]::new);
        largestStrength = rows.keySet().stream()
                .flatMap(List::stream)
                .mapToDouble(Math::abs)
                .max()
                .orElseThrow();
        excluded = forceField.bondedPairsInteract() ? 0 : 1;
        PotentialShape form = forceField.pairForm();
        yukawa = new Yukawa(
                screening, (float) form.coulombCutOff(), (float) form.coulombShift(forceField.debyeLength()));
        softCore = form instanceof AshbaughHatch soft ? softCore(soft, deepest) : null;
    }

    private SoftCore softCore(AshbaughHatch cut, double deepest) {
        double wall = IMPASSABLE + 2 * (largestStrength + largestChargeProduct / leastDiameter);
        return new SoftCore((float) cut.core(), (float) (cut.cutOff() * cut.cutOff()), (float) Math.max(
                deepest, Math.cbrt((1 + Math.sqrt(wall / cut.core())) / 2)));
    }

    private float[] spread(List<Double> withKind, int[] kindOf) {
        float[] row = new float[charges.length];
        for (int i = 0; i < kindOf.length; i++) {
            row[i] = withKind.get(kindOf[i]).floatValue();
        }
        return row;
    }

    public boolean hasCharges() {
        return largestChargeProduct > 0;
    }

    /** Whether there is any energy outside the hard cores. */
    boolean hasTails() {
        return largestStrength > 0 || hasCharges() || softCore != null;
    }

    /** The largest force between two monomers, which is at contact. */
    double steepestForce() {
        return (6 * largestStrength + largestChargeProduct / leastDiameter) / leastDiameter;
    }

    /** For two spheres with this many pairs between them, where their energy is surely within the tolerance. */
    Horizon horizon(double pairs, double tolerance) {
        if (!hasTails()) {
            return new Horizon(0, 0);
        }
        if (softCore != null) {
            return horizonAt(hasCharges() ? yukawa.cutOff() : Math.sqrt(softCore.squaredCutOff()));
        }
        if (tolerance == 0 || (hasCharges() && screening == 0)) {
            return new Horizon(Float.POSITIVE_INFINITY, 0);
        }
        double reach = 0;
        while (pairs * envelope(reach) > tolerance) {
            reach += 0.05 * (reach + leastDiameter);
        }
        // (gap + σ)⁶ exp(−k·gap) is largest at gap + σ = 6/k, and 1/r only falls.
        double peak = hasCharges() ? Math.max(reach, 6 / screening - diameter) : reach;
        double coulomb = largestChargeProduct * Math.exp(-screening * (peak + leastDiameter)) / (reach + leastDiameter);
        return new Horizon((float) reach, pairs * (largestStrength + coulomb * Math.pow(1 + peak / diameter, 6)));
    }

    Horizon horizonAt(double cutOff) {
        return new Horizon((float) (cutOff - leastDiameter), 0);
    }

    /** A bound on the size of any pair's energy, given the gap between its cores. */
    private double envelope(double gap) {
        double least = gap + leastDiameter;
        return largestStrength / Math.pow(1 + gap / diameter, 6)
                + largestChargeProduct * Math.exp(-screening * least) / least;
    }
}
