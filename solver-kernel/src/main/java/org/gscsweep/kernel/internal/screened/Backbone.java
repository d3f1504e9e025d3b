package org.gscsweep.kernel.internal.screened;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.model.Topology;

/**
 * The terms between first and second neighbours: a Gaussian chain with the moments of each {@link LocalChain}, and the
 * rigidity (ρ/2) ln²(D/D_b) of each bond. One monomer stands for its whole site.
 */
final class Backbone {
    /** One end of a bond, standing for {@code count} bonds. */
    private record HalfBond(int pair, double count, double variance, double rigidity) {}

    private record Joint(int first, int second, int across, double ofFirst, double ofSecond, double ofAcross) {}

    private final ForceField forceField;
    private final Couplings couplings;
    private final Topology graph;
    private final Map<Long, Double> springs = new HashMap<>();
    private final Map<Key, LocalChain.Moments> known = new HashMap<>();
    private final List<HalfBond> halves = new ArrayList<>();
    private final List<Joint> joints = new ArrayList<>();
    private double constant;
    private double meanVariance;
    private double meanCorrelation;
    private double meanRigidity;

    private record Key(int kind, int partner, int beyond, double spring, double stiffness) {}

    Backbone(ForceField forceField, Couplings couplings, PairLayout layout) {
        this.forceField = forceField;
        this.couplings = couplings;
        graph = forceField.topology();
        for (int bond = 0; bond < graph.bondCount() && !forceField.isUniform(); bond++) {
            springs.put(bondKey(graph.bondStart(bond), graph.bondEnd(bond)), forceField.springConstant(bond));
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
            }
        }
        meanVariance /= graph.bondCount();
        meanRigidity /= graph.bondCount();
        meanCorrelation /= Math.max(1, jointCount);
    }

    private static long bondKey(int first, int second) {
        return (long) Math.max(first, second) << Integer.SIZE | Math.min(first, second);
    }

    /** The bond from one monomer to another, as the first sees it: in a chain of such joints, or free if it is none. */
    private LocalChain.Moments seenFrom(int monomer, int partner) {
        double spring = springs.getOrDefault(bondKey(monomer, partner), forceField.springConstant(0));
        int beyond =
                graph.degree(monomer) == 2 ? graph.neighbour(monomer, 0) + graph.neighbour(monomer, 1) - partner : -1;
        return known.computeIfAbsent(
                new Key(
                        forceField.kindOf(monomer),
                        forceField.kindOf(partner),
                        beyond < 0 ? -1 : forceField.kindOf(beyond),
                        spring,
                        forceField.stiffness(monomer)),
                this::solve);
    }

    private LocalChain.Moments solve(Key key) {
        Interaction across = key.beyond < 0 ? Interaction.NONE : couplings.between(forceField, key.partner, key.beyond);
        double spring = couplings.bonded() * key.spring;
        return couplings
                .truncation(forceField)
                .map(truncation -> FirmChain.moments(forceField.restLength(), spring, across, truncation))
                .orElseGet(() -> new LocalChain(
                                couplings.between(forceField, key.kind, key.partner),
                                across,
                                spring,
                                key.stiffness / key.spring)
                        .moments());
    }

    private double variance(int first, int second) {
        return Math.sqrt(
                seenFrom(first, second).variance() * seenFrom(second, first).variance());
    }

    private void addHalfBond(int pair, double count, int monomer, int partner) {
        LocalChain.Moments own = seenFrom(monomer, partner);
        double variance = variance(monomer, partner);
        halves.add(new HalfBond(pair, count, variance, own.rigidity()));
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

    /** D of a bond. */
    double meanVariance() {
        return meanVariance;
    }

    /** From 0 for Gaussian bonds to 1 for bonds of fixed length. */
    double firmness() {
        return meanRigidity / (meanRigidity + 1.5);
    }

    double meanCorrelation() {
        return meanCorrelation;
    }

    /** The Gaussian chain alone. */
    void addIdealWeights(double[] out) {
        for (HalfBond half : halves) {
            out[half.pair] += 1.5 * half.count / half.variance;
        }
        for (Joint joint : joints) {
            out[joint.first] += joint.ofFirst;
            out[joint.second] += joint.ofSecond;
            out[joint.across] += joint.ofAcross;
        }
    }

    /** Returns the free energy, and adds its derivatives less {@link #addIdealWeights}. */
    double evaluate(double[] variances, double[] slope, double[] curvature) {
        double sum = constant;

        for (HalfBond half : halves) {
            double d = variances[half.pair];
            double stretch = Math.log(d / half.variance);
            sum += half.count * (1.5 * d / half.variance + half.rigidity * stretch * stretch / 2);
            slope[half.pair] += half.count * half.rigidity * stretch / d;
            curvature[half.pair] += half.count * half.rigidity * (1 - stretch) / (d * d);
        }
        for (Joint joint : joints) {
            sum += joint.ofFirst * variances[joint.first]
                    + joint.ofSecond * variances[joint.second]
                    + joint.ofAcross * variances[joint.across];
        }
        return sum;
    }
}
