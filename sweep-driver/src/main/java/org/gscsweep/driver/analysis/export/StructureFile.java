package org.gscsweep.driver.analysis.export;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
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

    /** Throws if they do not fit in such a file. */
    public Stream<String> lines(Conformations all) {
        return switch (this) {
            case XYZ -> all.frames().stream().flatMap(frame -> xyz(all, frame));
            case PDB -> pdb(all);
            case DATA -> LammpsData.lines(all);
        };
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
                        "Properties=species:S:1:pos:R:3:name:S:1 note=\"" + String.join(". ", all.remarks()) + "\""),
                IntStream.range(0, frame.length)
                        .mapToObj(k -> format(
                                "C %.5f %.5f %.5f %s",
                                scale * frame[k][0],
                                scale * frame[k][1],
                                scale * frame[k][2],
                                all.beads().get(k).name())));
    }

    private static Stream<String> pdb(Conformations all) {
        double farthest = all.scale()
                * all.frames().stream()
                        .flatMap(Arrays::stream)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
        if (all.beads().size() > PDB_ATOMS || all.frames().size() > PDB_MODELS || farthest > PDB_COORDINATE) {
            throw new BadInputException(
                    "these conformations are too large or too many for the fixed columns of a PDB file; export .xyz");
        }
        Stream<String> remarks = all.remarks().stream()
                .flatMap(remark -> Pattern.compile("\\S.{0," + (PDB_REMARK - 1) + "}(?= |$)|\\S{" + PDB_REMARK + "}")
                        .matcher(remark)
                        .results())
                .map(part -> "REMARK 999 " + part.group());
        Stream<String> models = IntStream.range(0, all.frames().size())
                .boxed()
                .flatMap(frame -> Stream.of(
                                Stream.of(format("MODEL     %4d", frame + 1)),
                                IntStream.range(0, all.beads().size())
                                        .mapToObj(k -> atom(all, k, all.frames().get(frame)[k])),
                                Stream.of("ENDMDL"))
                        .flatMap(Function.identity()));
        Stream<String> bonds = IntStream.range(0, all.beads().size())
                .boxed()
                .flatMap(k -> connections(k, all.beads().get(k).partners()));
        return Stream.of(remarks, models, bonds, Stream.of("END")).flatMap(Function.identity());
    }

    /** An inserted residue has the number of the one before it, and a letter. */
    private static char insertionCode(Conformations all, int k) {
        long run = all.construct().stream()
                .flatMapToInt(chain ->
                        IntStream.iterate(k, index -> index >= 0 && chain.isInserted(index), index -> index - 1))
                .count();
        return run == 0 ? ' ' : (char) ('A' + (run - 1) % 26);
    }

    private static String atom(Conformations all, int k, double[] position) {
        int place = all.construct().map(chain -> chain.position(k) - 1).orElse(k);
        double scale = all.scale();
        return format(
                "ATOM  %5d  CA  %3.3s %c%4d%c   %8.3f%8.3f%8.3f  1.00  0.00           C  ",
                k + 1,
                all.beads().get(k).name(),
                (char) ('A' + place / PDB_RESIDUES),
                place % PDB_RESIDUES + 1,
                insertionCode(all, k),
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
