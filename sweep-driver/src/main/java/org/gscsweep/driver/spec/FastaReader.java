package org.gscsweep.driver.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The records of a FASTA file, as they are written. A record's name is the first word of its header. */
final class FastaReader {
    private FastaReader() {}

    static List<Sequence> read(TextFile file) {
        List<Sequence> records = new ArrayList<>();
        StringBuilder letters = new StringBuilder();
        String name = "";
        int headerLine = 0;
        int faultLine = 0;
        int number = 0;
        for (String text : (Iterable<String>) Stream.concat(file.text().lines(), Stream.of(">"))::iterator) {
            String line = text.strip();
            number++;
            if (line.startsWith(">")) {
                if (headerLine > 0) {
                    boolean stops = !letters.isEmpty() && letters.charAt(letters.length() - 1) == '*';
                    String residues = letters.substring(0, letters.length() - (stops ? 1 : 0));
                    records.add(new Sequence(
                            residues,
                            name,
                            file.line(residues.chars().allMatch(Sequence::isLetter) ? headerLine : faultLine)));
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
        if (records.isEmpty()) {
            throw file.line(1).error("there is no FASTA record here; each starts with a line such as `>name`");
        }
        return records;
    }
}
