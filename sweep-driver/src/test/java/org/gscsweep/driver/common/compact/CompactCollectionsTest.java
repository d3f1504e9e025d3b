package org.gscsweep.driver.common.compact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each is held to the JDK's collection that it stands for. */
class CompactCollectionsTest {
    @Test
    void aColumnKeepsItsValuesWhereverTheEqualStepsEnd() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            int first = random.nextInt();
            int step = trial % 3 == 0 ? random.nextInt() : random.nextInt(-1, 2);
            IntColumn column = new IntColumn();
            List<Integer> expected = new ArrayList<>();
            for (int k = 0; k < 40; k++) {
                expected.add(random.nextInt(40) == 0 ? random.nextInt() : first + step * k);
                column.add(expected.get(k));
                if (random.nextInt(40) == 0) {
                    int changed = random.nextInt(k + 1);
                    expected.set(changed, trial);
                    column.set(changed, trial);
                }
                assertThat(new LazyList<>(column.size(), column::get)).isEqualTo(expected);
            }
            assertThatThrownBy(() -> column.get(40)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void aPoolNumbersEachTextOnce(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        // The first two have the same hash code, and so have all texts of equally many of them.
        List<String> pieces = List.of("Aa", "BB", "α", "🧬", "G".repeat(500));
        TextPool pool = new TextPool();
        Map<String, Integer> expected = new LinkedHashMap<>();
        for (int k = 0; k < 5000; k++) {
            StringBuilder built = new StringBuilder();
            random.ints(random.nextInt(7), 0, pieces.size()).forEach(piece -> built.append(pieces.get(piece)));
            String text = built.toString();
            assertThat(pool.find(text)).isEqualTo(expected.getOrDefault(text, -1));
            expected.putIfAbsent(text, expected.size());
            assertThat(pool.add(text)).isEqualTo(expected.get(text));
        }
        assertThat(new LazyList<>(pool.size(), pool::get)).isEqualTo(List.copyOf(expected.keySet()));
    }

    @Test
    void anIndexMayPassOverPositions() {
        HashIndex<String> index = new HashIndex<>(position -> "text " + position);
        List<Integer> added = List.of(0, 7, 8, 1000, 70_000);
        added.forEach(position -> index.add("text " + position, position));

        assertThat(added).allMatch(position -> index.find("text " + position) == position);
        assertThat(index.find("text 9")).isNegative();
        assertThat(index.size()).isEqualTo(added.size());
    }

    @Test
    void joinedListsPassOverEmptyOnes() {
        List<List<Integer>> parts = List.of(List.of(), List.of(1, 2), List.of(), List.of(), List.of(3), List.of());

        assertThat(LazyList.joined(parts)).containsExactly(1, 2, 3);
    }
}
