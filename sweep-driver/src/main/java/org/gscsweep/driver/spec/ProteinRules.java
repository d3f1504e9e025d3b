package org.gscsweep.driver.spec;

import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.point.Parameter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.format.ResidueTable;
import org.gscsweep.driver.format.Sequence;
import org.gscsweep.driver.point.Model;
import org.gscsweep.driver.point.Mutations;
import org.gscsweep.driver.point.Residues;
import org.gscsweep.driver.text.Notices;
import org.gscsweep.driver.text.SourceLine;
import org.gscsweep.driver.text.SpecNode;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;

/** What gives a protein's letters their meaning: the key {@code residues}, and the axis {@code mutations}. */
final class ProteinRules {
    /** One value of the axis, which a scan turns into one for each position. */
    record MutationChoice(SourceLine place, Function<String, List<Mutations>> ofWildType) {}

    /** By the name of the published model. */
    private final Map<String, ProteinModel> changed = new HashMap<>();

    private final List<ResidueTable.Row> aminoAcids = new ArrayList<>();
    private final ProteinLetters letters;
    private final Notices notices;

    ProteinRules(List<ResidueTable.Row> given, Notices notices) {
        this.notices = notices;

        List<String> spellings = new ArrayList<>();
        for (ResidueTable.Row row : given) {
            Residue residue = row.residue();
            if (Character.isUpperCase(residue.letter())) {
                aminoAcids.add(row);
            } else {
                // In CALVADOS's files these are nucleic acids, with other bonds. They must not pass for the capitals.
                notices.once(
                        "small letters",
                        "`residues`: small letters, such as `" + residue.letter()
                                + "`, are not amino acids and are left out");
                spellings.addAll(List.of(
                        String.valueOf(residue.letter()), String.valueOf(Character.toUpperCase(residue.letter()))));
            }
        }
        letters = new ProteinLetters(new LetterCase(spellings, "", notices), notices);
    }

    /** With the spec's own residues. */
    private ProteinModel inUse(Model model) {
        return changed.computeIfAbsent(model.name(), name -> {
            ProteinModel published = model.protein().orElseThrow();
            ProteinModel used = published;
            for (ResidueTable.Row row : aminoAcids) {
                used = used.withResidue(
                        row.residue(),
                        row.bondLength()
                                .orElse(published.bondLength(row.residue().letter())));
                if (row.pKa().isPresent()) {
                    used = used.withPKa(row.residue().letter(), row.pKa().getAsDouble());
                }
            }
            return used;
        });
    }

    String lettersOf(Sequence written) {
        return letters.of(written);
    }

    static List<MutationChoice> readMutations(SpecNode item) {
        if (!(item instanceof SpecNode.Entries)) {
            Mutations typed = checked(item.place(), "", () -> Mutations.parse(item.asText("`mutations`")));
            return List.of(new MutationChoice(item.place(), wildType -> List.of(typed)));
        }
        SpecNode letters =
                item.asMap("`mutations`", List.of("scan"), "{scan: A}").get("scan");
        if (letters == null || letters.asList().isEmpty()) {
            throw item.place().error("a scan needs the residue to put in, as in {scan: A}");
        }
        return letters.asList().stream().map(ProteinRules::scan).toList();
    }

    private static MutationChoice scan(SpecNode item) {
        String text = item.asText("`scan`").toUpperCase(Locale.ROOT);
        if (!text.matches("[A-Z]")) {
            throw item.place()
                    .error("`scan` takes a residue's letter, or a list such as [A, G], but is " + UserText.quote(text));
        }
        char to = text.charAt(0);
        // A position that has no residue gives the wild type, whose row then says so.
        return new MutationChoice(
                item.place(),
                wildType -> IntStream.range(0, wildType.length())
                        .filter(i -> wildType.charAt(i) != to)
                        .mapToObj(i -> new Mutations(
                                wildType.charAt(i) >= 'A' && wildType.charAt(i) <= 'Z'
                                        ? List.of(new Mutations.Substitution(wildType.charAt(i), i + 1, to))
                                        : List.of()))
                        .toList());
    }

    /** As they are stored. */
    List<String> mutantsOf(Model model, Sequence wildType, MutationChoice choice) {
        List<Mutations> mutants = choice.ofWildType().apply(wildType.letters());
        for (Mutations mutant : mutants) {
            checked(
                    choice.place(),
                    wildType.name() == null ? "" : UserText.quote(wildType.name()) + ": ",
                    () -> mutant.applyTo(wildType.letters()));
            for (Mutations.Substitution one : mutant.substitutions()) {
                if (inUse(model).residue(one.to()).isEmpty()) {
                    throw choice.place()
                            .error("the mutation " + one + " puts in `" + one.to()
                                    + "`, which is no residue; add it under `residues`");
                }
                noticeFalsePhosphate(model, one, choice.place());
            }
        }
        return mutants.stream().map(Mutations::text).toList();
    }

    private void noticeFalsePhosphate(Model model, Mutations.Substitution one, SourceLine place) {
        int kind = "BO".indexOf(one.to());
        if (kind >= 0
                && one.from() != one.to()
                && one.from() != "ST".charAt(kind)
                && inUse(model)
                        .residue(one.to())
                        .equals(model.protein().orElseThrow().residue(one.to()))) {
            notices.once(
                    "false phosphate",
                    place + ": " + one.to() + " is " + (kind == 0 ? "phosphoserine" : "phosphothreonine") + ", so "
                            + one + " is a substitution, and no phosphorylation of " + one.from()
                            + "; that is only S to B, or T to O");
        }
    }

    void noticeMutatedDomains(PointTemplate template, SourceLine place) {
        int[] domains = template.domains().numbers(template.text(Parameter.SEQUENCE).length());
        Mutations.parse(template.text(Parameter.MUTATIONS)).substitutions().stream()
                .filter(one -> domains[one.position() - 1] >= 0)
                .findFirst()
                .ifPresent(one -> notices.once("mutated domain", place + ": " + one
                        + " is inside a domain, which keeps its shape; the residue's charge, size and stickiness change, but nothing unfolds"));
    }

    private static <T> T checked(SourceLine place, String subject, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw place.error(subject + e.getMessage());
        }
    }

    /** Empty if the mutant has the model's own residues alone. */
    Optional<String> chemistry(Model model, Sequence wildType, String mutations) {
        ProteinModel published = model.protein().orElseThrow();
        for (char letter : new char[] {'B', 'O'}) {

            if (wildType.letters().indexOf(letter) >= 0
                    && inUse(model).residue(letter).equals(published.residue(letter))) {
                notices.once(
                        "phosphorylated",
                        wildType.place() + ": B is read as phosphoserine and O as phosphothreonine;"
                                + " in ordinary FASTA they are \"D or N\" and pyrrolysine");
            }
        }
        String letters = Mutations.parse(mutations).applyTo(wildType.letters());
        return Residues.describe(letters, inUse(model), published);
    }
}
