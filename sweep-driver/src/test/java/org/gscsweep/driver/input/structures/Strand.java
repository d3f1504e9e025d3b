package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A made-up straight chain along x, with a whole backbone and a Cβ, which tests reshape and write as PDB or mmCIF. */
record Strand(List<Atom> atoms) {
    /** Lengths are in Å. */
    record Atom(
            String record,
            String name,
            String residue,
            String chain,
            int number,
            String segment,
            double bFactor,
            List<Double> place) {
        Atom at(double x, double y, double z) {
            return new Atom(record, name, residue, chain, number, segment, bFactor, List.of(x, y, z));
        }

        Atom moved(double x, double y, double z) {
            return at(place.get(0) + x, place.get(1) + y, place.get(2) + z);
        }

        Atom named(String newName) {
            return new Atom(record, newName, residue, chain, number, segment, bFactor, place);
        }

        Atom of(String newRecord, String newResidue) {
            return new Atom(newRecord, name, newResidue, chain, number, segment, bFactor, place);
        }

        Atom numbered(int newNumber) {
            return new Atom(record, name, residue, chain, newNumber, segment, bFactor, place);
        }

        Atom in(String newChain, String newSegment) {
            return new Atom(record, name, residue, newChain, number, newSegment, bFactor, place);
        }

        Atom withBFactor(double value) {
            return new Atom(record, name, residue, chain, number, segment, value, place);
        }
    }

    static final double RISE = 3.8;

    /** From residues' names, parted by spaces. Each peptide bond is 1.35 Å long. */
    static Strand of(String residues) {
        List<Atom> atoms = new ArrayList<>();
        for (String residue : residues.split(" ", -1)) {
            int number = atoms.size() / 5 + 1;
            Atom alpha = new Atom("ATOM", "CA", residue, "A", number, "", 0, List.of(RISE * number, 1.0, 1.0));
            atoms.addAll(List.of(
                    alpha.named("N").moved(-1.2, -0.8, 0),
                    alpha,
                    alpha.named("C").moved(1.25, -0.8, 0),
                    alpha.named("O").moved(1.25, -2, 0),
                    alpha.named("CB").moved(0, 0.9, -1.2)));
        }
        return new Strand(atoms);
    }

    Strand map(UnaryOperator<Atom> change) {
        return new Strand(atoms.stream().map(change).toList());
    }

    /** Changes the residues with these numbers, both ends included. */
    Strand map(int first, int last, UnaryOperator<Atom> change) {
        return map(atom -> atom.number >= first && atom.number <= last ? change.apply(atom) : atom);
    }

    Strand only(Predicate<Atom> isKept) {
        return new Strand(atoms.stream().filter(isKept).toList());
    }

    Strand residues(int first, int last) {
        return only(atom -> atom.number >= first && atom.number <= last);
    }

    Strand then(Strand next) {
        return new Strand(Stream.concat(atoms.stream(), next.atoms.stream()).toList());
    }

    String pdb() {
        return atoms.stream()
                .map(atom -> String.format(
                        Locale.ROOT,
                        "%-6s    1 %-4s %-4s%1s%4d    %8.3f%8.3f%8.3f  1.00%6.2f      %-4s\n",
                        atom.record,
                        atom.name,
                        atom.residue,
                        atom.chain,
                        atom.number,
                        atom.place.get(0),
                        atom.place.get(1),
                        atom.place.get(2),
                        atom.bFactor,
                        atom.segment))
                .collect(Collectors.joining());
    }

    /** A segment becomes the `label_asym_id`. A HETATM has no `label_seq_id`, as Biopython writes it. */
    String mmcif(String header) {
        return "data_made\n" + header + "\nloop_\n"
                + Stream.of(
                                "group_PDB label_atom_id label_comp_id auth_asym_id label_asym_id auth_seq_id label_seq_id Cartn_x Cartn_y Cartn_z B_iso_or_equiv"
                                        .split(" "))
                        .map(column -> "_atom_site." + column + "\n")
                        .collect(Collectors.joining())
                + atoms.stream()
                        .map(atom -> String.format(
                                Locale.ROOT,
                                "%s %s %s %s %s %d %s %.3f %.3f %.3f %.2f\n",
                                atom.record,
                                atom.name,
                                atom.residue,
                                atom.chain,
                                atom.segment.isEmpty() ? atom.chain : atom.segment,
                                atom.number,
                                atom.record.equals("ATOM") ? Integer.toString(atom.number) : ".",
                                atom.place.get(0),
                                atom.place.get(1),
                                atom.place.get(2),
                                atom.bFactor))
                        .collect(Collectors.joining());
    }
}
