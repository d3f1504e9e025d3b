package org.gscsweep.driver.structure;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.format.AtomicModel;
import org.gscsweep.driver.format.AtomicModel.Atom;
import org.gscsweep.driver.format.AtomicModel.Membership;
import org.hipparchus.util.MathArrays;

/** An amino acid that has atoms in a file, in the most occupied of its alternate locations. */
final class ObservedResidue {
    // In nm, between Cα. Bonded ones are 0.38 apart, and across one missing residue they are at least 0.53.
    private static final double LONGEST_LINK = 0.48;
    private static final Map<String, Double> MASSES =
            Map.of("C", 12.011, "N", 14.007, "O", 15.999, "S", 32.06, "P", 30.974, "SE", 32.06);

    final AtomicModel.Site site;
    /** The most occupied first. */
    final List<String> names;

    final double[] alphaCarbon;
    final double bFactor;
    private final List<Atom> atoms;

    private ObservedResidue(List<Atom> all, List<Atom> atoms, Atom alpha) {
        this.atoms = atoms;
        site = alpha.site();
        names = Stream.concat(Stream.of(alpha), all.stream())
                .map(Atom::residue)
                .distinct()
                .toList();
        alphaCarbon = new double[] {alpha.x(), alpha.y(), alpha.z()};
        bFactor = alpha.bFactor();
    }

    /** Of each chain that has any, in the file's order. */
    static Map<String, List<ObservedResidue>> byChain(AtomicModel model) {
        Map<String, List<ObservedResidue>> chains = new LinkedHashMap<>();
        List<Atom> atoms = model.atoms().stream()
                .filter(atom -> atom.membership() != Membership.OTHER)
                .toList();
        for (int from = 0, to = 0; from < atoms.size(); from = to) {
            while (to < atoms.size()
                    && atoms.get(to).site().equals(atoms.get(from).site())) {
                to++;
            }
            of(atoms.subList(from, to))
                    .ifPresent(residue -> chains.computeIfAbsent(residue.site.chain(), first -> new ArrayList<>())
                            .add(residue));
        }
        chains.replaceAll((name, residues) -> withoutLigands(residues));
        chains.values().removeIf(List::isEmpty);
        return chains;
    }

    private static Optional<ObservedResidue> of(List<Atom> all) {
        // Calcium has the same name, in a residue of that name.
        return all.stream()
                .filter(atom -> atom.name().equals("CA")
                        && !atom.residue().equals("CA")
                        && !atom.element().equals("CA"))
                .reduce((first, second) -> second.occupancy() > first.occupancy() ? second : first)
                .map(alpha -> {
                    Map<String, Atom> byName = new LinkedHashMap<>();
                    all.stream()
                            .filter(atom ->
                                    atom.residue().equals(alpha.residue()) && MASSES.containsKey(atom.element()))
                            .forEach(atom -> byName.merge(
                                    atom.name(),
                                    atom,
                                    (first, second) -> (alpha.alternate().isEmpty()
                                                    ? second.occupancy() > first.occupancy()
                                                    : second.alternate().equals(alpha.alternate()))
                                            ? second
                                            : first));
                    byName.put(alpha.name(), alpha);
                    return new ObservedResidue(all, List.copyOf(byName.values()), alpha);
                });
    }

    private static List<ObservedResidue> withoutLigands(List<ObservedResidue> residues) {
        return IntStream.range(0, residues.size())
                .filter(k -> residues.get(k).atoms.get(0).membership() == Membership.POLYMER
                        || (k > 0 && residues.get(k - 1).adjoins(residues.get(k)))
                        || (k + 1 < residues.size() && residues.get(k).adjoins(residues.get(k + 1))))
                .mapToObj(residues::get)
                .toList();
    }

    boolean adjoins(ObservedResidue next) {
        return MathArrays.distance(alphaCarbon, next.alphaCarbon) < LONGEST_LINK;
    }

    int atomCount() {
        return atoms.size();
    }

    boolean hasOneBFactor() {
        return atoms.stream().allMatch(atom -> atom.bFactor() == bFactor);
    }

    /** Selenium counts as the sulphur that it stands in for. */
    double[] centreOfMass() {
        double[] centre = new double[3];
        double total = 0;
        for (Atom atom : atoms) {
            double mass = MASSES.getOrDefault(atom.element(), 1.0);
            total += mass;
            centre[0] += mass * atom.x();
            centre[1] += mass * atom.y();
            centre[2] += mass * atom.z();
        }
        return MathArrays.scale(1 / total, centre);
    }

    /** As a message names it. */
    @Override
    public String toString() {
        return UserText.printable(names.get(0) + " " + site.number());
    }
}
