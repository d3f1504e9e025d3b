package org.gscsweep.driver.format;

import java.util.Iterator;
import java.util.List;
import org.gscsweep.driver.compact.IntColumn;
import org.gscsweep.driver.compact.LazyList;
import org.gscsweep.driver.compact.TextList;
import org.gscsweep.driver.text.SourceLine;
import org.gscsweep.driver.text.TextFile;

/** The records of a FASTA file, as they are written. A record's name is the first word of its header. */
public final class FastaReader {
    private FastaReader() {}

    public static List<Sequence> read(TextFile file) {
        TextList sequences = new TextList();
        TextList names = new TextList();
        IntColumn lines = new IntColumn();
        StringBuilder letters = new StringBuilder();
        String name = "";
        int headerLine = 0;
        int faultLine = 0;
        int number = 0;
        Iterator<String> rest = file.text().lines().iterator();
        for (boolean more = true; more; ) {
            more = rest.hasNext();
            String line = more ? rest.next().strip() : ">";
            number++;
            if (line.startsWith(">")) {
                if (headerLine > 0) {
                    boolean stops = !letters.isEmpty() && letters.charAt(letters.length() - 1) == '*';
                    String residues = letters.substring(0, letters.length() - (stops ? 1 : 0));
                    sequences.add(residues);
                    names.add(name);
                    lines.add(residues.chars().allMatch(Sequence::isLetter) ? headerLine : faultLine);
                }
                name = line.substring(1).strip().split("\\s", 2)[0];
                name = name.isEmpty() ? "line " + number : name;
                headerLine = number;
                faultLine = 0;
                letters.setLength(0);
            } else if (!line.isEmpty() && !line.startsWith(";") && !line.startsWith("#")) {
                if (headerLine == 0) {
                    throw file.line(number)
                            .error("this comes before any FASTA header; start each record with a line such as `>name`");
                }
                for (int c : line.chars()
                        .filter(each -> !Character.isWhitespace(each))
                        .toArray()) {
                    faultLine = faultLine == 0 && !Sequence.isLetter(c) ? number : faultLine;
                    letters.append((char) c);
                }
            }
        }
        if (lines.size() == 0) {
            throw file.line(1).error("there is no FASTA record here; each starts with a line such as `>name`");
        }
        // The list must not keep the file's text alive.
        String source = file.line(1).source();
        return new LazyList<>(
                lines.size(), k -> new Sequence(sequences.get(k), names.get(k), new SourceLine(source, lines.get(k))));
    }
}
