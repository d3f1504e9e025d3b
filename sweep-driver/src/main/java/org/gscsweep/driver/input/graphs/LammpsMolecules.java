package org.gscsweep.driver.input.graphs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.graphs.LammpsFile.Bond;
import org.gscsweep.driver.input.graphs.LammpsFile.Row;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.TextFile;

/** The molecules of a LAMMPS data file or template. Bonds decide what a molecule is, and its id only names it. */
public final class LammpsMolecules {
    private static final int MOLECULES_LISTED = 8;

    private record Atom(long molecule, Molecule.Atom kind) {}

    private final TextFile file;
    private final Map<Long, Atom> atoms = new HashMap<>();
    private final TreeMap<Long, List<Bond>> molecules = new TreeMap<>();
    private boolean renumbered;

    /** The atom style is the user's, if the spec gives one. */
    public LammpsMolecules(TextFile file, Optional<String> style, Notices notices) {
        this.file = file;
        LammpsFile data = new LammpsFile(file);
        if (data.isTemplate()) {
            readTemplate(data);
        } else {
            readAtoms(data, AtomStyles.of(data, style, notices));
        }
        List<Bond> bonds = data.bonds();
        number(piecesOf(bonds));
        if (renumbered && molecules.size() > 1) {
            notices.accept(file.location() + ": " + renumbering());
        }
        long unbonded = atoms.size() - atomsOf(bonds).count();
        if (unbonded > 0) {
            notices.accept(file.location() + ": left out " + NumberText.count(unbonded, "atom") + " with no bond");
        }
    }

    private void readAtoms(LammpsFile data, AtomLayout layout) {
        for (Row row : data.rows("atoms")) {
            List<String> words = row.words();
            add(
                    words.get(0),
                    new Atom(layout.molecule(words), data.atom(layout.type(words), layout.charge(words), row)),
                    row);
        }
    }

    private void readTemplate(LammpsFile data) {
        Map<String, String> charges = byAtom(data, "Charges", "id q");
        Map<String, String> ids = byAtom(data, "Molecules", "id molecule");
        for (Row row : data.complete("types", "atoms")) {
            List<String> words = LammpsFile.fields(row, "Types", "id type");
            String id = words.get(0);
            if (!charges.isEmpty() && !charges.containsKey(id)) {
                throw row.place().error("this atom is not under Charges");
            }
            add(
                    id,
                    new Atom(
                            LammpsFile.id(ids.getOrDefault(id, "1"), row),
                            data.atom(words.get(1), charges.getOrDefault(id, "0"), row)),
                    row);
        }
    }

    private static Map<String, String> byAtom(LammpsFile data, String section, String form) {
        Map<String, String> values = new HashMap<>();
        for (Row row : data.rows(section.toLowerCase(Locale.ROOT))) {
            List<String> words = LammpsFile.fields(row, section, form);
            values.put(words.get(0), words.get(1));
        }
        return values;
    }

    private void add(String id, Atom atom, Row row) {
        if (atoms.put(LammpsFile.id(id, row), atom) != null) {
            throw row.place().error("atom " + id + " is listed twice");
        }
    }

    /** In order of their lowest atoms. */
    private Collection<List<Bond>> piecesOf(List<Bond> bonds) {
        Pieces pieces = new Pieces();
        for (Bond bond : bonds) {
            for (long id : new long[] {bond.first(), bond.second()}) {
                if (!atoms.containsKey(id)) {
                    throw file.line(bond.line()).error("this bond names atom " + id + ", which is not among the atoms");
                }
            }
            pieces.join(bond.first(), bond.second());
        }
        return bonds.stream()
                .collect(
                        Collectors.groupingBy(bond -> pieces.lowestOf(bond.first()), TreeMap::new, Collectors.toList()))
                .values();
    }

    /** A piece keeps the molecule id that it alone has, throughout. The others take the lowest numbers that are free. */
    private void number(Collection<List<Bond>> pieces) {
        Map<Long, Long> holders = pieces.stream()
                .flatMap(piece -> idsIn(piece).stream())
                .collect(Collectors.groupingBy(id -> id, Collectors.counting()));
        List<List<Bond>> unnamed = new ArrayList<>();
        for (List<Bond> piece : pieces) {
            List<Long> ids = idsIn(piece);
            if (ids.size() == 1 && holders.getOrDefault(ids.get(0), 0L) == 1) {
                molecules.put(ids.get(0), piece);
            } else {
                unnamed.add(piece);
            }
        }
        long next = 1;
        for (List<Bond> piece : unnamed) {
            while (molecules.containsKey(next)) {
                next++;
            }
            molecules.put(next, piece);
        }
        renumbered = !unnamed.isEmpty();
    }

    private List<Long> idsIn(List<Bond> piece) {
        return atomsOf(piece).map(id -> atom(id).molecule()).distinct().toList();
    }

    private static Stream<Long> atomsOf(List<Bond> bonds) {
        return bonds.stream()
                .flatMap(bond -> Stream.of(bond.first(), bond.second()))
                .distinct();
    }

    private Atom atom(long id) {
        return Objects.requireNonNull(atoms.get(id));
    }

    private static String renumbering() {
        return "the molecule ids do not match the bonds, so molecules are taken from the bonds and numbered in order of their first atoms";
    }

    public Molecule only(SourceLine asked) {
        if (molecules.size() > 1) {
            throw asked.error(file.location() + " has " + NumberText.count(molecules.size()) + " molecules (" + list()
                    + "); choose one with topology: {file: FILE, molecule: " + molecules.firstKey() + "}"
                    + (renumbered ? "; " + renumbering() : ""));
        }
        return molecule(molecules.firstEntry().getValue(), file.location().fileName());
    }

    public Molecule chosen(long molecule, SourceLine asked) {
        List<Bond> bonds = molecules.get(molecule);
        if (bonds == null) {
            throw asked.error(file.location() + " has no molecule " + molecule + " with bonds; it has " + list()
                    + (renumbered ? "; " + renumbering() : ""));
        }
        return molecule(bonds, file.location().fileName() + "#" + molecule);
    }

    private String list() {
        return molecules.keySet().stream()
                        .limit(MOLECULES_LISTED)
                        .map(String::valueOf)
                        .collect(Collectors.joining(", "))
                + (molecules.size() > MOLECULES_LISTED ? ", …" : "");
    }

    private Molecule molecule(List<Bond> bonds, String name) {
        BondList list = new BondList(file);
        bonds.forEach(bond -> list.add(bond.first(), bond.second(), bond.line()));
        List<Molecule.Atom> kinds =
                atomsOf(bonds).sorted().map(id -> atom(id).kind()).toList();
        String annotations = kinds.stream().distinct().count() == 1
                ? ""
                : kinds.stream()
                        .map(atom -> atom.type() + " " + NumberText.exact(atom.charge()) + "\n")
                        .collect(Collectors.joining());
        return new Molecule(name, list.graph(annotations), kinds, file.line(0));
    }
}
