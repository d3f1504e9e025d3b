package org.gscsweep.driver.spec;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gscsweep.driver.common.UserText;

/** A bond on each line, as two whole numbers. Comments start with #, and lines of words may stand above the first. */
final class EdgeListReader {
    private static final String SEPARATOR = "[\\s,;|]";
    private static final String ID = "\"?(\\d{1,18})(?:\\.0+)?\"?";
    // NetworkX ends each line with its edge's attributes.
    private static final Pattern BOND =
            Pattern.compile(ID + "(?:" + SEPARATOR + "+|-)" + ID + SEPARATOR + "*(?:\\{\\})?");
    private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*");
    // A short line with a number in it is a damaged bond, and must not pass for a title.
    private static final Pattern NUMBER = Pattern.compile("[-+−]?\\p{Nd}[\\p{Nd}.eE+-]*");
    private static final int FEWEST_WORDS_IN_A_TITLE_WITH_NUMBERS = 3;

    private EdgeListReader() {}

    static Molecule read(TextFile file, Notices notices) {
        file.requireNoSpreadsheetError();
        BondList bonds = new BondList(file);
        boolean started = false;
        int number = 0;
        for (String whole : (Iterable<String>) file.text().lines()::iterator) {
            String line = whole.split("#", 2)[0].strip();
            Matcher bond = BOND.matcher(line);
            number++;
            if (bond.matches()) {
                bonds.add(Long.parseLong(bond.group(1)), Long.parseLong(bond.group(2)), number);
                started = true;
            } else if (!BLANK.matcher(line).matches() && (started || !isTitle(line))) {
                throw file.line(number)
                        .error("a bond is two monomer numbers, such as `0 1`, but this is " + UserText.quote(line)
                                + "; start a comment with #");
            }
        }
        if (bonds.hasGaps()) {
            notices.accept(
                    file.location() + ": some monomer numbers are skipped; the monomers are those that have a bond");
        }
        return new Molecule(file.location().fileName(), bonds.graph(""), List.of(), file.line(0));
    }

    private static boolean isTitle(String line) {
        List<String> words = Pattern.compile("[\\s,;|\"]+")
                .splitAsStream(line)
                .filter(word -> !word.isEmpty())
                .toList();
        long numbers = words.stream().filter(NUMBER.asMatchPredicate()).count();
        return numbers == 0 || words.size() - numbers >= FEWEST_WORDS_IN_A_TITLE_WITH_NUMBERS;
    }
}
