package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.structures.Molecules.Molecule;
import org.gscsweep.driver.points.point.BeadPositions;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Limits;

/** One chain of a structure, laid along its whole sequence. Faults are {@link IllegalArgumentException}s. */
final class ProteinChain {
    /** All those of the file. */
    final Molecules molecules;

    final String name;
    final String letters;
    final List<ObservedResidue> residues;
    /** Of each residue in the sequence, from 0. */
    final int[] places;

    private final List<Link> links;
    private final BiConsumer<String, String> remarks;

    /** @param remarks takes a topic, and what to say of it */
    ProteinChain(
            AtomicModel model, Optional<String> wanted, Optional<String> sequence, BiConsumer<String, String> remarks) {
        this.remarks = remarks;
        molecules = new Molecules(model);
        List<Molecule> pieces = molecules.named(wanted);
        name = pieces.get(0).chain();
        residues = pieces.stream().flatMap(piece -> piece.residues().stream()).toList();
        List<String> listed = listedSequence(model);
        boolean knowsSequence = sequence.isPresent() || !listed.isEmpty();
        links = molecules.links(residues).stream()
                .map(link -> link == Link.NEAR_MISS && !knowsSequence ? Link.GAP : link)
                .toList();
        letters = sequence.orElseGet(() -> lettersOf(
                listed.isEmpty()
                        ? residues.stream()
                                .map(residue -> residue.names().get(0))
                                .toList()
                        : listed,
                molecules.names));
        if (letters.length() > Limits.RESIDUES && (pieces.size() == 1 || letters.length() > residues.size())) {
            throw new IllegalArgumentException(
                    "its chain is longer than the limit of " + NumberText.count(Limits.RESIDUES, "residue"));
        }
        places = pieces.size() == 1 ? placement() : placementOfPieces(pieces, sequence.isPresent());
        remarkOn(model, wanted.orElse(name));
    }

    /** The names that the file lists for the chain, if any. */
    private List<String> listedSequence(AtomicModel model) {
        List<String> listed = model.sequences().getOrDefault(name, List.of()).stream()
                .filter(each -> !ResidueNames.isCap(each))
                .flatMap(each -> ResidueNames.parts(each).stream())
                .toList();
        long inChain = molecules
                .residues()
                .filter(residue -> residue.site().chain().equals(name))
                .count();
        // A list that is long enough for all the molecules under one name is not the sequence of one of them.
        return residues.size() < inChain && listed.size() >= inChain ? List.of() : listed;
    }

    private int[] placement() {
        return new SequencePlacement(residues, links, molecules.names, letters).places();
    }

    /** Programs also end a molecule at each gap. Pieces are one chain only if the sequence has residues between them. */
    private int[] placementOfPieces(List<Molecule> pieces, boolean isSequenceGiven) {
        String choice = molecules.choiceAmong(pieces)
                + ". If they are pieces of one chain, give its whole `sequence`, with the residues between them";
        boolean restarts = IntStream.range(0, links.size())
                .anyMatch(k -> links.get(k) == Link.END
                        && residues.get(k + 1).site().rank()
                                < residues.get(k).site().rank());
        if (residues.size() >= letters.length() || (restarts && !isSequenceGiven)) {
            throw new IllegalArgumentException(choice);
        }
        try {
            remarks.accept(
                    "pieces",
                    "its " + pieces.size()
                            + " separate pieces are read as one chain, since the sequence connects them");
            return placement();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(choice, e);
        }
    }

    private String lettersOf(List<String> all, ResidueNames names) {
        StringBuilder text = new StringBuilder();
        for (String each : all) {
            char letter = names.letter(each);
            if (letter == ResidueNames.UNKNOWN) {
                throw new IllegalArgumentException(
                        "its residue " + UserText.quote(each) + " at position " + (text.length() + 1)
                                + " is no amino acid that the model has; give the whole `sequence`, with a letter of your choice there, or three for a chromophore");
            }
            if (names.isModified(each)) {
                remarks.accept(
                        "modified",
                        "the modified residue " + UserText.quote(each) + " is read as plain " + letter
                                + ", with that residue's charge");
            }
            text.append(letter);
        }
        return text.toString();
    }

    private void remarkOn(AtomicModel model, String chosen) {
        if (model.hasMoreModels()) {
            remarks.accept("models", "only its first model is used");
        }
        remarkOnWhatIsLeftOut(model, chosen);
        residues.stream()
                .filter(ObservedResidue::isFused)
                .findFirst()
                .ifPresent(residue -> remarks.accept(
                        "chromophore",
                        "the chromophore " + residue + " is read as the plain residues that it was made from"));
        if (residues.stream().allMatch(residue -> residue.atoms().size() == 1)) {
            remarks.accept(
                    "alpha",
                    "it has only Cα atoms, so a domain's beads lie on those and not on the residues' centres; that makes it a few per cent too small");
        }
        if (residues.size() < letters.length()) {
            boolean[] isPlaced = new boolean[letters.length()];
            Arrays.stream(places).forEach(place -> isPlaced[place] = true);
            remarks.accept(
                    "missing",
                    "it has no atoms for " + ranges(place -> !isPlaced[place]) + " of its " + letters.length()
                            + " residues, so those are disordered");
        }
        IntStream.range(1, places.length)
                .filter(k -> places[k] == places[k - 1] + 1 && links.get(k - 1) != Link.BOND)
                .findFirst()
                .ifPresent(k -> remarks.accept("doubtful bond", doubt(residues.get(k - 1), residues.get(k))));
    }

    private static String doubt(ObservedResidue before, ObservedResidue after) {
        return before + " and " + after + " are taken as bonded, although "
                + (!Link.areBonded(before, after)
                        ? "that bond is stretched; if residues are missing there, give the whole `sequence`"
                        : after.site().rank() - before.site().rank() > 1
                                ? "its numbers skip there, since they lie a bond apart"
                                : "the file ends a chain or a segment there, since they lie a bond apart");
    }

    private void remarkOnWhatIsLeftOut(AtomicModel model, String chosen) {
        Set<Integer> own = residues.stream().map(ObservedResidue::group).collect(Collectors.toSet());
        List<List<AtomicModel.Atom>> groups = model.groups();
        for (int group = 0; group < groups.size(); group++) {
            String residue = groups.get(group).get(0).residue();
            if (ResidueNames.isCap(residue) && (own.contains(group - 1) || own.contains(group + 1))) {
                remarks.accept(
                        "cap",
                        "the cap " + UserText.quote(residue) + " is left out; `termini` makes a capped end neutral");
            } else if (!own.contains(group)) {
                remarks.accept(
                        "alone",
                        "its chain " + (chosen.isEmpty() ? "" : UserText.quote(chosen) + " ")
                                + "is read alone, without the file's other chains, ligands and ions");
            }
        }
    }

    /** Empty if the file's numbers are the positions. It says where these positions of labels, from 1, fall. */
    Optional<String> renumbering(List<Integer> labels) {
        String labelled = IntStream.range(0, places.length)
                .filter(k -> labels.contains(places[k] + 1))
                .mapToObj(k -> "the label at " + (places[k] + 1) + " is on its " + residues.get(k))
                .collect(Collectors.joining(", and "));
        return IntStream.range(0, places.length)
                .filter(k -> !residues.get(k).isFused()
                        && !residues.get(k).site().number().equals(Integer.toString(places[k] + 1)))
                .mapToObj(k -> "`domains`, `mutations`, `region` and `labels` count positions from 1 along the whole"
                        + " sequence, and not as the file does: its " + residues.get(k) + " is position "
                        + (places[k] + 1) + (labelled.isEmpty() ? "" : "; so " + UserText.abbreviate(labelled, 200)))
                .findFirst();
    }

    private String ranges(IntPredicate chosen) {
        List<String> ranges = new ArrayList<>();
        for (int from = 0, to = 0; from < letters.length(); from = ++to) {
            while (to < letters.length() && chosen.test(to)) {
                to++;
            }
            if (to > from) {
                ranges.add(new Domains.Piece(from + 1, to).toString());
            }
        }
        return UserText.abbreviate(String.join(", ", ranges), 120);
    }

    /** Those of a domain are at the residues' centres of mass, and the rest at Cα. A missing residue has none. */
    double[][] beads(int[] domains) {
        double[][] beads = new double[letters.length()][0];
        for (int k = 0; k < places.length; k++) {
            ObservedResidue residue = residues.get(k);
            beads[places[k]] = Arrays.stream(
                            domains[places[k]] < 0 ? residue.alpha().position() : centreOf(residue))
                    .map(BeadPositions::rounded)
                    .toArray();
        }
        return beads;
    }

    private static double[] centreOf(ObservedResidue residue) {
        residue.strayAtom().ifPresent(atom -> {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "the atom %s of %s lies %.1f nm from its Cα. If a periodic box has split the residue, make it"
                            + " whole, or keep the box in the file; if the atom's place is unknown, remove it",
                    UserText.printable(atom.name()),
                    residue,
                    atom.distanceTo(residue.alpha())));
        });
        return residue.centreOfMass();
    }
}
