package org.gscsweep.driver.input.spec;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.graphs.Molecule;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.point.Composition;
import org.gscsweep.driver.points.point.Composition.MonomerType;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.kernel.model.Mixing;
import org.gscsweep.kernel.model.Monomer;
import org.jspecify.annotations.Nullable;

/** The keys {@code monomers}, {@code mixing} and {@code pairs}, which give letters and atom types their meaning. */
final class Chemistry {
    private static final String EXAMPLE = "{H: {stickiness: 1, radius: 0.5, charge: 0}, P: {stickiness: 0}}";
    private static final double LARGEST = 1e6;
    private static final Comparator<MonomerType> ORDER =
            Comparator.comparing(MonomerType::name).thenComparingDouble(MonomerType::charge);

    private final Map<String, MonomerType> kinds = new TreeMap<>();
    private final Map<List<String>, Double> pairFactors = new HashMap<>();
    private final Map<List<MonomerType>, Composition.Palette> palettes = new HashMap<>();
    private final LetterCase letterCase;
    private final Notices notices;
    private final Mixing mixing;
    private final @Nullable SourceLine place;

    Chemistry(@Nullable SpecNode monomers, @Nullable SpecNode rule, @Nullable SpecNode pairs, Notices notices) {
        this.notices = notices;
        place = monomers == null ? null : monomers.place();
        List<SpecNode.Entry> defined = monomers == null ? List.of() : monomers.asEntries("`monomers`", EXAMPLE);
        letterCase = new LetterCase(
                defined.stream().map(entry -> entry.key().text().strip()).toList(),
                "; to keep them apart, define both under `monomers`",
                notices);
        defined.forEach(this::define);
        mixing = rule == null
                ? Mixing.GEOMETRIC
                : Choices.of("mixing rule", Mixing.values()).read(rule);
        if (pairs != null) {
            pairs.asEntries("`pairs`", "{H-P: 0.2}").forEach(this::override);
        }
    }

    LetterCase letterCase() {
        return letterCase;
    }

    private String name(String text) {
        return letterCase.standard(text.strip());
    }

    private void define(SpecNode.Entry entry) {
        String name = name(entry.key().text());
        if (!name.matches("[\\w+*'-]{1,20}")) {
            throw entry.key()
                    .place()
                    .error("a monomer's name is a letter, or a LAMMPS atom type, but this is " + UserText.quote(name));
        }
        String what = "monomer `" + name + "`";
        Map<String, SpecNode> given = entry.value().isEmpty()
                ? Map.of()
                : entry.value()
                        .asMap(
                                what,
                                List.of("stickiness", "radius", "charge"),
                                "{stickiness: 1, radius: 0.5, charge: 0}");
        Monomer standard = Monomer.STANDARD;
        MonomerType kind = new MonomerType(
                name,
                property(given, "stickiness", standard.stickiness(), 0),
                property(given, "radius", standard.radius(), 1 / LARGEST),
                property(given, "charge", standard.charge(), -LARGEST));
        if (kinds.put(name, kind) != null) {
            throw entry.key().place().error(what + " is given twice; keep one");
        }
    }

    private static double property(Map<String, SpecNode> given, String key, double fallback, double least) {
        SpecNode item = given.get(key);
        return item == null ? fallback : Numbers.within(item, "`" + key + "`", least, LARGEST);
    }

    private void override(SpecNode.Entry entry) {
        SourceLine where = entry.key().place();
        String text = entry.key().text().replaceAll("[–−]", "-");
        // A LAMMPS label may have a hyphen of its own.
        List<String> names = IntStream.range(0, text.length())
                .filter(at -> text.charAt(at) == '-')
                .mapToObj(at -> pair(name(text.substring(0, at)), name(text.substring(at + 1))))
                .filter(kinds.keySet()::containsAll)
                .findFirst()
                .orElseThrow(() ->
                        where.error("a pair is two of the `monomers` joined by a hyphen, such as H-P, but this is "
                                + UserText.quote(entry.key().text()) + defined()));
        if (pairFactors.put(names, Numbers.within(entry.value(), "a pair's factor", 0, LARGEST)) != null) {
            throw where.error("the pair " + UserText.quote(entry.key().text()) + " is given twice; keep one");
        }
    }

    private static List<String> pair(String first, String second) {
        return first.compareTo(second) <= 0 ? List.of(first, second) : List.of(second, first);
    }

    private String defined() {
        return kinds.isEmpty()
                ? "; define it under `monomers`, such as " + EXAMPLE
                : "; `monomers` defines " + String.join(", ", kinds.keySet());
    }

    Composition compose(Sequence sequence) {
        return compose(monomersOf(sequence), sequence.place());
    }

    Composition compose(Sequence sequence, Sequence partner) {
        return compose(
                        Stream.of(sequence, partner)
                                .flatMap(each -> monomersOf(each).stream())
                                .toList(),
                        sequence.place())
                .splitAt(sequence.letters().length());
    }

    private List<MonomerType> monomersOf(Sequence sequence) {
        List<MonomerType> monomers = new ArrayList<>();
        for (int i = 0; i < sequence.letters().length(); i++) {
            MonomerType kind = kinds.get(sequence.letters().substring(i, i + 1));
            if (kind == null) {
                throw sequence.place()
                        .error("unknown letter `" + sequence.letters().charAt(i) + "` at position " + (i + 1) + " of "
                                + (sequence.name() == null ? "the sequence" : UserText.quote(sequence.name()))
                                + defined());
            }
            monomers.add(kind);
        }
        return monomers;
    }

    /** Null for a plain graph: one with no atom types, or with a single neutral type that the spec does not define. */
    @Nullable
    Composition compose(Molecule molecule) {
        List<Molecule.Atom> atoms = molecule.atoms();
        boolean typed = atoms.stream().anyMatch(atom -> kinds.containsKey(nameOf(atom, molecule.place())));
        boolean charged = atoms.stream().anyMatch(atom -> atom.charge() != 0);
        if (!typed && !charged && atoms.stream().distinct().count() <= 1) {
            return null;
        }
        List<MonomerType> monomers = new ArrayList<>();
        for (Molecule.Atom atom : atoms) {
            String type = nameOf(atom, molecule.place());
            MonomerType kind = typed
                    ? kinds.get(type)
                    : new MonomerType(type, Monomer.STANDARD.stickiness(), Monomer.STANDARD.radius(), 0);
            if (kind == null) {
                throw molecule.place()
                        .error("unknown atom type " + UserText.quote(type)
                                + atom.alias()
                                        .map(alias -> ", also called " + UserText.quote(alias))
                                        .orElse("") + defined());
            }
            if (charged && kind.charge() != 0 && kind.charge() != atom.charge()) {
                throw molecule.place()
                        .error("an atom of type " + type + " has charge " + NumberText.exact(atom.charge())
                                + " here and " + NumberText.exact(kind.charge())
                                + " under `monomers`; give charges in one place");
            }
            monomers.add(charged ? new MonomerType(type, kind.stickiness(), kind.radius(), atom.charge()) : kind);
        }
        return compose(monomers, molecule.place());
    }

    /** Its type's number or label, whichever {@code monomers} defines. */
    private String nameOf(Molecule.Atom atom, SourceLine where) {
        String type = letterCase.used(atom.type(), where);
        Optional<String> alias = atom.alias().filter(other -> kinds.containsKey(name(other)));
        if (alias.isPresent() && kinds.containsKey(type)) {
            throw where.error("`monomers` defines both " + UserText.quote(type) + " and " + UserText.quote(alias.get())
                    + ", which are one atom type here; keep one");
        }
        return alias.map(other -> letterCase.used(other, where)).orElse(type);
    }

    private Composition compose(List<MonomerType> monomers, SourceLine where) {
        List<MonomerType> used = monomers.stream().distinct().sorted(ORDER).toList();
        if (used.size() > Limits.KINDS) {
            throw where.error("there are more than the limit of " + NumberText.count(Limits.KINDS)
                    + " kinds of monomer; round the charges");
        }
        Composition.Palette palette = palettes.computeIfAbsent(used, key -> new Composition.Palette(key, this::factor));
        return new Composition(
                palette,
                IntStream.range(0, monomers.size())
                        .map(i -> Collections.binarySearch(used, monomers.get(i), ORDER))
                        .toArray());
    }

    private double factor(MonomerType first, MonomerType second) {
        return pairFactors.getOrDefault(
                pair(first.name(), second.name()), mixing.mix(first.stickiness(), second.stickiness()));
    }

    void noticeIfUnused() {
        boolean used =
                palettes.keySet().stream().flatMap(List::stream).anyMatch(kind -> kinds.containsKey(kind.name()));
        if (place != null && !used) {
            notices.accept(
                    place + ": `monomers` has no effect, since no point has a `sequence` or atom types that it names");
        }
    }
}
