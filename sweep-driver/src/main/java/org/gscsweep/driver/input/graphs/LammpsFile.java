package org.gscsweep.driver.input.graphs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;

/** The header and sections of a LAMMPS data file or molecule template, with each field checked against the header. */
public final class LammpsFile {
    /** A line of a section, without its comment. */
    record Row(SourceLine place, String text) {
        List<String> words() {
            return List.of(SPACES.split(text, -1));
        }
    }

    record Bond(long first, long second, int line) {}

    private static final Pattern MARK =
            Pattern.compile("(?im)^[ \\t]*((Atoms|Bonds)[ \\t]*(#.*)?|\\d+[ \\t]+atoms\\b.*)$");
    private static final Pattern COUNT = Pattern.compile("(\\d{1,18}) (atoms|bonds|atom types|bond types)");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern ID = Pattern.compile("\\+?\\d{1,18}");
    private static final Set<String> SECTIONS =
            Set.of("atoms", "bonds", "atom type labels", "types", "charges", "molecules");

    private final TextFile file;
    private final Map<String, Long> declared = new HashMap<>();
    private final Map<String, List<Row>> sections = new HashMap<>();
    private final Map<String, String> aliases = new HashMap<>();
    private String atomsComment = "";

    public LammpsFile(TextFile file) {
        this.file = file;
        List<Row> section = null;
        int number = 0;
        for (String whole : (Iterable<String>) file.text().lines()::iterator) {
            number++;
            String[] textAndComment = whole.split("#", 2);
            String line = textAndComment[0].strip();
            if (line.isEmpty()) {
                continue;
            }
            if (section != null
                    && !Character.isLetter(line.charAt(0))
                    && !Character.isLetter(line.charAt(line.length() - 1))) {
                section.add(new Row(file.line(number), line));
                continue;
            }
            String name = SPACES.matcher(line.toLowerCase(Locale.ROOT)).replaceAll(" ");
            Matcher count = COUNT.matcher(name);
            if (count.matches()) {
                declared.put(count.group(2), Long.parseLong(count.group(1)));
                section = null;
            } else if (Character.isLetter(line.charAt(0))) {
                section = SECTIONS.contains(name) ? sections.computeIfAbsent(name, key -> new ArrayList<>()) : null;
                atomsComment = name.equals("atoms") && textAndComment.length == 2 ? textAndComment[1] : atomsComment;
            } else if (section != null) {
                section.add(new Row(file.line(number), line));
            }
        }
        for (Row row : rows("atom type labels")) {
            List<String> words = fields(row, "Atom Type Labels", "type label");
            aliases.put(words.get(0), words.get(1));
            aliases.put(words.get(1), words.get(0));
        }
    }

    public static boolean recognises(TextFile file) {
        return MARK.matcher(file.text()).find();
    }

    /** A template lists its atoms under Types, and has no Atoms. */
    boolean isTemplate() {
        return !sections.containsKey("atoms") && sections.containsKey("types");
    }

    /** By the section's name in lower case. */
    List<Row> rows(String section) {
        return sections.getOrDefault(section, List.of());
    }

    /** What follows the name of the Atoms section. */
    String atomsComment() {
        return atomsComment;
    }

    /** The rows of a section that has one for each of the header's atoms, or bonds. */
    List<Row> complete(String section, String what) {
        int found = rows(section).size();
        if (found == 0 || declared.getOrDefault(what, (long) found) != found) {
            throw file.line(0)
                    .error(
                            "this LAMMPS file has " + NumberText.count(found) + " " + what
                                    + (declared.containsKey(what)
                                            ? " where its header declares " + NumberText.count(declared.get(what))
                                            : "")
                                    + (isTemplate()
                                            ? "; a molecule template needs whole Types and Bonds sections"
                                            : "; it needs whole Atoms and Bonds sections, or Types and Bonds if it is a molecule template"));
        }
        return rows(section);
    }

    List<Bond> bonds() {
        List<Bond> bonds = new ArrayList<>();
        for (Row row : complete("bonds", "bonds")) {
            List<String> words = fields(row, "Bonds", "id type atom atom");
            requireType(words.get(1), "bond types", row);
            bonds.add(new Bond(
                    id(words.get(2), row), id(words.get(3), row), row.place().line()));
        }
        return bonds;
    }

    static List<String> fields(Row row, String section, String form) {
        List<String> words = row.words();
        if (words.size() != form.split(" ", -1).length) {
            throw row.place()
                    .error("a line of " + section + " is `" + form + "`, but this is " + UserText.quote(row.text()));
        }
        return words;
    }

    static boolean isId(String word) {
        return ID.matcher(word).matches();
    }

    static long id(String word, Row row) {
        if (!isId(word)) {
            throw row.place().error("an id must be a whole number, but this is " + UserText.quote(word));
        }
        return Long.parseLong(word);
    }

    /** Whether a word is a label, or a number up to the header's count of these types. */
    boolean isType(String word, String types) {
        if (isId(word)) {
            return Long.parseLong(word) >= 1 && Long.parseLong(word) <= declared.getOrDefault(types, Long.MAX_VALUE);
        }
        // Labels may also be given in the input script.
        boolean listed = types.equals("atom types") && !aliases.isEmpty();
        return listed ? aliases.containsKey(word) : Character.isLetter(word.charAt(0));
    }

    String notAType(String word, String types) {
        return UserText.quote(word) + " is not one of the header's "
                + (declared.containsKey(types) ? NumberText.count(declared.get(types)) + " " : "") + types;
    }

    private void requireType(String word, String types, Row row) {
        if (!isType(word, types)) {
            throw row.place().error(notAType(word, types));
        }
    }

    Molecule.Atom atom(String type, String charge, Row row) {
        requireType(type, "atom types", row);
        return new Molecule.Atom(
                type,
                Optional.ofNullable(aliases.get(type)),
                Numbers.within(new SpecNode.Text(row.place(), charge), "an atom's charge", -1e6, 1e6));
    }
}
