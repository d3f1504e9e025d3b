package org.gscsweep.driver.spec;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.common.UserText;

/** The records of a FASTA file. A record's name is the first word of its header. */
final class FastaReader {
    private final TextFile file;
    private final LetterCase letterCase;
    private final Notices notices;
    private final Map<String, Sequence> byLetters = new LinkedHashMap<>();
    private final StringBuilder letters = new StringBuilder();
    private String name = "";
    private int headerLine;
    private boolean stopped;

    private FastaReader(TextFile file, LetterCase letterCase, Notices notices) {
        this.file = file;
        this.letterCase = letterCase;
        this.notices = notices;
    }

    static List<Sequence> read(TextFile file, LetterCase letterCase, Notices notices) {
        FastaReader reader = new FastaReader(file, letterCase, notices);
        int number = 0;
        for (String line : (Iterable<String>) file.text().lines()::iterator) {
            reader.take(line.strip(), ++number);
        }
        if (reader.headerLine == 0) {
            throw file.line(1).error("there is no FASTA record here; each starts with a line such as `>name`");
        }
        reader.endRecord();
        return new ArrayList<>(reader.byLetters.values());
    }

    private void take(String line, int number) {
        if (line.startsWith(">")) {
            endRecord();
            name = line.substring(1).strip().split("\\s", 2)[0];
            name = name.isEmpty() ? "line " + number : name;
            headerLine = number;
            stopped = false;
        } else if (!line.isEmpty() && !line.startsWith(";") && !line.startsWith("#")) {
            if (headerLine == 0) {
                throw file.line(number)
                        .error("this comes before any FASTA header; start each record with a line such as `>name`");
            }
            line.chars().filter(c -> !Character.isWhitespace(c)).forEach(c -> take((char) c, number));
        }
    }

    private void take(char c, int line) {
        if (stopped || !(c == '*' || Sequence.isLetter(c))) {
            throw file.line(line)
                    .error(UserText.quote(name) + " has " + UserText.quote(stopped ? "*" : String.valueOf(c))
                            + " at position " + (letters.length() + 1)
                            + "; a record holds letters only, and may end in `*`");
        }
        stopped = c == '*';
        if (!stopped) {
            Sequence.requireShortEnough(letters.append(c).length(), file.line(headerLine));
        }
    }

    private void endRecord() {
        if (headerLine == 0) {
            return;
        }
        if (letters.isEmpty()) {
            throw file.line(headerLine).error("the record " + UserText.quote(name) + " has no letters");
        }
        String standard = letterCase.letters(letters, file.line(headerLine));
        byLetters.merge(standard, new Sequence(standard, name, file.line(headerLine)), (first, same) -> {
            notices.once(
                    "same sequence",
                    same.place() + ": records with the same letters are one point, which takes all their names");
            return new Sequence(first.letters(), first.name() + "," + same.name(), first.place());
        });
        letters.setLength(0);
    }
}
