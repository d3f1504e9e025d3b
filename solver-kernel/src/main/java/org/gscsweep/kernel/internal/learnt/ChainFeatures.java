package org.gscsweep.kernel.internal.learnt;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gscsweep.kernel.Sizes;
import org.gscsweep.kernel.internal.hamiltonian.PotentialShape;
import org.gscsweep.kernel.internal.hamiltonian.ProteinForceField;
import org.gscsweep.kernel.internal.shape.ApparentExponent;
import org.gscsweep.kernel.model.Protein;

/**
 * A disordered protein as {@link ChainLayers} reads it. A residue enters only through the numbers in the Hamiltonian, so one network
 * serves every model, pH and table of residues. A sequence and its reverse give the same nodes in reverse.
 *
 * @param example a node for about every four residues, with local products of their properties; and the solvent and the length
 * @param guess the sizes of a typical chain of this length, which the network corrects
 */
public record ChainFeatures(Example example, Sizes guess) {
    public static final int MOST_RESIDUES = 2000;

    /** The column that is largest in the middle of the chain, whose contacts matter most to R_g. */
    static final int MIDDLE = 0;

    private static final int FEATURES = 32;
    private static final int RESIDUES_IN_A_NODE = 4;
    private static final int NEIGHBOURS = 4;
    private static final double ROOM_TEMPERATURE = 293;
    private static final double TYPICAL_DIAMETER = 0.57;

    public static ChainFeatures of(Protein protein) {
        return new ChainFeatures(exampleOf(protein), guess(protein));
    }

    public static Example exampleOf(Protein protein) {
        int nodes = (protein.size() + RESIDUES_IN_A_NODE - 1) / RESIDUES_IN_A_NODE;
        return new Example(nodes(protein, nodes), conditions(protein, nodes));
    }

    /** The ⟨R_g²⟩ of a typical chain of this length. */
    public static double typicalSize(Protein protein) {
        return 0.055 * Math.pow(protein.size(), 1.1);
    }

    /** The same with a node for each residue, and with more conditions. */
    public static Example byResidue(Protein protein, double... more) {
        float[] own = conditions(protein, protein.size()).values;
        return new Example(
                nodes(protein, protein.size()),
                Matrix.row(DoubleStream.concat(
                                IntStream.range(0, own.length).mapToDouble(k -> own[k]), DoubleStream.of(more))
                        .toArray()));
    }

    /** Whether the training data have such lengths, residues and temperatures. */
    public static boolean isInRange(Protein protein) {
        return protein.size() <= MOST_RESIDUES
                && isWithin(protein.temperature(), 250, 400)
                && IntStream.range(0, protein.size())
                        .allMatch(i -> isWithin(protein.diameter(i), 0.38, 0.82)
                                && isWithin(protein.stickiness(i) * protein.stickinessScale(), -3.2, 2.6)
                                && isWithin(protein.charge(i), -3, 3)
                                && (i == 0 || isWithin(protein.bondLength(i - 1), 0.3, 0.55)));
    }

    private static boolean isWithin(double value, double least, double most) {
        return value >= least && value <= most;
    }

    private static Matrix nodes(Protein protein, int count) {
        int n = protein.size();
        // Each property is scaled to vary by about 1, and has a margin of zeros at both ends.
        float[] size = new float[n + 2 * NEIGHBOURS];
        float[] stick = new float[size.length];
        float[] charge = new float[size.length];
        float[] bond = new float[size.length];
        double stickiness = protein.stickinessScale() * ROOM_TEMPERATURE / protein.temperature();
        for (int i = 0; i < n; i++) {
            size[i + NEIGHBOURS] = (float) ((protein.diameter(i) - TYPICAL_DIAMETER) / 0.07);
            double sticky = (protein.stickiness(i) * stickiness - 0.43) / 0.33;
            // The root keeps the powers of a denaturant's large values in bounds.
            stick[i + NEIGHBOURS] = (float) (sticky / Math.sqrt(Math.sqrt(1 + sticky * sticky / 6)));
            charge[i + NEIGHBOURS] = (float) protein.charge(i);
            double bonds = protein.bondLength(Math.max(0, i - 1)) + protein.bondLength(Math.min(n - 2, i));
            bond[i + NEIGHBOURS] = (float) (8 * Math.log(bonds / 0.76));
        }
        Matrix nodes = new Matrix(count, FEATURES);
        for (int i = 0; i < n; i++) {
            int at = i + NEIGHBOURS;
            float s = size[at];
            float l = stick[at];
            float q = charge[at];
            float b = bond[at];
            float place = (i + 0.5f) / n;
            float middle = 6 * place * (1 - place);
            float patch = (2 * q + 2 * beside(charge, at, 1) + beside(charge, at, 2)) / 4;
            float nearStick = (beside(stick, at, 2) + beside(stick, at, 3)) / 3;
            float nearSize = (beside(size, at, 1) + beside(size, at, 2)) / 3;
            float[] products = {
                middle,
                middle * middle - 1,
                3f / (3 + Math.min(i, n - 1 - i)),
                s,
                l,
                3 * q,
                b,
                s * s,
                l * l,
                s * l,
                2 * q * q,
                q * s,
                q * l,
                q * q * l,
                q * q * s,
                l * s * s / 2,
                l * l * l / 3,
                q * q * q / 2,
                b * b / 3,
                b * s,
                q * beside(charge, at, 1),
                q * beside(charge, at, 2),
                q * beside(charge, at, 3),
                q * beside(charge, at, 4),
                patch * patch,
                patch * patch * patch / 2,
                l * patch * patch,
                2 * q * nearStick,
                l * nearStick,
                s * nearSize,
                l * nearSize,
                q * l * patch
            };
            if (count == n) {
                System.arraycopy(products, 0, nodes.values, i * FEATURES, FEATURES);
            } else {
                spread(products, place * count, (float) count / n, nodes);
            }
        }
        return nodes;
    }

    private static float beside(float[] values, int at, int distance) {
        return values[at - distance] + values[at + distance];
    }

    /** Shares a residue among three nodes by a quadratic spline, so that no result depends on where the nodes' edges fall. */
    private static void spread(float[] products, float place, float weight, Matrix nodes) {
        int nearest = (int) place;
        float off = place - nearest;
        float[] shares = {(1 - off) * (1 - off) / 2, 0.5f + off * (1 - off), off * off / 2};
        for (int k = 0; k < shares.length; k++) {
            int start = FEATURES * Math.max(0, Math.min(nodes.rows - 1, nearest + k - 1));
            float share = weight * shares[k];
            for (int feature = 0; feature < FEATURES; feature++) {
                nodes.values[start + feature] += share * products[feature];
            }
        }
    }

    private static Matrix conditions(Protein protein, int nodes) {
        ProteinForceField solvent = new ProteinForceField(protein);
        PotentialShape.ChargeReach reach = solvent.pairForm().chargeReach(solvent.debyeLength(), TYPICAL_DIAMETER);
        double n = protein.size();
        return Matrix.row(
                10 * (ROOM_TEMPERATURE / protein.temperature() - 0.96),
                10 * (solvent.bjerrumLength() - 0.74),
                Math.sqrt(solvent.bjerrumLength() * reach.volume()) - 1.5,
                8 * (solvent.bjerrumLength() * reach.atContact() - 0.35),
                2 * Math.log(reach.length() / 0.6),
                Math.log(n) - 4.5,
                8 / Math.sqrt(n) - 1,
                n / nodes - RESIDUES_IN_A_NODE);
    }

    private static Sizes guess(Protein protein) {
        double size = typicalSize(protein);
        return new Sizes(
                size,
                Math.sqrt(0.95 * size * Math.pow(effectOfMasses(protein), 1.1)),
                6.2 * size,
                Math.sqrt(0.87 * 6.2 * size),
                0.85 * Math.sqrt(size),
                protein.size() < ApparentExponent.FEWEST_MONOMERS ? OptionalDouble.empty() : OptionalDouble.of(0.53));
    }

    /** The R_g² of an ideal chain with these masses, over that with equal ones. The network sees no masses, since no force depends on them. */
    private static double effectOfMasses(Protein protein) {
        double n = protein.size();
        double total =
                IntStream.range(0, protein.size()).mapToDouble(protein::mass).sum();
        double before = 0;
        double sum = 0;
        for (int i = 0; i < n - 1; i++) {
            before += protein.mass(i) / total;
            sum += before * (1 - before);
        }
        return sum * 6 * n / (n * n - 1);
    }
}
