package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.structures.AtomicModel.Atom;
import org.hipparchus.util.MathArrays;

/**
 * An amino acid that has atoms in a file, in the most occupied of its alternate locations.
 *
 * @param group its index among the model's groups of atoms, which the residues of a chromophore share
 * @param names the most occupied first
 * @param followsCap whether a cap comes just before it in the file
 */
record ObservedResidue(int group, List<String> names, Atom alpha, List<Atom> atoms, boolean followsCap) {
    private static final Map<String, Double> MASSES =
            Map.of("C", 12.011, "N", 14.007, "O", 15.999, "S", 32.06, "P", 30.974, "SE", 32.06);
    /** CHARMM writes a cap's atoms within the residue that it is bonded to. */
    private static final Set<String> ATOMS_OF_CAPS = Set.of("CAY", "CY", "OY", "NT", "CAT");

    private static final Pattern NUMBERED_ALPHA = Pattern.compile("CA[0-3]");
    // In nm. No atom lies further from its Cα than this for each atom of the residue, even in a straight side chain.
    private static final double REACH_OF_AN_ATOM = 0.13;
    private static final double LEAST_REACH = 1;

    /** In the file's order, with side chains that a periodic box has split made whole. Some may be ligands. */
    static List<ObservedResidue> allOf(AtomicModel model) {
        List<ObservedResidue> residues = new ArrayList<>();
        List<List<Atom>> groups = model.groups();
        for (int group = 0; group < groups.size(); group++) {
            boolean followsCap =
                    group > 0 && ResidueNames.isCap(groups.get(group - 1).get(0).residue());
            of(group, groups.get(group), followsCap)
                    .map(residue -> model.box().map(residue::madeWhole).orElse(residue))
                    .ifPresent(residue -> residues.addAll(residue.parts()));
        }
        return residues;
    }

    private static Optional<ObservedResidue> of(int group, List<Atom> all, boolean followsCap) {
        String name = all.get(0).residue();
        boolean isCalcium =
                all.size() == 1 && name.regionMatches(true, 0, "CA", 0, 2) && !ResidueNames.isStandard(name);
        if (isCalcium || ResidueNames.isCap(name)) {
            return Optional.empty();
        }
        // A chromophore numbers its backbone's atoms. Some lipids have a CA2 too, but no N2.
        Optional<Atom> middleAlpha = mostOccupied(all, "CA2")
                .filter(atom -> ResidueNames.parts(name).size() > 1
                        || mostOccupied(all, "N2").isPresent());
        return mostOccupied(all, "CA").or(() -> middleAlpha).map(alpha -> {
            boolean isStandard = ResidueNames.isStandard(alpha.residue());
            Map<String, Atom> byName = new LinkedHashMap<>();
            all.stream()
                    .filter(atom -> atom.residue().equals(alpha.residue()) && MASSES.containsKey(atom.element()))
                    .filter(atom -> !isStandard || !ATOMS_OF_CAPS.contains(atom.name()))
                    .forEach(atom -> byName.merge(
                            atom.name(),
                            atom,
                            (first, second) -> (alpha.alternate().isEmpty()
                                            ? second.occupancy() > first.occupancy()
                                            : second.alternate().equals(alpha.alternate()))
                                    ? second
                                    : first));
            byName.put(alpha.name(), alpha);
            List<String> names = Stream.concat(Stream.of(alpha), all.stream())
                    .map(Atom::residue)
                    .distinct()
                    .toList();
            return new ObservedResidue(group, names, alpha, List.copyOf(byName.values()), followsCap);
        });
    }

    private static Optional<Atom> mostOccupied(List<Atom> atoms, String name) {
        return atoms.stream()
                .filter(atom -> atom.name().equals(name))
                .reduce((first, second) -> second.occupancy() > first.occupancy() ? second : first);
    }

    /**
     * A chromophore has a numbered Cα for each of its residues, and each atom goes with the nearest of those. If it
     * lacks them, its residues count as missing.
     */
    private List<ObservedResidue> parts() {
        List<String> known = ResidueNames.parts(alpha.residue());
        if (!isFused()) {
            return known.size() == 1 ? List.of(this) : List.of();
        }
        List<Atom> alphas = atoms.stream()
                .filter(atom -> NUMBERED_ALPHA.matcher(atom.name()).matches())
                .sorted(Comparator.comparing(Atom::name))
                .toList();
        return IntStream.range(0, alphas.size())
                .mapToObj(k -> new ObservedResidue(
                        group,
                        // Entries use one code for several sequences, so the code stays as a name that matches any
                        // letter.
                        known.size() == alphas.size() ? List.of(known.get(k), alpha.residue()) : names,
                        alphas.get(k),
                        atoms.stream()
                                .filter(atom -> nearest(alphas, atom).equals(alphas.get(k)))
                                .toList(),
                        followsCap && k == 0))
                .toList();
    }

    private static Atom nearest(List<Atom> candidates, Atom atom) {
        return candidates.stream()
                .min(Comparator.comparingDouble(atom::distanceTo))
                .orElseThrow();
    }

    private ObservedResidue madeWhole(PeriodicBox box) {
        return new ObservedResidue(
                group,
                names,
                alpha,
                atoms.stream()
                        .map(atom -> {
                            Atom image = atom.movedBy(box.shiftTowards(alpha.position(), atom.position()));
                            return !reaches(atom) && reaches(image) ? image : atom;
                        })
                        .toList(),
                followsCap);
    }

    ObservedResidue movedBy(double[] shift) {
        return new ObservedResidue(
                group,
                names,
                alpha.movedBy(shift),
                atoms.stream().map(atom -> atom.movedBy(shift)).toList(),
                followsCap);
    }

    private boolean reaches(Atom atom) {
        return alpha.distanceTo(atom) < Math.max(LEAST_REACH, REACH_OF_AN_ATOM * atoms.size());
    }

    /** An atom that lies too far from the Cα to be part of the residue. */
    Optional<Atom> strayAtom() {
        return atoms.stream().filter(atom -> !reaches(atom)).findFirst();
    }

    /** Whether it is one of the residues of a chromophore. */
    boolean isFused() {
        return !alpha.name().equals("CA");
    }

    /** The backbone's N or C, which in a chromophore has the number of its Cα. */
    Optional<Atom> backbone(String name) {
        String numbered = name + alpha.name().substring(2);
        return mostOccupied(atoms, numbered).or(() -> mostOccupied(atoms, name));
    }

    /** Whether it has the second oxygen of a chain's last carboxyl group, by the PDB's, CHARMM's or GROMACS's name. */
    boolean isTerminal() {
        return Stream.of("OXT", "OT2", "OC2")
                .anyMatch(name -> mostOccupied(atoms, name).isPresent());
    }

    AtomicModel.Site site() {
        return alpha.site();
    }

    /** Most predictors give all the atoms of a residue one pLDDT, whereas a crystal's B-factors differ. */
    boolean hasOneBFactor() {
        return atoms.size() > 1 && atoms.stream().allMatch(atom -> atom.bFactor() == alpha.bFactor());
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
        return UserText.printable(alpha.residue() + " " + site().number());
    }
}
