package org.gscsweep.driver.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.text.Names;
import org.gscsweep.driver.text.Notices;
import org.gscsweep.driver.text.Numbers;
import org.gscsweep.driver.text.SpecNode;
import org.gscsweep.driver.text.TextFile;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;

/** A file of residues, laid out as CALVADOS has them. Other columns are ignored. */
public final class ResidueTable {
    public record Row(Residue residue, OptionalDouble bondLength) {}

    private static final Map<String, String> SYNONYMS = Map.of(
            "stiffness",
            "lambdas",
            "sigma",
            "sigmas",
            "sigma_nm",
            "sigmas",
            "mass",
            "mw",
            "charge",
            "q",
            "bond_length",
            "bondlength",
            "bondlengths",
            "bondlength",
            "bondlength_nm",
            "bondlength");
    private static final List<String> NEEDED = List.of("one", "mw", "lambdas", "sigmas", "q");
    private static final List<String> OPTIONAL = List.of("three", "bondlength");
    private static final double LARGEST = 1e4;

    private ResidueTable() {}

    public static List<Row> read(TextFile file, Notices notices) {
        DelimitedTable table = new DelimitedTable(
                file,
                name -> OPTIONAL.contains(column(name)) || NEEDED.contains(column(name)),
                "one,three,MW,lambdas,sigmas,q",
                notices);
        List<String> columns = table.names().stream().map(ResidueTable::column).toList();
        for (String needed : NEEDED) {
            if (Collections.frequency(columns, needed) != 1) {
                throw table.place()
                        .error("there must be one column `" + needed
                                + "`; the header is like `one,three,MW,lambdas,sigmas,q`");
            }
        }
        for (String optional : OPTIONAL) {
            if (Collections.frequency(columns, optional) > 1) {
                throw table.place().error("the column `" + optional + "` is given twice; keep one");
            }
        }
        Map<Character, Row> residues = new LinkedHashMap<>();
        table.forEachRow((cells, place) -> {
            if (cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isBlank())) {
                throw place.error("this row has more cells than the header; is a decimal comma splitting a number?");
            }
            Function<String, SpecNode.Text> cellOf = name -> {
                int at = columns.indexOf(name);
                String cell = at < 0 || at >= cells.size() ? "" : cells.get(at).strip();
                return new SpecNode.Text(place, table.delimiter() == ',' ? cell : cell.replace(',', '.'));
            };
            Residue residue = residue(cellOf, notices);
            if (residues.put(residue.letter(), new Row(residue, bondLength(cellOf.apply("bondlength")))) != null) {
                throw place.error("the residue `" + residue.letter() + "` is given twice; keep one");
            }
        });
        if (residues.isEmpty()) {
            throw table.place().error("there are no residues below the header");
        }
        return List.copyOf(residues.values());
    }

    /** Specs spell the stiffness as lambda too, so that is what the name comes out as. */
    private static String column(String name) {
        String standard = Names.standard(name);
        return SYNONYMS.getOrDefault(standard, standard);
    }

    private static OptionalDouble bondLength(SpecNode.Text cell) {
        return cell.text().matches("(?i)|nan?")
                ? OptionalDouble.empty()
                : OptionalDouble.of(Numbers.within(cell, "`bondlength`, in nm,", 0.1, 1.5));
    }

    private static Residue residue(Function<String, SpecNode.Text> cell, Notices notices) {
        SpecNode.Text one = cell.apply("one");
        if (one.text().length() != 1 || !Sequence.isLetter(one.text().charAt(0))) {
            throw one.place().error("`one` must be a single letter, but is " + UserText.quote(one.text()));
        }
        char letter = one.text().charAt(0);
        Optional<Residue> replaced = ProteinModel.ALL.stream()
                .flatMap(model -> model.residue(letter).stream())
                .findFirst();
        String three = cell.apply("three").text().toUpperCase(Locale.ROOT);
        if (!three.matches("\\w{0,4}")) {
            throw one.place().error("`three` must be a name such as ALA, but is " + UserText.quote(three));
        }
        Residue residue = new Residue(
                letter,
                three.isEmpty() ? replaced.map(Residue::name).orElse("UNK") : three,
                Numbers.within(cell.apply("mw"), "`MW`", 1 / LARGEST, LARGEST),
                Numbers.within(cell.apply("lambdas"), "`lambdas`", -10, 10),
                Numbers.within(cell.apply("sigmas"), "`sigmas`, in nm,", 0.1, 1.5),
                Numbers.within(cell.apply("q"), "`q`", -10, 10));
        if (residue.chargeAt(0) != residue.chargeAt(14)
                && replaced.map(own -> own.charge() != residue.charge()).orElse(true)) {
            notices.accept(
                    one.place() + ": " + residue.name()
                            + " takes its charge from `ph`, and not from `q`; to fix its charge, give it another name in `three`");
        }
        return residue;
    }
}
