package org.gscsweep.kernel.internal.theory.screened;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.kernel.internal.hamiltonian.ForceField;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.theory.gaussian.PairLayout;
import org.gscsweep.kernel.model.Topology;

/** The monomers at the nodes of a layout. A node beyond the sites stands for a stretch, and has the mean of what is in it. */
final class NodeMonomers {

    private static final int WINDOW = 6;

    /** Of a stretch, one that is charged if any is. */
    final int[] kind;

    final int[] degree;
    final double[] charge;
    final double[] diameter;

    /** For each site, its diameter over the mean of its neighbours'. */
    final double[] prominence;

    final double meanDiameter;

    private final PairLayout layout;
    private final int sites;
    private final double[] ofKind;

    NodeMonomers(ForceField forceField, PairLayout layout) {

        this.layout = layout;
        sites = layout.sites();
        Topology graph = forceField.topology();
        ofKind = new double[forceField.kinds()];
        Arrays.setAll(ofKind, each -> forceField.pair(each, each).diameter());
        int charged = IntStream.range(0, ofKind.length)
                .filter(each -> forceField.pair(each, each).chargeProduct() != 0)
                .findFirst()
                .orElse(0);
        kind = new int[layout.nodes()];
        degree = new int[kind.length];
        Arrays.setAll(kind, node -> node < sites ? forceField.kindOf(layout.monomerAt(node)) : charged);
        Arrays.setAll(degree, node -> node < sites ? graph.degree(layout.monomerAt(node)) : 2);
        charge = means(site -> forceField.isCharged() ? forceField.molecule().charge(layout.monomerAt(site)) : 0);
        diameter = new double[kind.length];
        Arrays.setAll(
                diameter,
                node -> node < sites ? ofKind[kind[node]] : diameterAround(layout.siteOf(layout.monomerAt(node))));
        prominence = new double[sites];
        double total = 0;
        for (int site = 0; site < sites; site++) {
            double around = 0;
            for (int k = 0; k < degree[site]; k++) {
                around += ofKind[forceField.kindOf(graph.neighbour(layout.monomerAt(site), k))];
            }
            prominence[site] = diameter[site] * degree[site] / around;
            total += layout.siteCount(site) * diameter[site];
        }
        meanDiameter = total / layout.monomers();
    }

    /** For what is not linear in it, a node's own mean will not do, since that has negative weights. */
    private double diameterAround(int site) {
        double sum = 0;
        double weights = 0;
        for (int other = Math.max(0, site - WINDOW); other <= Math.min(sites - 1, site + WINDOW); other++) {
            double own = ofKind[kind[other]];
            // With this, the cube of the mean is the mean of σ³ over pairs.
            double weight = Math.sqrt(own);
            sum += weight * own;
            weights += weight;
        }
        return sum / weights;
    }

    /** For each node. */
    double[] means(IntToDoubleFunction ofSite) {
        double[] values = new double[layout.nodes()];
        for (int site = 0; site < sites; site++) {
            values[site] = ofSite.applyAsDouble(site);
        }
        layout.average(values);
        return values;
    }

    /** σ. */
    double contact(int node, int partner) {
        return (diameter[node] + diameter[partner]) / 2;
    }

    /** The kinds in each node, with each monomer counted by a factor of its own. */
    final class Mixture {
        private final double[] factors;
        private final double[][] ofStretches;

        Mixture(IntToDoubleFunction factorOfSite) {
            factors = means(factorOfSite);
            ofStretches = new double[ofKind.length == 1 ? 0 : layout.nodes() - sites][ofKind.length];
            for (int each = 0; each < ofKind.length && ofStretches.length > 0; each++) {
                int chosen = each;
                double[] amounts = means(site -> kind[site] == chosen ? factors[site] : 0);
                for (int stretch = 0; stretch < ofStretches.length; stretch++) {
                    ofStretches[stretch][each] = amounts[sites + stretch];
                }
            }
        }

        /** The weight of a term that goes as σ³, from a table over the kinds, times the two monomers' factors. */
        PolymerPlan.OfPair weight(double[][] table) {
            if (ofStretches.length == 0) {
                return (pair, node, partner) -> table[kind[node]][kind[partner]] * factors[node] * factors[partner];
            }
            double[][] volumes = new double[ofKind.length][ofKind.length];
            for (int a = 0; a < ofKind.length; a++) {
                for (int b = 0; b < ofKind.length; b++) {
                    double contact = (ofKind[a] + ofKind[b]) / 2;
                    volumes[a][b] = table[a][b] * contact * contact * contact;
                }
            }
            double[][] withEachKind = new double[ofStretches.length][ofKind.length];
            for (int stretch = 0; stretch < ofStretches.length; stretch++) {
                for (int a = 0; a < ofKind.length; a++) {
                    withEachKind[stretch][a] = Vectors.dot(volumes[a], ofStretches[stretch]);
                }
            }
            return (pair, node, partner) -> {
                if (node < sites) {
                    return table[kind[node]][kind[partner]] * factors[node] * factors[partner];
                }
                double contact = contact(node, partner);
                return Vectors.dot(withEachKind[node - sites], ofStretches[partner - sites])
                        / (contact * contact * contact);
            };
        }
    }
}
