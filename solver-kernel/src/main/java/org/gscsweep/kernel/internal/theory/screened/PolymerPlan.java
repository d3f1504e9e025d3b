package org.gscsweep.kernel.internal.theory.screened;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout.Run;
import org.gscsweep.kernel.internal.theory.meanfield.PairConstants;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Topology;

/** What the free energy needs of a polymer in one layout, whatever the constants and the couplings. */
public final class PolymerPlan {
    /** A quantity of a pair class, given its two nodes. */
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
    final NodeMonomers nodes;
    final Surroundings surroundings;
    final PathMeans pathMeans;
    /** The square of the mean charge on the path of each pair class. */
    final double[] pathCharge;

    /** The mean r₀² of the bonds on its path, over that of all bonds. */
    final IntToDoubleFunction relativeBondVariance;

    final PotentialShape.ChargeReach chargeReach;

    public PolymerPlan(ForceField forceField, PairLayout layout) {
        this.forceField = forceField;
        this.layout = layout;
        Macromolecule polymer = forceField.molecule();
        runs = layout.runs().toArray(new Run[0]);
        separations = new Separations(forceField.topology(), layout);
        distantRuns = distantRuns();

        relativeBondVariance = relativeBondVariance();
        kinds = new PairConstants(forceField, layout);
        nodes = new NodeMonomers(forceField, layout);
        surroundings = new Surroundings(forceField);
        pathMeans = new PathMeans(forceField, layout);
        squaredCores = new double[layout.pairs()];
        for (Run run : runs) {
            for (int k = 0; k < run.length(); k++) {
                double contact = nodes.contact(run.site(), run.partner() + k * run.partnerStep());
                squaredCores[run.start() + k] = contact * contact;
            }
        }
        int charged = 0;
        for (Run run : distantRuns) {
            for (int k = 0; k < run.length() && nodes.charge[run.site()] != 0; k++) {
                charged += nodes.charge[run.partner() + k * run.partnerStep()] != 0 ? 1 : 0;
            }
        }
        chargedPairs = charged;
        pathCharge = pathMeans.squared(polymer::charge);
        chargeReach = forceField.pairForm().chargeReach(forceField.debyeLength(), nodes.meanDiameter);
    }

    private Run[] distantRuns() {
        List<Run> distant = new ArrayList<>();
        for (Run run : runs) {
            for (int from = 0, to; from < run.length(); from = Math.max(to, from + 1)) {
                to = from;
                while (to < run.length() && separations.resistance[run.start() + to] > 0) {
                    to++;
                }
                if (to - from == run.length()) {
                    distant.add(run);
                } else if (to > from) {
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
}
