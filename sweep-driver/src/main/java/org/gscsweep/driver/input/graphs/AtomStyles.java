package org.gscsweep.driver.input.graphs;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.graphs.LammpsFile.Row;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;

/** Works out the atom style of a LAMMPS data file, which it need not state. */
final class AtomStyles {
    private static final String ADVICE = "name the style, as in topology: {file: FILE, atom_style: hybrid bond charge}";

    // Larger numbers in a column that could be either are molecule ids.
    private static final double LARGEST_LIKELY_CHARGE = 10;

    private final LammpsFile file;
    private final List<Row> atoms;
    private final Notices notices;
    private final int fields;

    private AtomStyles(LammpsFile file, Notices notices) {
        this.file = file;
        this.notices = notices;
        atoms = file.complete("atoms", "atoms");
        fields = atoms.get(0).words().size();
    }

    /** A layout that every atom fits. The style is the user's, if the spec gives one. */
    static AtomLayout of(LammpsFile file, Optional<String> style, Notices notices) {
        AtomStyles styles = new AtomStyles(file, notices);
        return style.map(styles::given).orElseGet(styles::inferred);
    }

    private AtomLayout given(String style) {
        return required(AtomLayout.named(style)
                .orElseThrow(() -> place().error("the fields of the atom style " + UserText.quote(style)
                        + " are not known; " + ADVICE)));
    }

    private AtomLayout inferred() {
        Optional<AtomLayout> stated = AtomLayout.named(file.atomsComment());
        if (stated.isPresent() && stated.get().hasRoomFor(fields)) {
            return required(stated.get());
        }
        boolean hybrid = file.atomsComment().toLowerCase(Locale.ROOT).contains("hybrid");
        Optional<AtomLayout> usual = AtomLayout.USUAL.stream()
                .filter(layout -> !hybrid && layout.hasRoomFor(fields))
                .findFirst();
        if (usual.isPresent() && fits(usual.get())) {
            stated.ifPresent(wrong -> notices.accept(place() + ": the atoms do not have the fields of `" + wrong.style()
                    + "`, and are read as " + usual.get()));
            return usual.get();
        }
        List<AtomLayout> hybrids =
                AtomLayout.HYBRIDS.stream().filter(this::fits).toList();
        if (!hybrids.isEmpty()) {
            return likeliest(hybrids);
        }
        return required(usual.or(() -> stated)
                .orElseThrow(
                        () -> place().error("these atoms' " + fields + " fields fit no known atom style; " + ADVICE)));
    }

    private AtomLayout likeliest(List<AtomLayout> hybrids) {
        List<AtomLayout> likely = preferring(hybrids, layout -> layout.fields().size() < fields);
        likely = preferring(likely, layout -> lines().allMatch(words -> layout.molecule(words) > 0));
        likely = preferring(
                likely, layout -> charges(layout).stream().allMatch(q -> Math.abs(q) <= LARGEST_LIKELY_CHARGE));
        AtomLayout chosen = likely.get(0);
        List<Double> charges = charges(chosen);
        for (AtomLayout other : likely) {
            if (!charges(other).equals(charges)) {
                throw place().error("these atoms may be in style " + chosen + " or " + other
                        + ", whose charges differ; " + ADVICE);
            }
        }
        notices.accept(place() + ": the atoms are read as " + chosen + "; if that is wrong, " + ADVICE);
        return chosen;
    }

    private static List<AtomLayout> preferring(List<AtomLayout> layouts, Predicate<AtomLayout> likely) {
        List<AtomLayout> preferred = layouts.stream().filter(likely).toList();
        return preferred.isEmpty() ? layouts : preferred;
    }

    private List<Double> charges(AtomLayout layout) {
        return lines().map(words ->
                        Numbers.parse(layout.charge(words)).orElseThrow().doubleValue())
                .toList();
    }

    private Stream<List<String>> lines() {
        return atoms.stream().map(Row::words);
    }

    private boolean fits(AtomLayout layout) {
        return lines().allMatch(words -> layout.misfit(words, file).isEmpty());
    }

    private AtomLayout required(AtomLayout layout) {
        for (Row atom : atoms) {
            Optional<String> misfit = layout.misfit(atom.words(), file);
            if (misfit.isPresent()) {
                throw atom.place()
                        .error(misfit.get() + ", in atom style " + layout + "; correct the line, or " + ADVICE);
            }
        }
        return layout;
    }

    private SourceLine place() {
        return atoms.get(0).place();
    }
}
