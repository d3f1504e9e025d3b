package org.gscsweep.driver.input.spec;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.common.compact.LazyList;
import org.gscsweep.driver.input.graphs.EdgeListReader;
import org.gscsweep.driver.input.graphs.LammpsFile;
import org.gscsweep.driver.input.graphs.LammpsMolecules;
import org.gscsweep.driver.input.graphs.Molecule;
import org.gscsweep.driver.input.sequences.FastaReader;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Parameter;

/** The files that a spec names, each read once. Their content travels in the points, so executors need no file. */
final class NamedFiles {
    private static final String MOLECULE_EXAMPLE = "{file: melt.data, molecule: 2}";

    private final Location spec;
    private final Notices notices;
    private final Map<String, List<Sequence>> fastas = new HashMap<>();
    private final Map<String, Molecule> molecules = new HashMap<>();
    private final Set<Location> located = new LinkedHashSet<>();

    NamedFiles(Location spec, Notices notices) {
        this.spec = spec;
        this.notices = notices;
    }

    /** A path typed on the command line is relative to where it was typed. */
    Location locate(SpecNode name, String what) {
        String path = name.asText(what);
        Location file = name.place().line() == 0 ? Location.of(path) : spec.sibling(path);
        located.add(file);
        return file;
    }

    /** Every file and folder that has been named so far. */
    List<Location> located() {
        return List.copyOf(located);
    }

    TextFile read(SpecNode name, String what) {
        Location file = locate(name, what);
        try {
            return TextFile.read(file, Limits.DATA_FILE_BYTES);
        } catch (BadInputException e) {
            throw new BadInputException(name.place() + ": " + e.getMessage(), e);
        }
    }

    List<Sequence> sequences(SpecNode item) {
        if (!(item instanceof SpecNode.Entries)) {
            return Sequence.typed(item);
        }
        SpecNode files =
                item.asMap("`sequence`", List.of("fasta"), "{fasta: FILE}").get("fasta");
        if (files == null || files.asList().isEmpty()) {
            throw item.place().error("`sequence` needs letters, or a file as in {fasta: FILE}");
        }
        return LazyList.joined(files.asList().stream()
                .map(file -> once(fastas, file, "`fasta`", FastaReader::read))
                .toList());
    }

    List<Molecule> molecules(SpecNode item) {
        Map<String, SpecNode> keys = item instanceof SpecNode.Entries
                ? item.asMap("`topology`", List.of("file", "molecule", "atom_style"), MOLECULE_EXAMPLE)
                : Map.of("file", item);
        SpecNode name = keys.get("file");
        SpecNode chosen = keys.get("molecule");
        if (name == null) {
            throw item.place().error("`topology` needs a `file`, such as " + MOLECULE_EXAMPLE);
        }
        Optional<String> style = Optional.ofNullable(keys.get("atom_style")).map(given -> given.asText("`atom_style`"));
        List<String> inside = item instanceof SpecNode.Entries ? List.of() : filesIn(name);
        if (!inside.isEmpty()) {
            return inside.stream()
                    .flatMap(file -> molecules(new SpecNode.Text(name.place(), file)).stream())
                    .toList();
        }
        if (chosen == null && style.isEmpty()) {
            return List.of(once(
                    molecules,
                    name,
                    "`topology`",
                    file -> LammpsFile.recognises(file)
                            ? new LammpsMolecules(file, style, notices).only(name.place())
                            : EdgeListReader.read(file, notices)));
        }
        LammpsMolecules data = new LammpsMolecules(read(name, "`file`"), style, notices);
        if (chosen == null) {
            return List.of(data.only(name.place()));
        }
        double[] ids = new NumericAxis(
                        "molecule", ValueType.INTEGER, new Parameter.Bounds(0, Integer.MAX_VALUE), notices)
                .read(chosen);
        return Arrays.stream(ids)
                .mapToObj(id -> data.chosen((long) id, chosen.place()))
                .toList();
    }

    /** In order of name; none if it is no folder. */
    private List<String> filesIn(SpecNode folder) {
        try {
            return locate(folder, "`topology`").entries().stream()
                    .flatMap(List::stream)
                    .filter(name -> !name.startsWith("."))
                    .sorted()
                    .map(name -> folder.asText("`topology`").replaceFirst("/*$", "/") + name)
                    .toList();
        } catch (IOException e) {
            throw folder.place().error("the folder cannot be listed: " + Causes.rootCause(e));
        }
    }

    private <T> T once(Map<String, T> known, SpecNode name, String what, Function<TextFile, T> parse) {
        return known.computeIfAbsent(name.asText(what), path -> parse.apply(read(name, what)));
    }
}
