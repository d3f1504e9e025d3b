package org.gscsweep.driver.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What the user should know about how a valid spec was understood. */
public final class Notices implements Consumer<String> {
    private static final int MOST = 10;

    private final Map<String, String> byTopic = new LinkedHashMap<>();

    @Override
    public void accept(String notice) {
        if (byTopic.size() < MOST) {
            once(notice, notice);
        }
    }

    /** Keeps only the first notice on a topic. */
    public void once(String topic, String notice) {
        byTopic.putIfAbsent(topic, notice);
    }

    public List<String> all() {
        return List.copyOf(byTopic.values());
    }
}
