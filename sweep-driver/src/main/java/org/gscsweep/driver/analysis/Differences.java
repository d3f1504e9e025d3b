package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.points.point.Parameter.CHAIN;
import static org.gscsweep.driver.points.point.Parameter.DOMAINS;
import static org.gscsweep.driver.points.point.Parameter.METHOD;
import static org.gscsweep.driver.points.point.Parameter.MODEL;
import static org.gscsweep.driver.points.point.Parameter.MUTATIONS;
import static org.gscsweep.driver.points.point.Parameter.PARTNER;
import static org.gscsweep.driver.points.point.Parameter.PARTNER_NAME;
import static org.gscsweep.driver.points.point.Parameter.REGION;
import static org.gscsweep.driver.points.point.Parameter.SEQUENCE;
import static org.gscsweep.driver.points.point.Parameter.SEQUENCE_NAME;
import static org.gscsweep.driver.points.point.Parameter.STRUCTURE_FILE;
import static org.gscsweep.driver.points.point.Parameter.TOPOLOGY;
import static org.gscsweep.driver.points.point.Parameter.TOPOLOGY_HASH;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for which parameters tell some rows apart. Two sequences differ in {@code n} and {@code chemistry} too, but a reader
 * needs to be told only of the sequence.
 *
 * @param cell the value of a parameter in a row, or anything that is equal where the values are
 */
public record Differences(int rows, Cell cell) {
    public interface Cell {
        @Nullable
        Object at(Parameter parameter, int row);
    }

    /** The parameters from which this one usually follows. */
    public static List<Parameter> causesOf(Parameter parameter) {
        return switch (parameter) {
            case CHEMISTRY -> List.of(MODEL, SEQUENCE, MUTATIONS, REGION, PARTNER, TOPOLOGY_HASH);
            case TIMES, CALIBRATION -> List.of(MODEL, METHOD);
            case STRUCTURE_HASH -> List.of(STRUCTURE_FILE, CHAIN, DOMAINS, SEQUENCE);
            case TOPOLOGY_HASH -> List.of(TOPOLOGY);
            case DOMAINS -> List.of(SEQUENCE);
            case BJERRUM -> List.of(Parameter.TEMPERATURE);
            case DEBYE -> List.of(Parameter.TEMPERATURE, Parameter.IONIC_STRENGTH);
            case N -> List.of(SEQUENCE, MUTATIONS, REGION);
            case SEQUENCE -> List.of(SEQUENCE_NAME, STRUCTURE_FILE);
            case PARTNER_DOMAINS, PARTNER_STRUCTURE_HASH -> List.of(PARTNER, PARTNER_NAME);
            case PARTNER -> List.of(PARTNER_NAME);
            default -> List.of();
        };
    }

    /** Whether two rows differ in the parameter although they agree in each of its causes that the reader is shown. */
    public boolean differIn(Parameter parameter, Predicate<Parameter> isShown) {
        List<Parameter> causes = causesOf(parameter).stream().filter(isShown).toList();
        // That a method has no use for a parameter is no difference.
        boolean nullMeansUnused = parameter.isDerived() || Axes.OF_METHOD.contains(parameter);
        Map<List<Optional<Object>>, Optional<Object>> firstValues = new HashMap<>();
        return IntStream.range(0, rows).anyMatch(row -> {
            Optional<Object> value = Optional.ofNullable(cell.at(parameter, row));
            if (value.isEmpty() && nullMeansUnused) {
                return false;
            }
            List<Optional<Object>> key = causes.stream()
                    .map(cause -> Optional.ofNullable(cell.at(cause, row)))
                    .toList();
            return !firstValues.computeIfAbsent(key, first -> value).equals(value);
        });
    }
}
