package org.gscsweep.driver.input.spec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.gscsweep.driver.common.ValueType;
import org.gscsweep.driver.common.compact.LazyList;
import org.gscsweep.driver.input.structures.DomainList;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.model.Termini;
import org.gscsweep.kernel.model.Titration;

/** The values of a parameter that decides the polymer or its method, as a spec writes them. */
final class TemplateAxis {
    static final Choices<Architecture> ARCHITECTURES =
            Choices.of("architecture", Architecture.values()).withSynonyms(Map.of("linear", Architecture.OPEN));
    private static final Choices<Method> METHODS = Choices.of("method", Methods.ALL, Method::name);
    private static final Choices<Search> SEARCHES = Choices.of("search", Search.values());
    private static final Choices<Termini> TERMINI = Choices.of("termini", Termini.values());
    private static final Choices<Titration> TITRATIONS = Choices.of("titration", Titration.values());

    private TemplateAxis() {}

    static List<?> read(Parameter parameter, SpecNode item, SpecContext context) {
        if (parameter.type() == ValueType.REAL) {
            return Arrays.stream(NumericAxis.read(parameter, item, context.notices()))
                    .boxed()
                    .toList();
        }
        if (parameter.type() == ValueType.INTEGER) {
            return Arrays.stream(NumericAxis.read(parameter, item, context.notices()))
                    .mapToObj(value -> (int) value)
                    .toList();
        }
        List<SpecNode> leaves = parameter == Parameter.REGION || parameter == Parameter.LABELS
                ? withPairsJoined(item)
                : item.flattened();
        if (leaves.isEmpty()) {
            throw item.place().error("`" + parameter.column() + "` has no values; give at least one");
        }
        List<List<?>> parts = new ArrayList<>();
        leaves.forEach(leaf -> parts.add(textValues(parameter, leaf, context)));
        return LazyList.joined(parts);
    }

    /** Python and YAML write two positions as [5, 63]. */
    private static List<SpecNode> withPairsJoined(SpecNode item) {
        if (DomainList.isOne(item) && item.flattened().size() == 2) {
            return List.of(new SpecNode.Text(
                    item.place(),
                    item.flattened().stream()
                            .map(end -> end.asText("a position"))
                            .collect(Collectors.joining("-"))));
        }
        return item instanceof SpecNode.Items
                ? item.asList().stream()
                        .flatMap(inner -> withPairsJoined(inner).stream())
                        .toList()
                : List.of(item);
    }

    private static List<?> textValues(Parameter parameter, SpecNode leaf, SpecContext context) {
        return switch (parameter) {
            case ARCHITECTURE -> List.of(ARCHITECTURES.readName(leaf));
            case METHOD -> List.of(METHODS.readName(leaf));
            case SEARCH -> List.of(SEARCHES.readName(leaf));
            case MODEL -> List.of(ModelRules.MODELS.readName(leaf));
            case TERMINI -> List.of(TERMINI.readName(leaf));
            case TITRATION -> List.of(TITRATIONS.readName(leaf));
            case REGION ->
                List.of(orElse(leaf, "all", text -> Domains.Piece.parse(text).toString()));
            case LABELS ->
                List.of(orElse(leaf, "none", text -> LabelledPair.parse(text).toString()));
            case PARTNER ->
                leaf instanceof SpecNode.Text text && text.text().strip().matches("[Ss]elf|[Nn]one")
                        ? List.of(orElse(leaf, "none", word -> PointTemplate.SELF))
                        : PartnerStructure.in(leaf)
                                .<List<?>>map(List::of)
                                .orElseGet(() -> context.files().sequences(leaf));
            case MUTATIONS -> ProteinRules.readMutations(leaf);
            case SEQUENCE_NAME -> List.of(leaf.asText("`sequence_name`"));
            case SEQUENCE -> context.files().sequences(leaf);
            case TOPOLOGY -> context.files().molecules(leaf);
            default -> throw new IllegalArgumentException(parameter.column());
        };
    }

    private static Object orElse(SpecNode leaf, String wordForAbsent, UnaryOperator<String> standard) {
        String text = leaf.asText("the parameter");
        return text.equalsIgnoreCase(wordForAbsent)
                ? TemplateRules.Absent.VALUE
                : ProteinRules.checked(leaf.place(), "", () -> standard.apply(text));
    }
}
