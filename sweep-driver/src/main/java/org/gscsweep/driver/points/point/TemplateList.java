package org.gscsweep.driver.points.point;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenCustomHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHash;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gscsweep.driver.common.compact.TextPool;
import org.jspecify.annotations.Nullable;

/** Templates in columns. A proteome's differ only in a few texts and a number, and share all the rest. */
final class TemplateList {
    static final int ABSENT = -1;

    // A key is an index plus 1, since the map keeps 0 for its empty slots.
    private static final int EMPTY_KEY = 0;
    private static final int KEY_OF_THE_SOUGHT = -1;
    private static final List<Parameter> TEXTS = List.of(
            Parameter.SEQUENCE,
            Parameter.SEQUENCE_NAME,
            Parameter.MUTATIONS,
            Parameter.PARTNER,
            Parameter.PARTNER_NAME);

    private record TextColumn(TextPool texts, IntList numbers) {}

    private final Map<Parameter, TextColumn> columns = new EnumMap<>(Parameter.class);
    private final IntList orders = new IntArrayList();
    private final List<@Nullable Composition> compositions = new ArrayList<>();
    private final List<PointTemplate> rests = new ArrayList<>();
    private final Map<List<@Nullable Object>, PointTemplate> distinctRests = new HashMap<>();
    // It maps an index to the first with an equal template. Holding indices, and no templates, is what keeps a proteome
    // small.
    private final Int2IntMap firstOfEqual = new Int2IntOpenCustomHashMap(new IntHash.Strategy() {
        @Override
        public int hashCode(int key) {
            return key == EMPTY_KEY ? 0 : withKey(key).hashCode();
        }

        @Override
        public boolean equals(int one, int other) {
            return one == other
                    || (one != EMPTY_KEY && other != EMPTY_KEY && withKey(one).equals(withKey(other)));
        }
    });
    private @Nullable PointTemplate sought;

    TemplateList() {
        TEXTS.forEach(parameter -> columns.put(parameter, new TextColumn(new TextPool(), new IntArrayList())));
    }

    int size() {
        return rests.size();
    }

    /** How many mean different things. */
    int distinct() {
        return firstOfEqual.size();
    }

    /** Of the first that means the same; negative if none does. */
    synchronized int indexOf(PointTemplate template) {
        sought = template;
        return firstOfEqual.getOrDefault(KEY_OF_THE_SOUGHT, ABSENT);
    }

    private PointTemplate withKey(int key) {
        return key == KEY_OF_THE_SOUGHT ? Objects.requireNonNull(sought) : get(key - 1);
    }

    /** Returns its index. */
    int add(PointTemplate template) {
        int index = size();

        columns.forEach((parameter, column) ->
                column.numbers.add(template.value(parameter) instanceof String text ? column.texts.add(text) : ABSENT));
        orders.add(template.value(Parameter.SEQUENCE_ORDER) instanceof Integer order ? order.intValue() : ABSENT);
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
        firstOfEqual.putIfAbsent(index + 1, index);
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
            return orders.getInt(index) == ABSENT ? null : orders.getInt(index);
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
        return Objects.requireNonNull(columns.get(parameter)).numbers.getInt(index);
    }
}
