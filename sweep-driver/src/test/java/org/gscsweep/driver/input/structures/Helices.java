package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up structures: ideal α helices on one axis, joined by straight linkers. A residue has a Cα and a Cβ. */
public final class Helices {
    private static final String LETTERS = "AEKGS";
    private static final List<String> NAMES = List.of("ALA", "GLU", "LYS", "GLY", "SER");

    /** As in conf/two-helices.pdb. */
    public static final String TWO = "GSG" + "AEAAK".repeat(5) + "GS".repeat(8) + "KAAEA".repeat(5) + "GSG";

    private Helices() {}

    /** G and S are linker, with a pLDDT of 40, and the rest is helix, with 90. */
    public static List<String> records(String sequence) {
        List<String> lines = new ArrayList<>();
        double z = 0;
        int turns = 0;
        for (int i = 0; i < sequence.length(); i++) {
            boolean isHelix = isHelix(sequence, i);
            boolean continues = isHelix && i > 0 && isHelix(sequence, i - 1);
            z += continues ? 1.5 : 3.8;
            turns += continues ? 1 : 0;
            double angle = Math.toRadians(100 * turns);
            for (String atom : isHelix ? List.of("CA", "CB") : List.of("CA")) {
                double radius = atom.equals("CA") ? 2.3 : 3.8;
                lines.add(String.format(
                        Locale.ROOT,
                        "ATOM  %5d  %-3s %s A%4d    %8.3f%8.3f%8.3f  1.00%6.2f           C",
                        lines.size() + 1,
                        atom,
                        NAMES.get(LETTERS.indexOf(sequence.charAt(i))),
                        i + 1,
                        radius * Math.cos(angle) + 10,
                        radius * Math.sin(angle) + 10,
                        z,
                        isHelix ? 90.0 : 40.0));
            }
        }
        return lines;
    }

    private static boolean isHelix(String sequence, int i) {
        return "GS".indexOf(sequence.charAt(i)) < 0;
    }

    public static String seqres(String sequence) {
        return sequence.chars()
                .mapToObj(letter -> NAMES.get(LETTERS.indexOf(letter)))
                .map(name -> "SEQRES   1 A    0  " + name + "\n")
                .collect(Collectors.joining());
    }

    /** The same atoms, with the chain's sequence. */
    public static String asMmcif(List<String> records, String sequence, String header) {
        return "data_made\n" + header
                + "\nloop_\n_entity_poly_seq.entity_id\n_entity_poly_seq.num\n_entity_poly_seq.mon_id\n"
                + IntStream.range(0, sequence.length())
                        .mapToObj(i -> "1 " + (i + 1) + " " + NAMES.get(LETTERS.indexOf(sequence.charAt(i))) + "\n")
                        .collect(Collectors.joining())
                + Stream.of(
                                "group_PDB",
                                "id",
                                "label_atom_id",
                                "label_comp_id",
                                "auth_asym_id",
                                "label_seq_id",
                                "Cartn_x",
                                "Cartn_y",
                                "Cartn_z",
                                "occupancy",
                                "B_iso_or_equiv",
                                "type_symbol",
                                "label_entity_id")
                        .map(name -> "_atom_site." + name + "\n")
                        .collect(Collectors.joining("", "loop_\n", ""))
                + records.stream().map(line -> line + " 1\n").collect(Collectors.joining());
    }
}
