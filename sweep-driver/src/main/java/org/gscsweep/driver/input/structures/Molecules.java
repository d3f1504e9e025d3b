package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/** The protein molecules of a file, without its ligands, and the names by which `chain` chooses among them. */
final class Molecules {
    private static final int MOST_LISTED = 12;

    /** The residues from one {@link Link#END} to the next. Simulations write several under one chain's name. */
    record Molecule(String chain, String segment, List<ObservedResidue> residues) {}

    final ResidueNames names;
    private final boolean isPrediction;
    private final List<Molecule> all = new ArrayList<>();

    Molecules(AtomicModel model) {
        List<ObservedResidue> residues = ObservedResidue.allOf(model);
        Map<String, String> parents = new LinkedHashMap<>(model.parents());
        // A file may name a single parent for a chromophore, which stands for several residues.
        residues.stream()
                .filter(ObservedResidue::isFused)
                .forEach(residue -> parents.remove(residue.alpha().residue()));
        names = new ResidueNames(parents);
        isPrediction = model.origin() == AtomicModel.Origin.PREDICTION || Plddt.isWrittenByResidue(residues);
        residues.stream()
                .collect(Collectors.groupingBy(
                        residue -> residue.site().chain(), LinkedHashMap::new, Collectors.toList()))
                .forEach((chain, own) -> add(
                        chain,
                        withoutLigands(model.box()
                                .map(box -> Unwrapping.whole(own, box))
                                .orElse(own))));
    }

    /** The link after each residue but the last. */
    List<Link> links(List<ObservedResidue> residues) {
        return IntStream.range(1, residues.size())
                .mapToObj(k -> Link.between(residues.get(k - 1), residues.get(k), isPrediction))
                .toList();
    }

    private List<List<ObservedResidue>> cutAt(Predicate<Link> isCut, List<ObservedResidue> residues) {
        List<Link> links = links(residues);
        List<List<ObservedResidue>> runs = new ArrayList<>();
        for (int from = 0, to = 1; to <= residues.size(); to++) {
            if (to == residues.size() || isCut.test(links.get(to - 1))) {
                runs.add(residues.subList(from, to));
                from = to;
            }
        }
        return runs;
    }

    /** A ligand may have an atom named CA, but it is not bonded into a run of amino acids. */
    private List<ObservedResidue> withoutLigands(List<ObservedResidue> residues) {
        boolean hasKnownNames = residues.stream().anyMatch(this::isAminoAcid);
        return cutAt(link -> !link.joins(), residues).stream()
                .filter(run -> run.stream().anyMatch(this::isAminoAcid) || (!hasKnownNames && !isLone(run)))
                .filter(run -> !isLone(run) || !run.get(0).alpha().isHetero())
                .flatMap(List::stream)
                .toList();
    }

    private static boolean isLone(List<ObservedResidue> run) {
        return run.get(0).group() == run.get(run.size() - 1).group();
    }

    private boolean isAminoAcid(ObservedResidue residue) {
        String name = residue.names().get(0);
        return names.letter(name) != ResidueNames.UNKNOWN || ResidueNames.isStandard(name);
    }

    private void add(String chain, List<ObservedResidue> residues) {
        List<List<ObservedResidue>> pieces = cutAt(link -> link == Link.END, residues);
        for (int k = 0; k < pieces.size(); k++) {
            List<ObservedResidue> piece = pieces.get(k);
            // Some programs put a TER at each gap, which can leave one residue of a chain on its own.
            boolean isInside = k > 0
                    && k + 1 < pieces.size()
                    && pieces.get(k + 1).get(0).site().rank()
                            > piece.get(0).site().rank() + 1;
            boolean isFreeAminoAcids = !isInside && links(piece).stream().noneMatch(Link::joins);
            boolean isBoundPeptide =
                    k > 0 && piece.stream().allMatch(residue -> residue.alpha().isHetero());
            if (!isFreeAminoAcids && !isBoundPeptide) {
                all.add(new Molecule(chain, piece.get(0).site().segment(), piece));
            }
        }
    }

    Stream<ObservedResidue> residues() {
        return all.stream().flatMap(molecule -> molecule.residues.stream());
    }

    /**
     * Those with the wanted name, which all have one chain's name. Several are one protein only if a sequence shows
     * that. Throws {@link IllegalArgumentException}.
     */
    List<Molecule> named(Optional<String> wanted) {
        if (all.isEmpty()) {
            throw new IllegalArgumentException("it has no protein: no two residues with an atom named CA are bonded");
        }
        List<Molecule> found = wanted.map(this::answeringTo).orElse(all);
        if (found.isEmpty()) {
            throw new IllegalArgumentException("it has no protein chain " + UserText.quote(wanted.orElseThrow())
                    + ", but only " + list(choices(all)));
        }
        if (!isOneChain(found)) {
            throw new IllegalArgumentException(choiceAmong(found));
        }
        return found;
    }

    String choiceAmong(List<Molecule> molecules) {
        Map<String, Integer> choices = choices(molecules);
        return "it has " + choices.size() + " protein chains, and a point is one: set `chain` to one of "
                + list(choices);
    }

    private List<Molecule> answeringTo(String name) {
        return Stream.<Predicate<Molecule>>of(
                        molecule -> molecule.chain.equals(name),
                        molecule -> molecule.segment.equals(name),
                        molecule -> numbered(molecule).equals(name))
                .map(isMeant -> all.stream().filter(isMeant).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private String numbered(Molecule molecule) {
        return "molecule" + (all.indexOf(molecule) + 1);
    }

    /** The number of residues under each name. A chain's pieces are offered only once that chain has been chosen. */
    private Map<String, Integer> choices(List<Molecule> molecules) {
        boolean isOneChain = isOneChain(molecules);
        Map<String, Integer> choices = new LinkedHashMap<>();
        molecules.forEach(molecule -> choices.merge(
                isOneChain || molecule.chain.isEmpty() ? nameOf(molecule) : molecule.chain,
                molecule.residues.size(),
                Integer::sum));
        return choices;
    }

    private static boolean isOneChain(List<Molecule> molecules) {
        return molecules.stream().map(Molecule::chain).distinct().count() == 1;
    }

    private static String list(Map<String, Integer> choices) {
        return choices.entrySet().stream()
                .limit(MOST_LISTED)
                .map(choice -> UserText.printable(choice.getKey()) + " ("
                        + NumberText.count(choice.getValue(), "residue") + ")")
                .collect(Collectors.joining(", ", "", choices.size() > MOST_LISTED ? " and more" : ""));
    }

    private String nameOf(Molecule molecule) {
        return Stream.of(molecule.chain, molecule.segment)
                .filter(name -> !name.isEmpty() && answeringTo(name).equals(List.of(molecule)))
                .findFirst()
                .orElseGet(() -> numbered(molecule));
    }
}
