package org.gscsweep.driver.input.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;

/** Which parameters and methods go with which model, and what to say of those that do not. */
final class ModelRules {
    static final Choices<Model> MODELS = Choices.of("model", Models.ALL, Model::name)
            .withSynonyms(Models.ALL.stream()
                    .collect(Collectors.toMap(model -> model.name().replaceFirst("\\d", "_$0"), Function.identity())));

    private static final Map<Parameter, String> INSTEAD = Map.of(
            Parameter.U0, "use `stickiness_scale` or `temperature`",
            Parameter.DEBYE, "use `ionic_strength`",
            Parameter.BJERRUM, "it follows from `temperature`",
            Parameter.CHARGE, "charges follow from `sequence`, `ph` and `termini`",
            Parameter.TEMPERATURE, "use `u0`, which is in kT; with a `bead_length` it sets `bjerrum`",
            Parameter.STICKINESS_SCALE, "use `u0`",
            Parameter.IONIC_STRENGTH, "use `debye`, or give a `bead_length`",
            Parameter.PH, "use `charge` or `monomers`",
            Parameter.TERMINI, "give the ends letters of their own in `sequence`",
            Parameter.MUTATIONS, "write each variant as a `sequence`");

    private ModelRules() {}

    /** Throws if none of a map's models can have a parameter. */
    static void requireTaken(Parameter parameter, List<Model> models, SourceLine place) {
        if (models.stream().noneMatch(model -> takes(model, parameter))) {
            Predicate<Model> owner = model -> takes(model, parameter);
            throw place.error("`" + parameter.column() + "` is for `model: " + Models.names(owner)
                    + "`, and these points have `model: " + models.get(0).name() + "`; "
                    + INSTEAD.getOrDefault(
                            parameter,
                            StructureAxes.PARAMETERS.contains(parameter)
                                    ? "only that was fitted with folded domains, so use it"
                                    : "that has nothing in its place, so leave it out")
                    + (models.get(0).isProtein() ? "" : ", or set such a `model` for a protein"));
        }
    }

    /** Those worth offering for these models. A protein's sequence sets its shape. */
    static List<String> parameterNames(List<Model> models) {
        Predicate<Parameter> isOfShape = parameter -> parameter == Parameter.ARCHITECTURE
                || Arrays.stream(Architecture.values())
                        .anyMatch(each -> each.parameters().contains(parameter));
        return Arrays.stream(Parameter.values())
                .filter(Parameter::isSettable)
                .filter(parameter -> models.stream()
                        .anyMatch(
                                model -> takes(model, parameter) && !(model.isProtein() && isOfShape.test(parameter))))
                .map(Parameter::column)
                .toList();
    }

    static boolean takes(Model model, Parameter parameter) {
        return Methods.PARAMETERS.contains(parameter)
                ? Methods.ALL.stream()
                        .anyMatch(method ->
                                method.solves(model) && method.parameters().contains(parameter))
                : !Models.PARAMETERS.contains(parameter) || model.parameters().contains(parameter);
    }

    static void requireDefined(Method method, Model model, SourceLine place) {
        if (!method.solves(model)) {
            throw place.error("`method: " + method.name() + "` is not defined for `model: " + model.name() + "`; use "
                    + Methods.names(other -> other.solves(model)));
        }
    }
}
