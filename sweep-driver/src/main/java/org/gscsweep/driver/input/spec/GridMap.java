package org.gscsweep.driver.input.spec;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.compact.LazyList;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Composition;
import org.gscsweep.driver.points.point.ConditionProduct;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Grid;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.kernel.MonteCarlo;
import org.gscsweep.kernel.model.Macromolecule;
import org.jspecify.annotations.Nullable;

/** One map of axes. It expands the template parameters that each architecture takes, and keeps the rest as a product. */
final class GridMap {
    private static final Set<Parameter> FOR_ANY_ARCHITECTURE = EnumSet.of(
            Parameter.SEQUENCE,
            Parameter.METHOD,
            Parameter.SEARCH,
            Parameter.TERMINI,
            Parameter.MUTATIONS,
            Parameter.REGION,
            Parameter.TITRATION,
            Parameter.LABELS,
            Parameter.PARTNER,
            Parameter.BEAD_MASS,
            Parameter.MOLAR_MASS);
    private static final double[] NOT_APPLICABLE = {Double.NaN};

    private record Axis(Parameter parameter, List<?> values) {
        /** Mutations are expanded last, since a scan depends on the sequence and the region. */
        int turn() {
            return parameter == Parameter.MUTATIONS ? 1 : 0;
        }
    }

    private final Map<Parameter, SpecNode> items;
    private final SourceLine place;
    private final SpecContext context;
    private final Notices notices;
    private final Map<Parameter, List<?>> given;
    private final Map<Parameter, double[]> conditionAxes = new EnumMap<>(Parameter.class);
    private final Map<Set<Parameter>, ConditionProduct> products = new HashMap<>();
    private final Set<Parameter> used = EnumSet.noneOf(Parameter.class);
    private final boolean isInWater;
    private boolean hasChargedKinds;

    /** @param isInWater whether its beads keep a temperature and a salt, from which {@link BeadsInWater} has set their electrostatics */
    GridMap(Map<Parameter, SpecNode> items, boolean isInWater, SourceLine place, SpecContext context) {
        this.isInWater = isInWater;
        this.items = items;
        this.place = place;
        this.context = context;
        notices = context.notices();
        Map<Parameter, List<?>> templateAxes = new EnumMap<>(Parameter.class);
        items.forEach((parameter, item) -> {
            if (parameter.isCondition()) {
                conditionAxes.put(parameter, NumericAxis.read(parameter, item, notices));
            } else if (!StructureAxes.PARAMETERS.contains(parameter)) {
                templateAxes.put(parameter, TemplateAxis.read(parameter, item, context));
            }
        });
        for (Parameter parameter : List.of(
                Parameter.MODEL, Parameter.SEARCH, Parameter.TERMINI, Parameter.MUTATIONS, Parameter.TITRATION)) {
            templateAxes.computeIfAbsent(
                    parameter,
                    absent -> TemplateAxis.read(
                            absent, new SpecNode.Text(place, String.valueOf(absent.fallback())), context));
        }
        given = Collections.unmodifiableMap(templateAxes);
    }

    void addTo(Grid.Builder grid) {
        List<Model> models = values(Parameter.MODEL).stream().map(Models::named).toList();
        items.keySet().stream()
                .filter(parameter -> !isInWater || !BeadsInWater.PARAMETERS.contains(parameter))
                .forEach(parameter -> ModelRules.requireTaken(parameter, models, placeOf(parameter)));
        for (Parameter parameter : items.keySet()) {
            if (StructureAxes.PARAMETERS.contains(parameter) && !items.containsKey(Parameter.STRUCTURE_FILE)) {
                throw placeOf(parameter)
                        .error("`" + parameter.column()
                                + "` needs a `structure_file`, which gives the domains their shape");
            }
        }
        List<Sequence> sequences = namedSequences();

        used.add(Parameter.MODEL);
        for (Model model : models) {
            conditionAxes.forEach(
                    (condition, axis) -> UsualUnits.requirePlausible(model, condition, axis, placeOf(condition)));
            addTo(grid, model, axesUnder(model, sequences));
        }
        noticeWhatHasNoEffect();
    }

    /** The axes with a model's own defaults, and with the sequences as that model reads them. */
    private Map<Parameter, List<?>> axesUnder(Model model, List<Sequence> sequences) {
        Map<Parameter, List<?>> axes = new EnumMap<>(given);

        if (model.isProtein()) {
            axes.putIfAbsent(Parameter.ARCHITECTURE, List.of(Keywords.lowerCase(Architecture.OPEN)));
        }
        Function<Sequence, String> lettersOf = model.isProtein()
                ? context.proteins()::lettersOf
                : written -> context.chemistry().letterCase().letters(written.spelledOut(), written.place());
        List<Sequence> read = DistinctSequences.of(sequences, lettersOf, notices);
        axes.computeIfPresent(Parameter.PARTNER, (key, partners) -> distinctPartners(model, partners, lettersOf));
        axes.remove(Parameter.SEQUENCE);
        if (items.containsKey(Parameter.STRUCTURE_FILE) && ModelRules.takes(model, Parameter.STRUCTURE_FILE)) {
            axes.put(Parameter.SEQUENCE, structures(read));
        } else if (!read.isEmpty()) {
            axes.put(Parameter.SEQUENCE, read);
        }
        return axes;
    }

    /** A partner is a sequence, a structure, or the word {@code self}. */
    private List<?> distinctPartners(Model model, List<?> partners, Function<Sequence, String> lettersOf) {
        List<Sequence> others = partners.stream()
                .filter(Sequence.class::isInstance)
                .map(Sequence.class::cast)
                .toList();
        return Stream.concat(
                        partners.stream()
                                .filter(each -> !(each instanceof Sequence))
                                .flatMap(each -> each instanceof PartnerStructure structure
                                        ? structure.read(model, items, labelled(true), context.structures()).stream()
                                        : Stream.of(each)),
                        DistinctSequences.of(others, lettersOf, notices).stream())
                .toList();
    }

    private List<Integer> labelled(boolean onThePartner) {
        boolean mayBeEither = values(Parameter.PARTNER).contains(PointTemplate.SELF);
        return values(Parameter.LABELS).stream()
                .filter(String.class::isInstance)
                .map(text -> LabelledPair.parse(text.toString()))
                .flatMap(pair -> Stream.concat(
                        pair.positions(onThePartner), mayBeEither ? pair.positions(!onThePartner) : Stream.empty()))
                .distinct()
                .toList();
    }

    private List<Sequence> namedSequences() {
        List<?> written = values(Parameter.SEQUENCE);
        List<Sequence> sequences = new LazyList<>(written.size(), k -> (Sequence) written.get(k));
        List<?> names = values(Parameter.SEQUENCE_NAME);
        if (names.isEmpty() || sequences.isEmpty()) {
            return sequences;
        }
        return List.of(sequences.get(0).named(onlyName(sequences.size())));
    }

    private String onlyName(int sequences) {
        List<?> names = values(Parameter.SEQUENCE_NAME);
        if (names.size() > 1 || sequences > 1) {
            throw placeOf(Parameter.SEQUENCE_NAME)
                    .error("`sequence_name` names one sequence; for several, use a FASTA file or a point list");
        }
        used.add(Parameter.SEQUENCE_NAME);
        return names.get(0).toString();
    }

    private List<StructureAxes.Folded> structures(List<Sequence> sequences) {
        used.addAll(StructureAxes.PARAMETERS);
        List<StructureAxes.Folded> all = context.structures().read(items, sequences, labelled(false));
        if (values(Parameter.SEQUENCE_NAME).isEmpty()) {
            return all;
        }
        String name = onlyName((int)
                all.stream().map(each -> each.sequence().letters()).distinct().count());
        return all.stream()
                .map(each -> new StructureAxes.Folded(each.sequence().named(name), each.structure()))
                .toList();
    }

    private void addTo(Grid.Builder grid, Model model, Map<Parameter, List<?>> values) {
        List<?> architectures = values.getOrDefault(Parameter.ARCHITECTURE, List.of());
        if (architectures.isEmpty()) {
            throw place.error("`architecture` is missing: add one of "
                    + String.join(", ", TemplateAxis.ARCHITECTURES.names()) + "; or for a protein, `model: calvados2`");
        }
        used.add(Parameter.ARCHITECTURE);
        for (Object name : architectures) {
            Architecture architecture = Architecture.named(name.toString());
            List<Axis> axes = values.entrySet().stream()
                    .filter(axis ->
                            ModelRules.takes(model, axis.getKey()) && suits(axis.getKey(), architecture, values))
                    .map(axis -> new Axis(axis.getKey(), axis.getValue()))
                    .sorted(Comparator.comparingInt(Axis::turn))
                    .toList();
            axes.forEach(axis -> used.add(axis.parameter));
            double templates =
                    axes.stream().mapToDouble(axis -> axis.values.size()).reduce(1, (a, b) -> a * b);
            if (templates > Limits.TEMPLATES) {
                throw place.error("this makes more than the limit of " + NumberText.count(Limits.TEMPLATES)
                        + " different polymers; use coarser axes");
            }
            Map<Parameter, Object> chosen =
                    new EnumMap<>(Map.of(Parameter.ARCHITECTURE, name, Parameter.MODEL, model.name()));
            expand(architecture, axes, chosen, grid);
        }
    }

    private static boolean suits(Parameter axis, Architecture architecture, Map<Parameter, List<?>> values) {
        Set<Parameter> taken = architecture.parameters();
        // Beside other architectures, n is theirs and arm_length is the stars'.
        boolean yieldsToArms = axis == Parameter.N
                && architecture == Architecture.STAR
                && values.containsKey(Parameter.ARM_LENGTH)
                && values.getOrDefault(Parameter.ARCHITECTURE, List.of()).size() > 1;
        return FOR_ANY_ARCHITECTURE.contains(axis) || (taken.contains(axis) && !yieldsToArms);
    }

    private List<?> values(Parameter axis) {
        return given.getOrDefault(axis, List.of());
    }

    private void expand(Architecture architecture, List<Axis> axes, Map<Parameter, Object> chosen, Grid.Builder grid) {
        if (axes.isEmpty()) {
            if (!items.containsKey(Parameter.METHOD)) {
                boolean hasPartner = !TemplateRules.Absent.VALUE.equals(
                        chosen.getOrDefault(Parameter.PARTNER, TemplateRules.Absent.VALUE));
                chosen.put(
                        Parameter.METHOD,
                        (hasPartner || isPulled()
                                        ? Methods.AUTO
                                        : Methods.defaultFor(Models.named(chosen.get(Parameter.MODEL))))
                                .name());
            }
            PointTemplate template = TemplateRules.resolve(architecture, chosen, this::placeOf, context);
            Composition composition = template.composition();
            hasChargedKinds |= composition != null && composition.isCharged();
            if (isPulled() && (template.hasPartner() || !Methods.of(template).samplesConformations())) {
                throw placeOf(Parameter.FORCE).error("a `force` needs `method: auto` or `mc`, and takes no `partner`");
            }
            requireFiniteVirial(template);
            grid.add(template, productFor(template));
            return;
        }
        Axis axis = axes.get(0);
        List<?> values = axis.parameter != Parameter.MUTATIONS
                ? axis.values
                : mutantsOf(
                        chosen.get(Parameter.SEQUENCE),
                        Models.named(chosen.get(Parameter.MODEL)),
                        chosen.get(Parameter.REGION) instanceof String region
                                ? Construct.region(region)
                                : Optional.empty());
        for (Object value : values) {
            chosen.put(axis.parameter, value);
            expand(architecture, axes.subList(1, axes.size()), chosen, grid);
        }
    }

    private boolean isPulled() {
        return Arrays.stream(axis(Parameter.FORCE)).anyMatch(force -> force > 0);
    }

    private List<String> mutantsOf(@Nullable Object sequence, Model model, Optional<Domains.Piece> region) {
        if (sequence instanceof StructureAxes.Folded folded) {
            // A file that could not be read has one row, which says why.
            return folded.sequence().letters().isEmpty()
                    ? List.of(String.valueOf(Parameter.MUTATIONS.fallback()))
                    : mutantsOf(folded.sequence(), model, region);
        }
        if (!(sequence instanceof Sequence wildType)) {
            throw place.error("a protein needs a `sequence`: its letters, or {fasta: FILE}"
                    + (ModelRules.takes(model, Parameter.STRUCTURE_FILE) ? "; or a `structure_file`" : ""));
        }
        return values(Parameter.MUTATIONS).stream()
                .flatMap(choice ->
                        context
                                .proteins()
                                .mutantsOf(model, wildType, region, (ProteinRules.MutationChoice) choice)
                                .stream())
                .toList();
    }

    /** Where {@code auto} can only sample, its accuracy means nothing but a precision, so either may be given. */
    private ConditionProduct productFor(PointTemplate template) {
        Set<Parameter> applicable = Methods.conditionsOf(template);
        if (isInWater) {
            applicable.addAll(BeadsInWater.PARAMETERS);
        }
        Set<Parameter> read = EnumSet.copyOf(applicable);
        if (items.containsKey(Parameter.PRECISION)
                && !items.containsKey(Parameter.ACCURACY)
                && (Methods.leavesAutoNoChoice(template) || (isPulled() && applicable.contains(Parameter.ACCURACY)))) {
            read.add(Parameter.PRECISION);
        }
        if (template.hasPartner()) {
            read.add(Parameter.PARTNER);
        }
        used.addAll(read);
        return products.computeIfAbsent(
                read,
                key -> ConditionProduct.of(condition -> !applicable.contains(condition)
                        ? NOT_APPLICABLE
                        : condition == Parameter.ACCURACY && key.contains(Parameter.PRECISION)
                                ? Arrays.stream(axis(Parameter.PRECISION))
                                        .map(Methods::accuracyFor)
                                        .distinct()
                                        .toArray()
                                : condition == Parameter.ACCURACY && !items.containsKey(condition)
                                        ? new double[] {Methods.usualAccuracy(template)}
                                        : axis(condition)));
    }

    /** Only without salt can it diverge, so one corner of the grid tells. */
    private void requireFiniteVirial(PointTemplate template) {
        if (template.partnerMonomers() > 0 && Methods.fault(template).isEmpty()) {
            Set<Parameter> applicable = Methods.conditionsOf(template);
            Point worst = Point.of(
                    template,
                    applicable::contains,
                    condition -> !applicable.contains(condition)
                            ? null
                            : condition == Parameter.IONIC_STRENGTH
                                    ? axis(condition)[0]
                                    : Arrays.stream(axis(condition))
                                            .boxed()
                                            .max(Comparator.comparingDouble(Math::abs))
                                            .orElseThrow());
            if (worst.number(Parameter.IONIC_STRENGTH) == 0 || Double.isInfinite(worst.number(Parameter.DEBYE))) {
                Macromolecule first = worst.polymer();
                ProteinRules.checked(placeOf(Parameter.PARTNER), "", () -> {
                    MonteCarlo.requirePair(first, worst.partner(first).orElseThrow());
                    return first;
                });
            }
        }
    }

    private double[] axis(Parameter condition) {
        double[] values = conditionAxes.get(condition);
        return values != null ? values : new double[] {condition.conditionDefault()};
    }

    private void noticeWhatHasNoEffect() {
        boolean charged = Arrays.stream(axis(Parameter.CHARGE)).anyMatch(q -> q != 0);
        if (charged && !used.contains(Parameter.CHARGE)) {
            throw placeOf(Parameter.CHARGE)
                    .error(
                            "`charge` is for homopolymers; these monomers take theirs from `monomers` or the LAMMPS file");
        }
        for (Parameter parameter : items.keySet()) {
            if (!used.contains(parameter)) {
                notices.once(
                        parameter.column(),
                        placeOf(parameter) + ": `" + parameter.column()
                                + "` applies to none of these points and is ignored"
                                + (parameter == Parameter.PRECISION && used.contains(Parameter.ACCURACY)
                                        ? "; `auto` samples to half of `accuracy`"
                                        : ""));
            }
        }
        if (!items.containsKey(Parameter.BJERRUM) && (charged || hasChargedKinds)) {
            notices.once("no bjerrum", placeOf(Parameter.CHARGE) + ": charges have no effect until `bjerrum` is set");
        }
    }

    private SourceLine placeOf(Parameter parameter) {
        SpecNode item = items.get(parameter);
        return item == null ? place : item.place();
    }
}
