package org.gscsweep.driver.point;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** The force fields that there are. */
public final class ForceFields {
    public static final ForceField BEADS = new BeadForceField();
    public static final ForceField PROTEINS = new ProteinForceField();
    public static final List<ForceField> ALL = List.of(BEADS, PROTEINS);

    /** The parameters that apply only where the force field takes them. */
    public static final Set<Parameter> PARAMETERS =
            ALL.stream().flatMap(each -> each.parameters().stream()).collect(Collectors.toUnmodifiableSet());

    private ForceFields() {}

    /** From its stored name. */
    public static ForceField named(@Nullable Object name) {
        for (ForceField each : ALL) {
            if (each.name().equals(name == null ? Parameter.MODEL.fallback() : name)) {
                return each;
            }
        }
        throw new BadInputException("these results have the model " + UserText.quote(String.valueOf(name))
                + ", which this release lacks; use the release that wrote them");
    }
}
