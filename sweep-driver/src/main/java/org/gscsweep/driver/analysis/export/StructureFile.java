package org.gscsweep.driver.analysis.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;

/** The files that conformations are exported as. */
public enum StructureFile {
    XYZ,
    PDB,
    /** LAMMPS. */
    DATA;

    private static final int PDB_ATOMS = 99_999;
    // In one chain. A longer polymer goes on in the next, and CONECT keeps it whole.
    private static final int PDB_RESIDUES = 9999;
    private static final int PDB_MODELS = 9999;
    private static final double PDB_COORDINATE = 999.999;
    private static final int PDB_PARTNERS = 4;
    private static final int PDB_REMARK = 69;

    /** Hands over each line. If they do not fit in such a file, it throws before the first. */
    public void write(Conformations all, Consumer<String> lines) throws IOException {
        switch (this) {
            case XYZ -> all.frames().forEach(frame -> xyz(all, frame).forEach(lines));
            case PDB -> pdb(all, lines);
            case DATA ->
                LammpsData.lines(all, all.frames().first().orElseThrow()).forEach(lines);
        }
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** Readers want an element, so each bead is a carbon, and its name follows its position. */
    private static Stream<String> xyz(Conformations all, double[][] frame) {
        double scale = all.scale();
        return Stream.concat(
                Stream.of(
                        Integer.toString(frame.length),
                        "Properties=species:S:1:pos:R:3:name:S:1" + (all.isOfTwoChains() ? ":chain:I:1" : "")
                                + " note=\"" + String.join(". ", all.remarks()) + "\""),
                IntStream.range(0, frame.length)
                        .mapToObj(k -> format(
                                "C %.5f %.5f %.5f %s",
                                scale * frame[k][0],
                                scale * frame[k][1],
                                scale * frame[k][2],
                                all.beads().get(k).name()
                                        + (all.isOfTwoChains()
                                                ? " " + all.beads().get(k).chain()
                                                : ""))));
    }

    private static void pdb(Conformations all, Consumer<String> lines) throws IOException {
        DoubleSummaryStatistics farthest = new DoubleSummaryStatistics();
        all.frames()
                .forEach(frame -> farthest.accept(Arrays.stream(frame)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow()));
        if (all.beads().size() > PDB_ATOMS
                || farthest.getCount() > PDB_MODELS
                || all.scale() * farthest.getMax() > PDB_COORDINATE) {
            throw new BadInputException(
                    "these conformations are too large or too many for the fixed columns of a PDB file; export .xyz");
        }
        all.remarks().stream()
                .flatMap(remark -> Pattern.compile("\\S.{0," + (PDB_REMARK - 1) + "}(?= |$)|\\S{" + PDB_REMARK + "}")
                        .matcher(remark)
                        .results())
                .forEach(part -> lines.accept("REMARK 999 " + part.group()));
        AtomicInteger models = new AtomicInteger();
        all.frames().forEach(frame -> {
            lines.accept(format("MODEL     %4d", models.incrementAndGet()));
            IntStream.range(0, frame.length).forEach(k -> lines.accept(atom(all, k, frame[k])));
            lines.accept("ENDMDL");
        });
        IntStream.range(0, all.beads().size())
                .forEach(k -> connections(k, all.beads().get(k).partners()).forEach(lines));
        lines.accept("END");
    }

    /** An inserted residue has the number of the one before it, and a letter. */
    private static char insertionCode(Conformations all, Conformations.Bead bead) {
        long run = all.constructOf(bead).stream()
                .flatMapToInt(chain ->
                        IntStream.iterate(bead.k(), index -> index >= 0 && chain.isInserted(index), index -> index - 1))
                .count();
        return run == 0 ? ' ' : (char) ('A' + (run - 1) % 26);
    }

    private static int place(Conformations all, Conformations.Bead bead) {
        return all.constructOf(bead).map(chain -> chain.position(bead.k()) - 1).orElse(bead.k());
    }

    private static String atom(Conformations all, int k, double[] position) {
        Conformations.Bead bead = all.beads().get(k);
        int place = place(all, bead);
        int firstChain = bead.chain() == 0 ? 0 : 1 + place(all, all.beads().get(k - bead.k() - 1)) / PDB_RESIDUES;
        double scale = all.scale();
        return format(
                "ATOM  %5d  CA  %3.3s %c%4d%c   %8.3f%8.3f%8.3f  1.00  0.00           C  ",
                k + 1,
                all.beads().get(k).name(),
                (char) ('A' + firstChain + place / PDB_RESIDUES),
                place % PDB_RESIDUES + 1,
                insertionCode(all, bead),
                scale * position[0],
                scale * position[1],
                scale * position[2]);
    }

    private static Stream<String> connections(int k, List<Integer> partners) {
        return IntStream.iterate(0, from -> from < partners.size(), from -> from + PDB_PARTNERS)
                .mapToObj(from -> partners.stream()
                        .skip(from)
                        .limit(PDB_PARTNERS)
                        .map(other -> format("%5d", other + 1))
                        .collect(Collectors.joining("", format("CONECT%5d", k + 1), "")));
    }
}
