package org.gscsweep.driver.input.tables;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.text.Names;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.Numbers;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.input.text.TextFile;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;

/** A file of residues, laid out as CALVADOS has them. Other columns are ignored. */
public final class ResidueTable {
    /** With a pKa, the residue's charge is that of its protonated form. */
    public record Row(Residue residue, OptionalDouble bondLength, OptionalDouble pKa) {}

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
    private static final List<String> OPTIONAL = List.of("three", "bondlength", "pka");
    // The names that phosphoserine, phosphothreonine and phosphotyrosine go by.
    private static final Set<String> PHOSPHATES = Set.of("SEP", "PSER", "TPO", "THP", "PTHR", "PTR", "TYP", "PTYR");
    // Neutral acids, whose q of 0 is that of the protonated form.
    private static final Set<String> WEAK_ACIDS = Set.of("CYS", "TYR");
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
            Residue residue = residue(cellOf);
            OptionalDouble bond = optional(cellOf.apply("bondlength"), "`bondlength`, in nm,", 0.1, 1.5);
            // Tables fill the column with 0 for residues that have none.
            OptionalDouble pKa = optional(cellOf.apply("pka"), "`pKa`", 0, 20).stream()
                    .filter(value -> value > 0)
                    .findFirst();
            Row row = pKa.isPresent()
                    ? titrating(residue, bond, pKa.getAsDouble(), place)
                    : fixed(residue, bond, place, notices);
            if (residues.put(residue.letter(), row) != null) {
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
        // A unit may follow the name, and a word processor may have split it.
        String standard = Names.standard(name.replaceFirst("\\s*[(\\[](nm|e|Da|g/mol)[)\\]]\\s*$", ""))
                .replaceFirst("^p_?k_?a(s|_value)?$", "pka");
        return SYNONYMS.getOrDefault(standard, standard);
    }

    private static OptionalDouble optional(SpecNode.Text cell, String what, double least, double most) {
        return cell.text().matches("(?i)|-|nan?|n/a|none|null")
                ? OptionalDouble.empty()
                : OptionalDouble.of(Numbers.within(cell, what, least, most));
    }

    private static Row titrating(Residue given, OptionalDouble bond, double pKa, SourceLine place) {
        double q = given.charge();
        double protonated;
        if (PHOSPHATES.contains(given.name())) {
            protonated = -1;
        } else if (given.name().equals("HIS")) {
            protonated = 1;
        } else if (q == Math.rint(q) && (q != 0 || WEAK_ACIDS.contains(given.name()))) {
            protonated = q < 0 ? q + 1 : q;
        } else {
            throw place.error(
                    given.name() + " has a `pKa`, but its `q` of " + NumberText.exact(q)
                            + " does not say which charges it titrates between; give -1 for an acid, 1 for a base, or -2 for a phosphate");
        }
        // The model's own pKa changes nothing, and so must not change a point's id.
        return Math.abs(given.chargeAt(pKa) - (protonated - 0.5)) < 1e-12 && given.chargeAt(0) != given.chargeAt(14)
                ? new Row(given, bond, OptionalDouble.empty())
                : new Row(
                        new Residue(
                                given.letter(),
                                given.name(),
                                given.mass(),
                                given.stickiness(),
                                given.diameter(),
                                protonated),
                        bond,
                        OptionalDouble.of(pKa));
    }

    private static Row fixed(Residue residue, OptionalDouble bond, SourceLine place, Notices notices) {
        boolean titrates = residue.chargeAt(0) != residue.chargeAt(14);
        if (titrates
                && published(residue.letter())
                        .map(own -> own.charge() != residue.charge())
                        .orElse(true)) {
            notices.accept(
                    place + ": " + residue.name()
                            + " takes its charge from `ph`, and not from `q`; to fix its charge, give it another name in `three`");
        } else if (!titrates && PHOSPHATES.contains(residue.name()) && residue.charge() == 0) {
            notices.accept(place + ": " + residue.name()
                    + " is a phosphate's name, but with no `pKa` and a `q` of 0 it is neutral");
        }
        return new Row(residue, bond, OptionalDouble.empty());
    }

    private static Optional<Residue> published(char letter) {
        return ProteinModel.ALL.stream()
                .flatMap(model -> model.residue(letter).stream())
                .findFirst();
    }

    private static Residue residue(Function<String, SpecNode.Text> cell) {
        SpecNode.Text one = cell.apply("one");
        if (one.text().length() != 1 || !Sequence.isLetter(one.text().charAt(0))) {
            throw one.place().error("`one` must be a single letter, but is " + UserText.quote(one.text()));
        }
        char letter = one.text().charAt(0);

        String three = cell.apply("three").text().toUpperCase(Locale.ROOT);
        if (!three.matches("\\w{0,4}")) {
            throw one.place().error("`three` must be a name such as ALA, but is " + UserText.quote(three));
        }
        return new Residue(
                letter,
                three.isEmpty() ? published(letter).map(Residue::name).orElse("UNK") : three,
                Numbers.within(cell.apply("mw"), "`MW`", 1 / LARGEST, LARGEST),
                Numbers.within(cell.apply("lambdas"), "`lambdas`", -10, 10),
                Numbers.within(cell.apply("sigmas"), "`sigmas`, in nm,", 0.1, 1.5),
                Numbers.within(cell.apply("q"), "`q`", -10, 10));
    }
}
