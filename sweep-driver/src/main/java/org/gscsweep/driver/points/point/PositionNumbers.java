package org.gscsweep.driver.points.point;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.NumberText;

/** The numbers that databases and papers print beside a sequence, as against those that count a repeat. */
final class PositionNumbers {
    private static final Pattern APART = Pattern.compile("(?<!\\S)\\d{1,9}(?!\\S)");
    private static final Pattern ATTACHED = Pattern.compile("\\d{1,9}");
    private static final Pattern RULER = Pattern.compile("(?<!\\S)\\d+\\s+\\d+(?!\\S)");

    private static final Pattern WORDS_AND_NUMBERS = Pattern.compile("[A-Za-z\\d\\s]+");
    private static final int SHORTEST_BLOCK = 10;

    private PositionNumbers() {}

    /** @param residues gives a letter for each residue of a piece of the text */
    static String dropped(
            String text, UnaryOperator<String> residues, boolean hasRepeats, ProteinText.Remarks remarks) {
        boolean areApart = APART.matcher(text).find();
        Pattern numbers = areApart ? APART : ATTACHED;
        if (!areApart && !WORDS_AND_NUMBERS.matcher(text).matches()) {
            return text;
        }
        List<MatchResult> found = numbers.matcher(text).results().toList();
        if (found.isEmpty()
                || (areApart && hasRepeats && found.stream().allMatch(number -> countsARepeat(text, number)))) {
            return text;
        }
        IntSummaryStatistics ahead = new IntSummaryStatistics();
        int reached = 0;
        int from = 0;
        for (MatchResult number : found) {
            reached += residues.apply(text.substring(from, number.start())).length();
            ahead.accept(Integer.parseInt(number.group()) - reached);
            from = number.end();
        }
        // A number may stand after its residue or before it, and a domain's need not start from 1.
        boolean agree = ahead.getMin() >= 0 && ahead.getMax() - ahead.getMin() <= 1;
        if (areApart) {
            if (!RULER.matcher(text).find()
                    && !(agree
                            && (found.size() > 1
                                    || ahead.getMax() <= 1
                                    || found.get(0).start() == 0))) {
                throw new IllegalArgumentException("the numbers in the sequence, such as "
                        + found.get(found.size() - 1).group() + " after "
                        + NumberText.count(reached, "residue")
                        + ", are not its positions; is a line missing? Leave them out"
                        + (hasRepeats ? ", or write a repeat with no space, as in G10" : ""));
            }
        } else if (!agree || ahead.getMax() > 1 || reached < SHORTEST_BLOCK) {
            return text;
        } else if (found.size() == 1 && hasRepeats) {
            throw new IllegalArgumentException("the " + found.get(0).group()
                    + " in the sequence may be a position or a repeat; leave a position out,"
                    + " or put brackets round what is repeated");
        }
        remarks.accept("positions", "the numbers in the sequence are taken for positions, and left out");
        return numbers.matcher(text).replaceAll(" ").strip();
    }

    /** It follows a bracket, or a letter that stands alone. */
    private static boolean countsARepeat(String text, MatchResult number) {
        int last = number.start() - 1;
        while (last >= 0 && Character.isWhitespace(text.charAt(last))) {
            last--;
        }
        return last >= 0
                && (text.charAt(last) == ')'
                        || (Character.isLetter(text.charAt(last))
                                && (last == 0 || !Character.isLetter(text.charAt(last - 1)))));
    }
}
