package org.gscsweep.driver.input.spec;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gscsweep.driver.input.structures.StructureFiles;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;

/** A value of {@code partner} that names a structure: a file's name, or a map of the keys that the first chain's structure takes. */
record PartnerStructure(SourceLine place, Map<Parameter, SpecNode> keys) {
    private static final List<Parameter> KEYS =
            List.of(Parameter.STRUCTURE_FILE, Parameter.CHAIN, Parameter.DOMAINS, Parameter.PAE_FILE);
    private static final String FASTA = "fasta";

    static Optional<PartnerStructure> in(SpecNode value) {
        if (value instanceof SpecNode.Text text) {
            return Optional.of(new PartnerStructure(value.place(), Map.of(Parameter.STRUCTURE_FILE, value)))
                    .filter(any -> StructureFiles.isNameOfOne(text.text()));
        }
        if (!(value instanceof SpecNode.Entries)) {
            return Optional.empty();
        }
        Map<String, SpecNode> given = value.asMap(
                "`partner`",
                Stream.concat(Stream.of(FASTA), KEYS.stream().map(Parameter::column))
                        .toList(),
                "{fasta: FILE} or {structure_file: FILE, chain: B}");
        Map<Parameter, SpecNode> keys = new EnumMap<>(Parameter.class);
        KEYS.forEach(key -> keys.compute(key, (same, absent) -> given.get(key.column())));
        return given.containsKey(FASTA) ? Optional.empty() : Optional.of(new PartnerStructure(value.place(), keys));
    }

    /** With no file of its own, it is another chain of the first one's. */
    List<StructureAxes.Folded> read(
            Model model, Map<Parameter, SpecNode> ofTheFirst, List<Integer> labelled, StructureAxes structures) {
        ModelRules.requireTaken(Parameter.STRUCTURE_FILE, List.of(model), place);
        Map<Parameter, SpecNode> all = new EnumMap<>(Parameter.class);
        all.compute(Parameter.STRUCTURE_FILE, (key, absent) -> ofTheFirst.get(key));
        all.putAll(keys);
        if (!all.containsKey(Parameter.STRUCTURE_FILE)
                || (!keys.containsKey(Parameter.STRUCTURE_FILE) && !keys.containsKey(Parameter.CHAIN))) {
            throw place.error("this `partner` needs a `structure_file`, or a `chain` of the first protein's file");
        }
        List<StructureAxes.Folded> found = structures.read(all, List.of(), labelled);
        if (!keys.containsKey(Parameter.STRUCTURE_FILE)
                && found.stream()
                                .map(each -> each.structure().columns().get(Parameter.STRUCTURE_FILE))
                                .distinct()
                                .count()
                        > 1) {
            throw place.error(
                    "a `partner` that is only a `chain` needs one `structure_file`; for several, list each pair under `grid`");
        }
        return found;
    }
}
