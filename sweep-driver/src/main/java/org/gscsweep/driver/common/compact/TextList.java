package org.gscsweep.driver.common.compact;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing list of texts, held as their bytes. A String would take some 45 bytes more for each. */
public final class TextList {
    private static final int TEXTS_IN_A_PAGE = 64;

    private final List<byte[]> pages = new ArrayList<>();
    private final IntColumn ends = new IntColumn();

    public int size() {
        return ends.size();
    }

    /** Returns its position. */
    public int add(String text) {
        int position = size();
        if (position % TEXTS_IN_A_PAGE == 0) {
            pages.add(new byte[0]);
        }
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        byte[] page = pages.get(pages.size() - 1);
        int start = start(position);
        int end = Math.addExact(start, bytes.length);
        if ((position + 1) % TEXTS_IN_A_PAGE == 0) {
            page = Arrays.copyOf(page, end);
        } else if (end > page.length) {
            page = Arrays.copyOf(page, Math.max(end, 2 * page.length));
        }
        System.arraycopy(bytes, 0, page, start, bytes.length);
        pages.set(pages.size() - 1, page);
        ends.add(end);
        return position;
    }

    public String get(int position) {
        int start = start(position);
        return new String(
                pages.get(position / TEXTS_IN_A_PAGE), start, ends.get(position) - start, StandardCharsets.UTF_8);
    }

    private int start(int position) {
        return position % TEXTS_IN_A_PAGE == 0 ? 0 : ends.get(position - 1);
    }
}
