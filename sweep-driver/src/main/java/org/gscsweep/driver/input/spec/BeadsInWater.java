package org.gscsweep.driver.input.spec;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.kernel.model.Water;

/** Gives beads of a known length the Bjerrum and Debye lengths of water, from a temperature and a salt. */
final class BeadsInWater {
    static final List<Parameter> PARAMETERS = List.of(Parameter.TEMPERATURE, Parameter.IONIC_STRENGTH);

    private BeadsInWater() {}

    /** The map itself, or one for each solvent, since two axes here follow from two others. */
    static List<GridMap> mapsOf(Map<Parameter, SpecNode> items, SourceLine place, SpecContext context) {
        if (!items.containsKey(Parameter.BEAD_LENGTH) || PARAMETERS.stream().noneMatch(items::containsKey)) {
            return List.of(new GridMap(items, false, place, context));
        }
        if (items.containsKey(Parameter.BJERRUM) || items.containsKey(Parameter.DEBYE)) {
            throw place.error(
                    "`temperature` and `ionic_strength` set `bjerrum` and `debye`; give the one pair or the other");
        }
        List<GridMap> maps = new ArrayList<>();
        for (double temperature : axis(Parameter.TEMPERATURE, items, context)) {
            for (double salt : axis(Parameter.IONIC_STRENGTH, items, context)) {
                Water water = new Water(temperature, salt);
                Map<Parameter, SpecNode> own = new EnumMap<>(items);
                Map.of(
                                Parameter.TEMPERATURE,
                                temperature,
                                Parameter.IONIC_STRENGTH,
                                salt,
                                Parameter.BJERRUM,
                                water.bjerrumLength(),
                                Parameter.DEBYE,
                                water.debyeLength())
                        .forEach((parameter, value) -> own.put(
                                parameter,
                                new SpecNode.Text(
                                        place, Double.isInfinite(value) ? "unscreened" : NumberText.exact(value))));
                maps.add(new GridMap(own, true, place, context));
            }
        }
        return maps;
    }

    private static double[] axis(Parameter parameter, Map<Parameter, SpecNode> items, SpecContext context) {
        SpecNode given = items.get(parameter);
        return given == null
                ? new double[] {parameter.conditionDefault()}
                : NumericAxis.read(parameter, given, context.notices());
    }
}
