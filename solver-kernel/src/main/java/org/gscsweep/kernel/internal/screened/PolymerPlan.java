package org.gscsweep.kernel.internal.screened;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.forcefield.ForceField;
import org.gscsweep.kernel.internal.forcefield.PairForm;
import org.gscsweep.kernel.internal.gaussian.PairLayout;
import org.gscsweep.kernel.internal.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.meanfield.PairConstants;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Topology;

/** What the free energy needs of a polymer in one layout, whatever the constants and the couplings. */
public final class PolymerPlan {
    /** A quantity of a pair class, given the sites of its two monomers. */
    interface OfPair {
        double of(int pair, int site, int partner);
    }

    // In bonds.
    private static final int STRETCH_REACH = 6;

    final ForceField forceField;
    final PairLayout layout;
    final Run[] runs;
    /** The same without the pairs of the {@link LocalChain}. */
    final Run[] distantRuns;

    /** σ² of each pair class. */
    final double[] squaredCores;

    /** How many classes of distant pairs have a Coulomb term. */
    final int chargedPairs;

    final Separations separations;
    final PairConstants kinds;
    final int[] kindOfSite;
    final int[] degreeOfSite;
    /** For each site, its diameter over the mean of its neighbours'. */
    final double[] prominence;
    /** The square of the mean charge on the path of each pair class. */
    final double[] pathCharge;

    /** The mean r₀² of the bonds on its path, over that of all bonds. */
    final IntToDoubleFunction relativeBondVariance;

    final double meanDiameter;
    final PairForm.ChargeReach chargeReach;

    public PolymerPlan(ForceField forceField, PairLayout layout) {
        this.forceField = forceField;
        this.layout = layout;
        Macromolecule polymer = forceField.molecule();
        runs = layout.runs().toArray(new Run[0]);
        separations = new Separations(forceField.topology(), layout);
        distantRuns = distantRuns();

        relativeBondVariance = relativeBondVariance();
        kinds = new PairConstants(forceField, layout);
        kindOfSite = new int[layout.sites()];
        degreeOfSite = new int[layout.sites()];
        prominence = new double[layout.sites()];
        Topology graph = forceField.topology();
        double[] diameters = new double[forceField.kinds()];
        Arrays.setAll(diameters, kind -> forceField.pair(kind, kind).diameter());
        for (int site = 0; site < layout.sites(); site++) {
            int monomer = layout.monomerAt(site);
            kindOfSite[site] = forceField.kindOf(monomer);
            degreeOfSite[site] = graph.degree(monomer);
            double around = 0;
            for (int k = 0; k < graph.degree(monomer); k++) {
                around += diameters[forceField.kindOf(graph.neighbour(monomer, k))];
            }
            prominence[site] = diameters[kindOfSite[site]] * graph.degree(monomer) / around;
        }
        squaredCores = new double[layout.pairs()];
        for (Run run : runs) {
            for (int k = 0; k < run.length(); k++) {
                squaredCores[run.start() + k] = 1 / kinds.of(run, k).inverseContactSquared();
            }
        }
        chargedPairs = Arrays.stream(distantRuns)
                .filter(run -> charge(run.site()) != 0)
                .mapToInt(run -> (int) IntStream.range(0, run.length())
                        .filter(k -> kinds.of(run, k).coulomb() != null)
                        .count())
                .sum();
        pathCharge = squaredPathMean(polymer::charge);
        meanDiameter = IntStream.range(0, layout.sites())
                        .mapToDouble(site -> layout.siteCount(site) * diameters[kindOfSite[site]])
                        .sum()
                / polymer.size();
        chargeReach = forceField.pairForm().chargeReach(forceField.debyeLength(), meanDiameter);
    }

    private Run[] distantRuns() {
        List<Run> distant = new ArrayList<>();
        for (Run run : runs) {
            for (int from = 0, to; from < run.length(); from = Math.max(to, from + 1)) {
                to = from;
                while (to < run.length() && separations.resistance[run.start() + to] > 0) {
                    to++;
                }
                if (to > from) {
                    distant.add(new Run(
                            run.start() + from,
                            to - from,
                            run.site(),
                            run.partner() + from * run.partnerStep(),
                            run.partnerStep(),
                            run.count()));
                }
            }
        }
        return distant.toArray(new Run[0]);
    }

    /** 0 for the pairs of the {@link LocalChain}. */
    double[] overDistantPairs(OfPair quantity) {
        double[] values = new double[layout.pairs()];
        for (Run run : distantRuns) {
            for (int k = 0; k < run.length(); k++) {
                values[run.start() + k] =
                        quantity.of(run.start() + k, run.site(), run.partner() + k * run.partnerStep());
            }
        }
        return values;
    }

    /** The same, times the number of pairs in each class. */
    double[] weightsOfDistantPairs(OfPair quantity) {
        double[] values = overDistantPairs(quantity);
        for (Run run : distantRuns) {
            for (int k = 0; k < run.length() && run.count() != 1; k++) {
                values[run.start() + k] *= run.count();
            }
        }
        return values;
    }

    private double[] atEveryPair(double value) {
        double[] values = new double[layout.pairs()];
        Arrays.fill(values, value);
        return values;
    }

    private IntToDoubleFunction relativeBondVariance() {
        int bonds = forceField.topology().bondCount();
        if (forceField.isUniform()
                || IntStream.range(0, bonds)
                        .allMatch(bond -> forceField.restLength(bond) == forceField.restLength(0))) {
            return pair -> 1;
        }
        double[] before = new double[bonds + 1];
        Arrays.setAll(before, i -> i == 0 ? 0 : before[i - 1] + Math.pow(forceField.restLength(i - 1), 2));
        double[] ratios = new double[layout.pairs()];
        layout.tabulate((i, j) -> (before[i] - before[j]) / (i - j) * bonds / before[bonds], ratios);
        return pair -> ratios[pair];
    }

    double charge(int site) {
        return forceField.isCharged() ? forceField.molecule().charge(layout.monomerAt(site)) : 0;
    }

    /** That of the stretch around a site, in which each bond away counts {@code decay} times as much. */
    double stretchCharge(int site, double decay) {
        return forceField.isCharged()
                ? chargeAround(forceField.molecule(), layout.monomerAt(site), -1, decay, STRETCH_REACH)
                : 0;
    }

    /** Along strands, up to and with the next branch point. */
    private static double chargeAround(Macromolecule polymer, int monomer, int before, double decay, int reach) {
        Topology graph = polymer.topology();
        double sum = polymer.charge(monomer);
        for (int k = 0; k < graph.degree(monomer) && reach > 0 && graph.degree(monomer) <= 2; k++) {
            int next = graph.neighbour(monomer, k);
            sum += next == before ? 0 : decay * chargeAround(polymer, next, monomer, decay, reach - 1);
        }
        return sum;
    }

    /** For a quantity that goes with the charges. A homopolymer has the mean over all its monomers on every path. */
    double[] squaredPathMean(IntToDoubleFunction ofMonomer) {
        if (!forceField.isCharged()) {
            return atEveryPair(0);
        }
        if (forceField.kinds() == 1) {
            double mean = IntStream.range(0, layout.sites())
                            .mapToDouble(
                                    site -> layout.siteCount(site) * ofMonomer.applyAsDouble(layout.monomerAt(site)))
                            .sum()
                    / layout.monomers();
            return atEveryPair(mean * mean);
        }
        if (isPlainChain()) {
            double[] before = new double[layout.monomers() + 1];
            Arrays.setAll(before, i -> i == 0 ? 0 : before[i - 1] + ofMonomer.applyAsDouble(i - 1));
            double[] squares = new double[layout.pairs()];
            for (int i = 1, pair = 0; i < layout.monomers(); i++) {
                for (int j = 0; j < i; j++, pair++) {
                    double mean = (before[i + 1] - before[j]) / (i + 1 - j);
                    squares[pair] = mean * mean;
                }
            }
            return squares;
        }
        ShortestPaths paths = new ShortestPaths(forceField.topology());
        PairLayout.PairFunction sum = paths.sum(ofMonomer);
        PairLayout.PairFunction length = paths.sum(monomer -> 1);
        double[] means = new double[layout.pairs()];
        layout.tabulate((i, j) -> sum.of(i, j) / length.of(i, j), means);
        Jets.multiply(means, means, means.length);
        return means;
    }

    /** The mean of a table over the kinds, over every two monomers on the path of each pair class. */
    double[] pathMean(double[][] ofKinds) {
        if (ofKinds.length == 1) {
            return atEveryPair(ofKinds[0][0]);
        }
        if (isPlainChain()) {
            return alongChain(ofKinds);
        }
        ShortestPaths paths = new ShortestPaths(forceField.topology());
        int n = layout.monomers();
        double[][] withPath = new double[n][ofKinds.length];
        double[] totals = new double[n];
        double[] means = new double[layout.pairs()];
        layout.tabulate(
                (first, second) -> {
                    if (paths.moveTo(first)) {
                        double[] none = new double[ofKinds.length];
                        for (int j : paths.order) {
                            int kind = forceField.kindOf(j);
                            double[] before = j == first ? none : withPath[paths.parent[j]];
                            totals[j] =
                                    (j == first ? 0 : totals[paths.parent[j]]) + 2 * before[kind] + ofKinds[kind][kind];
                            for (int other = 0; other < before.length; other++) {
                                withPath[j][other] = before[other] + ofKinds[kind][other];
                            }
                        }
                    }
                    double length = paths.steps[second] + 1;
                    return totals[second] / (length * length);
                },
                means);
        return means;
    }

    /** Whether the pairs are (1, 0), (2, 0), (2, 1), … of an open chain, whose paths are ranges. */
    private boolean isPlainChain() {
        return forceField.topology().shape() == Topology.Shape.CHAIN && layout.sites() == layout.monomers();
    }

    private double[] alongChain(double[][] ofKinds) {
        double[] means = new double[layout.pairs()];
        double[] totals = new double[layout.monomers()];
        for (int i = 0; i < totals.length; i++) {
            double[] withNew = ofKinds[kindOfSite[i]];
            double added = withNew[kindOfSite[i]];
            totals[i] = added;
            int row = i == 0 ? 0 : layout.pairOf(i, 0);
            for (int j = i - 1; j >= 0; j--) {
                added += 2 * withNew[kindOfSite[j]];
                totals[j] += added;
                means[row + j] = totals[j] / ((i + 1.0 - j) * (i + 1 - j));
            }
        }
        return means;
    }
}
