package org.gscsweep.driver.figures.report;

import java.util.List;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.jspecify.annotations.Nullable;

/** Builds markup in which every piece of text is escaped. */
final class Html {
    private static final int DIGITS = 5;
    private static final int LONGEST_NAME = 40;
    private static final int LONGEST_CELL = 300;

    private final StringBuilder markup = new StringBuilder();

    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    void element(String tag, String text) {
        markup.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
    }

    void folded(String summary, String text) {
        markup.append("<details>");
        element("summary", summary);
        element("pre", text);
        markup.append("</details>\n");
    }

    void table(List<String> columns, Stream<@Nullable Object[]> rows) {
        markup.append("<div class=\"table\"><table><thead><tr>");
        columns.forEach(column -> element("th", column));
        markup.append("</tr></thead><tbody>");
        rows.forEach(row -> {
            markup.append("<tr>");
            for (Object cell : row) {
                String text = cell instanceof Double real
                        ? NumberText.rounded(real, DIGITS)
                        : cell == null ? "" : cell.toString();
                markup.append(
                                cell instanceof Number
                                        ? "<td class=\"number\">"
                                        : text.length() > LONGEST_NAME ? "<td class=\"long\">" : "<td>")
                        .append(escape(UserText.abbreviate(text, LONGEST_CELL)))
                        .append("</td>");
            }
            markup.append("</tr>\n");
        });
        markup.append("</tbody></table></div>\n");
    }

    @Override
    public String toString() {
        return markup.toString();
    }
}
