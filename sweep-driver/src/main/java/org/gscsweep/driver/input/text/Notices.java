package org.gscsweep.driver.input.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.gscsweep.driver.common.NumberText;

/** What the user should know about how a valid spec was understood. */
public final class Notices implements Consumer<String> {
    private static final int MOST = 10;

    private final Map<String, String> byTopic = new LinkedHashMap<>();
    private final Map<String, SourceLine> lastPlaces = new HashMap<>();
    private final Map<String, Integer> others = new HashMap<>();

    @Override
    public void accept(String notice) {
        if (byTopic.size() < MOST) {
            once(notice, notice);
        }
    }

    /** Keeps the first notice on a topic, and says at how many other places the like holds. */
    public void counted(String topic, SourceLine place, String notice) {
        once(topic, place + ": " + notice);
        SourceLine last = lastPlaces.put(topic, place);
        if (last != null && !last.equals(place)) {
            others.merge(topic, 1, Integer::sum);
        }
    }

    /** Keeps only the first notice on a topic. */
    public void once(String topic, String notice) {
        byTopic.putIfAbsent(topic, notice);
    }

    public List<String> all() {
        return byTopic.entrySet().stream()
                .map(notice -> notice.getValue()
                        + (others.containsKey(notice.getKey())
                                ? " (and the like in " + NumberText.count(others.get(notice.getKey()), "more place")
                                        + ")"
                                : ""))
                .toList();
    }
}
