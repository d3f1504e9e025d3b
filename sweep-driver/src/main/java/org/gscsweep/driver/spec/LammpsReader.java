package org.gscsweep.driver.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;

/** The Atoms and Bonds sections of a LAMMPS data file, in the atom styles full, molecular, bond and angle. */
final class LammpsReader {
    private static final Pattern MARK =
            Pattern.compile("(?im)^[ \\t]*((Atoms|Bonds)[ \\t]*(#.*)?|\\d+[ \\t]+atoms\\b.*)$");
    private static final Pattern COUNT = Pattern.compile("(\\d{1,18})\\s+(atoms|bonds)");
    private static final int MOLECULES_LISTED = 8;

    private record Atom(long molecule, Molecule.Atom kind) {}

    private record Bond(long first, long second, int line) {}

    private final TextFile file;
    private final Map<Long, Atom> atoms = new HashMap<>();
    private final List<Bond> bonds = new ArrayList<>();
    private final Map<String, Long> declared = new HashMap<>();
    private String section = "";
    private String style = "";

    LammpsReader(TextFile file) {
        this.file = file;
        int number = 0;
        for (String line : (Iterable<String>) file.text().lines()::iterator) {
            take(line.split("#", 2), ++number);
        }
        requireAsDeclared("atoms", atoms.size());
        requireAsDeclared("bonds", bonds.size());
    }

    static boolean recognises(TextFile file) {
        return MARK.matcher(file.text()).find();
    }

    private void take(String[] textAndComment, int number) {
        String line = textAndComment[0].strip();
        String[] words = line.split("\\s+", -1);
        Matcher count = COUNT.matcher(line.toLowerCase(Locale.ROOT));
        if (line.isEmpty()) {
            return;
        }
        if (Character.isLetter(line.charAt(0))) {
            section = line.toLowerCase(Locale.ROOT);
            if (section.equals("atoms") && textAndComment.length == 2) {
                style = textAndComment[1].strip().toLowerCase(Locale.ROOT).split("[\\s/]", 2)[0];
            }
        } else if (count.matches()) {
            declared.put(count.group(2), Long.parseLong(count.group(1)));
        } else if (section.equals("atoms")) {
            takeAtom(words, file.line(number));
        } else if (section.equals("bonds")) {
            if (words.length != 4) {
                throw file.line(number)
                        .error("a line of Bonds is `id type atom atom`, but this is " + UserText.quote(line));
            }
            bonds.add(new Bond(id(words[2], file.line(number)), id(words[3], file.line(number)), number));
        }
    }

    private void takeAtom(String[] words, SourceLine place) {
        // Three image flags may follow the coordinates.
        boolean full = words.length == 7 || words.length == 10;
        boolean molecular = words.length == 6 || words.length == 9;
        boolean understood = switch (style) {
            case "full" -> full;
            case "molecular", "bond", "angle" -> molecular;
            case "" -> full || molecular;
            default -> false;
        };
        if (!understood) {
            throw place.error(
                    "this atom has " + words.length + " fields"
                            + (style.isEmpty() ? "" : " in style " + UserText.quote(style))
                            + "; use atom style full (id molecule type q x y z), or molecular, bond or angle (id molecule type x y z)");
        }
        double charge = full ? Numbers.within(new SpecNode.Text(place, words[3]), "an atom's charge", -1e6, 1e6) : 0;
        if (atoms.put(id(words[0], place), new Atom(id(words[1], place), new Molecule.Atom(words[2], charge)))
                != null) {
            throw place.error("atom " + words[0] + " is listed twice");
        }
    }

    private static long id(String word, SourceLine place) {
        if (!word.matches("\\d{1,18}")) {
            throw place.error("an id must be a whole number, but this is " + UserText.quote(word));
        }
        return Long.parseLong(word);
    }

    private void requireAsDeclared(String what, int found) {
        if (found == 0 || declared.getOrDefault(what, (long) found) != found) {
            throw file.line(0)
                    .error("this LAMMPS data file has " + NumberText.count(found) + " " + what
                            + (declared.containsKey(what)
                                    ? " where its header declares " + NumberText.count(declared.get(what))
                                    : "")
                            + "; it needs whole Atoms and Bonds sections");
        }
    }

    /** The only molecule that has bonds; solvent and ions, which have none, do not count. */
    Molecule only(SourceLine asked) {
        SortedSet<Long> bonded = bondedMolecules();
        if (bonded.size() > 1) {
            throw asked.error(file.location() + " has " + bonded.size() + " molecules (" + list(bonded)
                    + "); choose one with topology: {file: FILE, molecule: " + bonded.first() + "}");
        }
        return molecule(bonded.first(), file.location().fileName());
    }

    Molecule chosen(long molecule, SourceLine asked) {
        if (!bondedMolecules().contains(molecule)) {
            throw asked.error(file.location() + " has no molecule " + molecule + " with bonds; it has "
                    + list(bondedMolecules()));
        }
        return molecule(molecule, file.location().fileName() + "#" + molecule);
    }

    private static String list(SortedSet<Long> ids) {
        return ids.stream().limit(MOLECULES_LISTED).map(String::valueOf).collect(Collectors.joining(", "))
                + (ids.size() > MOLECULES_LISTED ? ", …" : "");
    }

    private SortedSet<Long> bondedMolecules() {
        return bonds.stream()
                .map(bond -> atom(bond.first(), bond).molecule())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private Atom atom(long id, Bond bond) {
        Atom atom = atoms.get(id);
        if (atom == null) {
            throw file.line(bond.line()).error("this bond names atom " + id + ", which is not under Atoms");
        }
        return atom;
    }

    private Molecule molecule(long molecule, String name) {
        TreeMap<Long, Molecule.Atom> members = new TreeMap<>();
        atoms.forEach((id, atom) -> {
            if (atom.molecule() == molecule) {
                members.put(id, atom.kind());
            }
        });
        BondList list = new BondList(file);
        list.addMonomers(members.keySet());
        for (Bond bond : bonds) {
            boolean first = atom(bond.first(), bond).molecule() == molecule;
            if (first != (atom(bond.second(), bond).molecule() == molecule)) {
                throw file.line(bond.line())
                        .error("this bond joins molecule " + molecule + " to another; give them one molecule id");
            }
            if (first) {
                list.add(bond.first(), bond.second(), bond.line());
            }
        }
        List<Molecule.Atom> kinds = List.copyOf(members.values());
        String annotations = kinds.stream().distinct().count() == 1
                ? ""
                : kinds.stream()
                        .map(atom -> atom.type() + " " + NumberText.exact(atom.charge()) + "\n")
                        .collect(Collectors.joining());
        return new Molecule(name, list.graph(annotations), kinds, file.line(0));
    }
}
