package org.gscsweep.driver.points.point;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.kernel.model.ProteinModel;
import org.jspecify.annotations.Nullable;

/** The models that there are. */
public final class Models {
    public static final Model BEADS = new Beads("ℓ");

    // Rows with a `bead_length` count as a model of their own, so that nothing mixes their units with the others'.
    private static final Model BEADS_IN_NANOMETRES = new Beads("nm");
    public static final List<Model> ALL = Stream.concat(
                    Stream.of(BEADS), ProteinModel.ALL.stream().map(Proteins::new))
            .toList();

    /** The parameters that apply only where the model takes them. */
    public static final Set<Parameter> PARAMETERS =
            ALL.stream().flatMap(each -> each.parameters().stream()).collect(Collectors.toUnmodifiableSet());

    private Models() {}

    /** The names of some of them, as in "calvados2 or calvados3". */
    public static String names(Predicate<Model> chosen) {
        return Keywords.alternatives(ALL.stream().filter(chosen).map(Model::name));
    }

    /** That of a row, with the units in which it is stored. */
    public static Model of(Function<Parameter, @Nullable Object> columns) {
        return columns.apply(Parameter.BEAD_LENGTH) == null
                ? named(columns.apply(Parameter.MODEL))
                : BEADS_IN_NANOMETRES;
    }

    /** From its stored name. */
    public static Model named(@Nullable Object name) {
        for (Model each : ALL) {
            if (each.name().equals(name == null ? Parameter.MODEL.fallback() : name)) {
                return each;
            }
        }
        throw new BadInputException("these results have the model " + UserText.quote(String.valueOf(name))
                + ", which this release lacks; use the release that wrote them");
    }
}
