package org.gscsweep.kernel.internal.theory.screened;

import static org.gscsweep.kernel.internal.theory.calibration.Constant.RIGIDITY;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.kernel.internal.hamiltonian.BondForm;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PairPotential;
import org.gscsweep.kernel.internal.theory.calibration.Calibration;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.meanfield.Jet;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/**
 * A_local, the terms between first and second neighbours: a Gaussian chain with the {@link BondMoments} of each joint,
 * and the {@link BondStretch} of each bond. One monomer stands for its whole site.
 */
final class LocalChain {
    private static final double NEGLIGIBLE_EXPONENT = -25;

    /** One end of a bond, standing for {@code count} bonds. */
    private record HalfBond(int pair, double count, BondStretch stretch) {}

    private record Joint(int first, int second, int across, double ofFirst, double ofSecond, double ofAcross) {}

    private final PolymerPlan plan;
    private final ForceField forceField;
    private final Couplings couplings;
    private final Topology graph;
    private final Map<Long, Integer> bonds = new HashMap<>();
    private final Map<Key, BondMoments> known = new HashMap<>();
    /** Two for each monomer, where no symmetry keeps them few. */
    private final @Nullable BondMoments[] alongStrands;

    private final List<HalfBond> halves = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();
    private final double[] ideal;
    private final double logCorrelation;
    private final double persistence;
    private final double rigidityFactor;
    private double constant;
    private double meanVariance;
    private double meanCorrelation;
    private double meanRigidity;

    private record Key(int kind, int partner, int beyond, double spring, double restLength, double stiffness) {}

    LocalChain(PolymerPlan plan, Couplings couplings, Calibration constants) {
        this.plan = plan;
        rigidityFactor = constants.of(RIGIDITY);
        forceField = plan.forceField;
        PairLayout layout = plan.layout;
        this.couplings = couplings;
        graph = forceField.topology();
        alongStrands = new BondMoments[layout.sites() == graph.size() ? 2 * graph.size() : 0];
        for (int bond = 0; bond < graph.bondCount() && !forceField.isUniform(); bond++) {
            bonds.put(bondKey(graph.bondStart(bond), graph.bondEnd(bond)), bond);
        }
        double jointCount = 0;
        for (int site = 0; site < layout.sites(); site++) {
            int j = layout.monomerAt(site);
            double count = layout.siteCount(site);
            // The arms of a star that keeps its symmetry are all one class.
            int distinct = graph.degree(j) > 2 && layout.sites() < graph.size() ? 1 : graph.degree(j);
            for (int k = 0; k < distinct; k++) {
                addHalfBond(
                        layout.pairOf(j, graph.neighbour(j, k)),
                        count * graph.degree(j) / distinct / 2,
                        j,
                        graph.neighbour(j, k));
            }
            if (graph.degree(j) == 2) {
                meanCorrelation += count * addJoint(layout, count, graph.neighbour(j, 0), j, graph.neighbour(j, 1));
                jointCount += count;
            } else if (graph.degree(j) > 2) {
                // No direction outlasts a branch point, along any of its bonds.
                jointCount += count * graph.degree(j);
            }
        }
        meanVariance /= graph.bondCount();
        meanRigidity /= graph.bondCount();
        meanCorrelation /= Math.max(1, jointCount);
        logCorrelation = meanCorrelation > 0 ? Math.log(meanCorrelation) : Double.NEGATIVE_INFINITY;
        persistence = (1 + meanCorrelation) / (1 - meanCorrelation);
        ideal = plan.overDistantPairs(
                (pair, site, partner) -> idealVariance(plan.separations.resistance[pair], bondVariance(pair)));
    }

    /** D₀ at s bonds of a given D_b. */
    double idealVariance(double s, double bond) {
        double forgotten = s * logCorrelation < NEGLIGIBLE_EXPONENT ? 1 : 1 - Math.exp(s * logCorrelation);
        return bond * (s * persistence - (persistence * persistence - 1) / 2 * forgotten);
    }

    private static long bondKey(int first, int second) {
        return (long) Math.max(first, second) << Integer.SIZE | Math.min(first, second);
    }

    /** Any bond stands for all those of a uniform polymer. */
    private int bondBetween(int first, int second) {
        return bonds.getOrDefault(bondKey(first, second), 0);
    }

    /** The bond from one monomer to another, as the first sees it: in a chain of such joints, or free if it is none. */
    private BondMoments seenFrom(int monomer, int partner) {
        if (2 * monomer >= alongStrands.length || graph.degree(monomer) != 2) {
            return lookUp(monomer, partner);
        }
        int slot = 2 * monomer + (graph.neighbour(monomer, 0) == partner ? 0 : 1);
        BondMoments moments = alongStrands[slot];
        if (moments == null) {
            moments = lookUp(monomer, partner);
            alongStrands[slot] = moments;
        }
        return moments;
    }

    private BondMoments lookUp(int monomer, int partner) {
        int bond = bondBetween(monomer, partner);
        int beyond =
                graph.degree(monomer) == 2 ? graph.neighbour(monomer, 0) + graph.neighbour(monomer, 1) - partner : -1;
        int near = forceField.kindOf(partner);
        int far = beyond < 0 ? -1 : forceField.kindOf(beyond);
        // A firm joint depends only on the pair across it, either way round.
        boolean isSymmetric = forceField.bondForm() == BondForm.FIRM && far >= 0;
        return known.computeIfAbsent(
                new Key(
                        isSymmetric ? 0 : forceField.kindOf(monomer),
                        isSymmetric ? Math.max(near, far) : near,
                        isSymmetric ? Math.min(near, far) : far,
                        forceField.springConstant(bond),
                        forceField.restLength(bond),
                        forceField.stiffness(monomer)),
                this::solve);
    }

    private BondMoments solve(Key key) {
        PairPotential across =
                key.beyond < 0 ? PairPotential.NONE : couplings.between(forceField, key.partner, key.beyond);
        double spring = couplings.bonded() * key.spring;
        return switch (forceField.bondForm()) {
            case FIRM -> FirmJoint.moments(key.restLength, spring, across, couplings.pairForm(forceField));
            case GAUSSIAN ->
                new SpringJoint(
                                couplings.between(forceField, key.kind, key.partner),
                                across,
                                spring,
                                key.stiffness / key.spring)
                        .moments();
        };
    }

    private double variance(int first, int second) {
        return Math.sqrt(
                seenFrom(first, second).variance() * seenFrom(second, first).variance());
    }

    private void addHalfBond(int pair, double count, int monomer, int partner) {
        BondMoments own = seenFrom(monomer, partner);
        double variance = variance(monomer, partner);
        double spring = couplings.bonded() * forceField.springConstant(bondBetween(monomer, partner));
        halves.add(new HalfBond(
                pair, count, BondStretch.of(variance, rigidityFactor * own.rigidity(), spring, own.correlation())));
        constant += count * (1.5 * Math.log(variance) - own.logWeight());
        meanVariance += count * variance;
        meanRigidity += count * own.rigidity();
    }

    /** Returns its correlation. */
    private double addJoint(PairLayout layout, double count, int i, int j, int k) {
        double c = (seenFrom(j, i).correlation() + seenFrom(j, k).correlation()) / 2;
        double first = variance(i, j);
        double second = variance(j, k);
        double weight = 1.5 * count * c / (1 - c * c);
        double cross = 1 / Math.sqrt(first * second);
        joints.add(new Joint(
                layout.pairOf(i, j),
                layout.pairOf(j, k),
                layout.pairOf(i, k),
                weight * (c / first + cross),
                weight * (c / second + cross),
                -weight * cross));
        constant += 1.5 * count * Math.log(1 - c * c);
        return c;
    }

    /** D_b, as a mean over all bonds. */
    double meanVariance() {
        return meanVariance;
    }

    /** D_b, as a mean over the path of a distant pair. */
    double bondVariance(int pair) {
        return meanVariance * plan.relativeBondVariance.applyAsDouble(pair);
    }

    /** b. */
    double bondLength() {
        return Math.sqrt(3 * meanVariance);
    }

    /** D₀, which a distant pair would have with no other term. */
    double idealVariance(int pair) {
        return ideal[pair];
    }

    /** The same for every pair class; not to be changed. */
    double[] idealVariances() {
        return ideal;
    }

    /** F, from 0 for Gaussian bonds to 1 for bonds of fixed length. */
    double firmness() {
        return meanRigidity / (meanRigidity + 1.5);
    }

    /** C, by how much the bonds' correlation swells the ideal chain. */
    double persistence() {
        return persistence;
    }

    /** The Gaussian chain alone. */
    void addIdealWeights(double[] out) {
        for (HalfBond half : halves) {
            out[half.pair] += 1.5 * half.count / half.stretch.variance();
        }
        for (Joint joint : joints) {
            out[joint.first] += joint.ofFirst;
            out[joint.second] += joint.ofSecond;
            out[joint.across] += joint.ofAcross;
        }
    }

    /** Returns its value, and adds its two derivatives in each D, without {@link #addIdealWeights}. */
    double add(double[] variances, double[] slope, double[] curvature) {
        double sum = constant;

        for (HalfBond half : halves) {
            double d = variances[half.pair];
            Jet resistance = half.stretch.at(d);
            sum += half.count * (1.5 * d / half.stretch.variance() + resistance.value());
            slope[half.pair] += half.count * resistance.slope();
            curvature[half.pair] += half.count * resistance.curvature();
        }
        for (Joint joint : joints) {
            sum += joint.ofFirst * variances[joint.first]
                    + joint.ofSecond * variances[joint.second]
                    + joint.ofAcross * variances[joint.across];
        }
        return sum;
    }
}
