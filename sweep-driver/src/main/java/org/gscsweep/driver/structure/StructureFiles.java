package org.gscsweep.driver.structure;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Causes;
import org.gscsweep.driver.common.Location;

/** What structures' files are called, and where predictors put the PAE that goes with one. */
public final class StructureFiles {
    private static final Pattern ENDING = Pattern.compile("(?i)\\.(pdb\\d*|ent|cif|mmcif)(\\.gz)?$");

    /** From the structure's name to the PAE's: the AlphaFold database, ColabFold, AlphaFold 3 twice, and then any. */
    private static final List<Map.Entry<String, String>> PAE_NAMES = List.of(
            Map.entry("-model_(v\\d+)$", "-predicted_aligned_error_$1"),
            Map.entry("_(un)?relaxed_", "_scores_"),
            Map.entry("_model_(\\d+)$", "_full_data_$1"),
            Map.entry("model$", "confidences"),
            Map.entry("$", "_scores"),
            Map.entry("$", "_pae"),
            Map.entry("$", ""));

    private StructureFiles() {}

    /** Without its ending. */
    public static String name(Location file) {
        String name = ENDING.matcher(file.fileName()).replaceFirst("");
        return name.isEmpty() ? file.fileName() : name;
    }

    /** In order of name; empty if it is no folder. */
    public static Optional<List<Location>> in(Location folder) {
        try {
            return folder.entries()
                    .map(names -> names.stream()
                            .filter(name -> ENDING.matcher(name).find() && !name.startsWith("."))
                            .sorted()
                            .map(folder::child)
                            .toList());
        } catch (IOException e) {
            throw new BadInputException(folder + " cannot be read: " + Causes.rootCause(e), e);
        }
    }

    static Optional<Location> paeBeside(Location structure) {
        String name = name(structure);
        return PAE_NAMES.stream()
                .filter(rule -> Pattern.compile(rule.getKey()).matcher(name).find())
                .map(rule -> name.replaceFirst(rule.getKey(), rule.getValue()))
                .flatMap(stem -> Stream.of(stem + ".json", stem + ".json.gz"))
                .map(structure::sibling)
                .filter(Location::exists)
                .findFirst();
    }
}
