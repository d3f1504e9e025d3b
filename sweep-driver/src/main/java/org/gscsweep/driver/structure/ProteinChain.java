package org.gscsweep.driver.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.format.AtomicModel;
import org.gscsweep.driver.point.BeadPositions;
import org.gscsweep.driver.point.Domains;
import org.gscsweep.driver.point.Limits;

/** One chain of a structure, laid along its whole sequence. Faults are {@link IllegalArgumentException}s. */
final class ProteinChain {
    private static final int MOST_CHAINS_LISTED = 12;

    final String name;
    final String letters;
    final List<ObservedResidue> residues;
    /** Of each residue in the sequence, from 0. */
    final int[] places;
    /** The residues of the file's earlier chains, and of them all. */
    final int residuesBefore;

    final int residuesInFile;

    private final BiConsumer<String, String> remarks;

    /** @param remarks takes a topic, and what to say of it */
    ProteinChain(
            AtomicModel model, Optional<String> wanted, Optional<String> sequence, BiConsumer<String, String> remarks) {
        this.remarks = remarks;
        Map<String, List<ObservedResidue>> chains = ObservedResidue.byChain(model);
        name = chosen(chains, wanted);
        residues = Objects.requireNonNull(chains.get(name));
        residuesBefore = chains.keySet().stream()
                .takeWhile(other -> !other.equals(name))
                .mapToInt(other -> Objects.requireNonNull(chains.get(other)).size())
                .sum();
        residuesInFile = chains.values().stream().mapToInt(List::size).sum();
        ResidueNames names = new ResidueNames(model.parents());
        List<String> listed = model.sequences().getOrDefault(name, List.of()).stream()
                .filter(each -> !ResidueNames.isCap(each))
                .toList();
        List<String> all = listed.isEmpty()
                ? residues.stream().map(residue -> residue.names.get(0)).toList()
                : listed;
        letters = sequence.orElseGet(() -> lettersOf(all, names));
        if (Math.max(letters.length(), residues.size()) > Limits.RESIDUES) {
            throw new IllegalArgumentException(
                    "its chain is longer than the limit of " + NumberText.count(Limits.RESIDUES, "residue"));
        }
        if (sequence.isEmpty() && listed.isEmpty()) {
            requireNoGap();
        }
        places = new SequencePlacement(residues, names, letters).places();
        remarkOn(model);
    }

    private static String chosen(Map<String, List<ObservedResidue>> chains, Optional<String> wanted) {
        if (chains.isEmpty()) {
            throw new IllegalArgumentException("it has no protein: no residue has an atom named CA");
        }
        String list = chains.entrySet().stream()
                .limit(MOST_CHAINS_LISTED)
                .map(chain -> (chain.getKey().isEmpty() ? "one with no name" : UserText.printable(chain.getKey()))
                        + " (" + NumberText.count(chain.getValue().size(), "residue") + ")")
                .collect(Collectors.joining(", ", "", chains.size() > MOST_CHAINS_LISTED ? " and more" : ""));
        if (wanted.isEmpty() && chains.size() > 1) {
            throw new IllegalArgumentException(
                    "it has " + chains.size() + " protein chains, and a point is one: set `chain` to one of " + list);
        }
        if (wanted.isPresent() && !chains.containsKey(wanted.get())) {
            throw new IllegalArgumentException(
                    "it has no protein chain " + UserText.quote(wanted.get()) + ", but only " + list);
        }
        return wanted.orElseGet(() -> chains.keySet().iterator().next());
    }

    private String lettersOf(List<String> all, ResidueNames names) {
        StringBuilder text = new StringBuilder();
        for (String each : all) {
            char letter = names.letter(each);
            if (letter == ResidueNames.UNKNOWN) {
                throw new IllegalArgumentException(
                        "its residue " + UserText.quote(each) + " at position " + (text.length() + 1)
                                + " is no amino acid that the model has; give the whole `sequence`, with a letter of your choice there");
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

    private void requireNoGap() {
        for (int k = 1; k < residues.size(); k++) {
            ObservedResidue before = residues.get(k - 1);
            ObservedResidue after = residues.get(k);
            boolean skips = after.site.rank() - before.site.rank() > 1;
            // A predictor leaves no residue out, but may stretch a bond of which it is unsure.
            boolean isPredictedBond = after.site.rank() - before.site.rank() == 1
                    && before.atomCount() > 1
                    && before.hasOneBFactor()
                    && before.bFactor > 0;
            if (!before.adjoins(after) && !isPredictedBond) {
                throw new IllegalArgumentException("its chain has a gap between " + before + " and " + after
                        + ", and it does not list the residues that are missing; give the whole `sequence`");
            }
            if (skips) {
                remarks.accept(
                        "skip",
                        "its numbers skip from " + before + " to " + after
                                + ", which lie side by side and are taken as bonded");
            }
        }
    }

    private void remarkOn(AtomicModel model) {
        if (model.hasMoreModels()) {
            remarks.accept("models", "only its first model is used");
        }
        if (model.atoms().stream()
                .anyMatch(atom ->
                        !atom.site().chain().equals(name) || atom.membership() == AtomicModel.Membership.OTHER)) {
            remarks.accept(
                    "alone",
                    "its chain " + UserText.quote(name)
                            + " is solved alone, without the file's other chains, ligands and ions");
        }
        if (residues.stream().allMatch(residue -> residue.atomCount() == 1)) {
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
                .filter(k -> places[k] == places[k - 1] + 1
                        && !residues.get(k - 1).adjoins(residues.get(k))
                        && !residues.get(k).hasOneBFactor())
                .findFirst()
                .ifPresent(
                        k -> remarks.accept(
                                "break",
                                residues.get(k - 1) + " and " + residues.get(k)
                                        + " are too far apart for a bond, but the sequence has nothing between them, so they are joined"));
        renumbering().ifPresent(text -> remarks.accept("numbering", text));
    }

    /** Empty if the file's numbers are the positions. */
    Optional<String> renumbering() {
        return IntStream.range(0, places.length)
                .filter(k -> !residues.get(k).site.number().equals(Integer.toString(places[k] + 1)))
                .mapToObj(k ->
                        "`domains` and `mutations` count positions from 1 along the whole sequence, and not as the file does: its "
                                + residues.get(k) + " is position " + (places[k] + 1))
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
            beads[places[k]] = Arrays.stream(domains[places[k]] < 0 ? residue.alphaCarbon : residue.centreOfMass())
                    .map(BeadPositions::rounded)
                    .toArray();
        }
        return beads;
    }
}
