package org.gscsweep.driver.input.structures;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.driver.points.point.Limits;

/** Finds the PAE that goes with a structure. Every name keeps the model's number, so another model's is never taken. */
final class PaeFiles {
    /** From the structure's name to the PAE's. */
    private static final List<Map.Entry<String, String>> NAMES = List.of(
            // The AlphaFold database.
            Map.entry("-model_(v\\d+)$", "-predicted_aligned_error_$1"),
            // ColabFold.
            Map.entry("(.*)_(un)?relaxed_", "$1_scores_"),
            // The AlphaFold server, and AlphaFold 3 run locally.
            Map.entry("_model_(\\d+)$", "_full_data_$1"),
            Map.entry("model$", "confidences"),
            // AlphaFold 2 run locally, and Boltz.
            Map.entry("^((un)?relaxed_)?", "pae_"),
            Map.entry("$", "_scores"),
            Map.entry("$", "_pae"),
            Map.entry("$", ""));

    private static final Pattern RANKED = Pattern.compile("ranked_(\\d{1,6})");

    private PaeFiles() {}

    static AlignedErrors named(Location file) {
        return AlignedErrors.read(file)
                .orElseThrow(
                        () -> new BadInputException(
                                file + ": there is no square matrix in it, on its own or under `pae` or"
                                        + " `predicted_aligned_error`; name the file that holds the PAE, or leave out `pae_file`"));
    }

    /** A file with the right name that holds no PAE is passed over. */
    static Optional<AlignedErrors> beside(Location structure) {
        String name = StructureFiles.name(structure);
        Stream<String> stems = NAMES.stream()
                .filter(rule -> Pattern.compile(rule.getKey()).matcher(name).find())
                .map(rule -> name.replaceFirst(rule.getKey(), rule.getValue()));
        return Stream.concat(rankedModel(structure).map(model -> "pae_" + model).stream(), stems)
                .flatMap(stem -> Stream.of(stem + ".json", stem + ".json.gz", stem + ".npz"))
                .map(structure::sibling)
                .filter(Location::exists)
                .flatMap(file -> AlignedErrors.read(file).stream())
                .findFirst();
    }

    private static Optional<String> rankedModel(Location structure) {
        Matcher ranked = RANKED.matcher(StructureFiles.name(structure));
        Location ranking = structure.sibling("ranking_debug.json");
        return ranked.matches() && ranking.exists()
                ? ModelRanking.modelAt(Integer.parseInt(ranked.group(1)), TextFile.read(ranking, Limits.SPEC_BYTES))
                : Optional.empty();
    }
}
