package org.gscsweep.driver.input.structures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.structures.AtomicModel.Atom;

/** Finds the row of a PAE matrix that belongs to each residue of a chain. The rows must add up exactly. */
final class PaeRows {
    /** How predictors count. Each way has at least the rows of the one before, so two that add up alike agree. */
    private enum Layout {
        /** As AlphaFold 2 does, which knows only proteins. */
        PROTEINS_ONLY,
        /** As Boltz-2 does: a row for each residue of a polymer, and for each atom of a ligand. */
        LIGANDS_BY_ATOM,
        /** As AlphaFold 3 and Boltz-1 do, where a modified residue also has a row for each atom. */
        MODIFIED_BY_ATOM;

        int rows(List<Atom> group, boolean isProtein) {
            String name = group.get(0).residue();
            if (this == PROTEINS_ONLY) {
                return isProtein ? 1 : 0;
            }
            boolean hasOne = ResidueNames.isNucleotide(name)
                    || (isProtein && (this == LIGANDS_BY_ATOM || ResidueNames.isStandard(name)));
            return hasOne ? 1 : group.size();
        }
    }

    private PaeRows() {}

    /** Throws {@link IllegalArgumentException} if the matrix is not this structure's. */
    static int[] of(ProteinChain chain, AtomicModel model, AlignedErrors errors) {
        Optional<int[]> stated = errors.rowsOf(chain.name);
        Optional<int[]> rows = stated.isPresent()
                ? stated.flatMap(firstRows -> shared(firstRows, chain))
                : counted(chain, model, errors.size())
                        .or(() -> Optional.of(chain.places).filter(places -> errors.size() == chain.letters.length()));
        return rows.orElseThrow(
                () -> new IllegalArgumentException(
                        "it has "
                                + NumberText.count(chain.molecules.residues().count(), "residue") + ", but the PAE in "
                                + errors.file()
                                + " has " + NumberText.count(errors.size(), "row")
                                + ", which do not match its residues and ligands; name the right one with `pae_file`, or give `domains`"));
    }

    /** The residues of a chromophore share the rows of their group. */
    private static Optional<int[]> shared(int[] firstRows, ProteinChain chain) {
        int[] groups = groupsOf(chain).distinct().toArray();
        return groups.length != firstRows.length
                ? Optional.empty()
                : Optional.of(groupsOf(chain)
                        .map(group -> firstRows[Arrays.binarySearch(groups, group)])
                        .toArray());
    }

    private static Optional<int[]> counted(ProteinChain chain, AtomicModel model, int size) {
        List<List<Atom>> groups = model.groups();
        Set<Integer> proteins =
                chain.molecules.residues().map(ObservedResidue::group).collect(Collectors.toSet());
        for (Layout layout : Layout.values()) {
            int[] firstRows = new int[groups.size() + 1];
            for (int group = 0; group < groups.size(); group++) {
                firstRows[group + 1] = firstRows[group] + layout.rows(groups.get(group), proteins.contains(group));
            }
            if (firstRows[groups.size()] == size) {
                return Optional.of(
                        groupsOf(chain).map(group -> firstRows[group]).toArray());
            }
        }
        return Optional.empty();
    }

    private static IntStream groupsOf(ProteinChain chain) {
        return chain.residues.stream().mapToInt(ObservedResidue::group);
    }
}
