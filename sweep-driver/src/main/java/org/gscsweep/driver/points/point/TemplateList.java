package org.gscsweep.driver.points.point;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gscsweep.driver.common.compact.HashIndex;
import org.gscsweep.driver.common.compact.IntColumn;
import org.gscsweep.driver.common.compact.TextPool;
import org.jspecify.annotations.Nullable;

/** Templates in columns. A proteome's differ only in a few texts and a number, and share all the rest. */
final class TemplateList {
    static final int ABSENT = -1;
    private static final List<Parameter> TEXTS =
            List.of(Parameter.SEQUENCE, Parameter.SEQUENCE_NAME, Parameter.MUTATIONS);

    private record TextColumn(TextPool texts, IntColumn numbers) {}

    private final Map<Parameter, TextColumn> columns = new EnumMap<>(Parameter.class);
    private final IntColumn orders = new IntColumn();
    private final List<@Nullable Composition> compositions = new ArrayList<>();
    private final List<PointTemplate> rests = new ArrayList<>();
    private final Map<List<@Nullable Object>, PointTemplate> distinctRests = new HashMap<>();
    private final HashIndex<PointTemplate> firstOfEqual = new HashIndex<>(this::get);

    TemplateList() {
        TEXTS.forEach(parameter -> columns.put(parameter, new TextColumn(new TextPool(), new IntColumn())));
    }

    int size() {
        return rests.size();
    }

    /** How many mean different things. */
    int distinct() {
        return firstOfEqual.size();
    }

    /** Of the first that means the same; negative if none does. */
    int indexOf(PointTemplate template) {
        return firstOfEqual.find(template);
    }

    /** Returns its index. */
    int add(PointTemplate template) {
        int index = size();
        boolean isFirst = indexOf(template) < 0;
        columns.forEach((parameter, column) ->
                column.numbers.add(template.value(parameter) instanceof String text ? column.texts.add(text) : ABSENT));
        orders.add(template.value(Parameter.SEQUENCE_ORDER) instanceof Integer order ? order : ABSENT);
        compositions.add(template.composition());
        if (template.value(Parameter.SEQUENCE) == null) {
            rests.add(template);
        } else {
            PointTemplate rest = template.with(
                    parameter -> parameter == Parameter.SEQUENCE_ORDER || columns.containsKey(parameter)
                            ? null
                            : template.value(parameter),
                    null);
            rests.add(distinctRests.computeIfAbsent(rest.values(), values -> rest));
        }
        if (isFirst) {
            firstOfEqual.add(template, index);
        }
        return index;
    }

    PointTemplate get(int index) {
        return number(Parameter.SEQUENCE, index) == ABSENT
                ? rests.get(index)
                : rests.get(index).with(parameter -> value(parameter, index), compositions.get(index));
    }

    @Nullable
    Object value(Parameter parameter, int index) {
        if (parameter == Parameter.SEQUENCE_ORDER) {
            return orders.get(index) == ABSENT ? null : orders.get(index);
        }
        if (!columns.containsKey(parameter)) {
            return rests.get(index).value(parameter);
        }
        int number = number(parameter, index);
        return number == ABSENT ? null : texts(parameter).get(number);
    }

    /** All the sequences, or all their names. */
    TextPool texts(Parameter parameter) {
        return Objects.requireNonNull(columns.get(parameter)).texts;
    }

    /** Which of the {@link #texts} a template has, or {@link #ABSENT}. */
    int number(Parameter parameter, int index) {
        return Objects.requireNonNull(columns.get(parameter)).numbers.get(index);
    }
}
