package org.gscsweep.driver.input.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.tables.ResidueTable;
import org.gscsweep.driver.input.text.Notices;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.input.text.SpecNode;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Mutations;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.point.Residues;
import org.gscsweep.driver.points.point.Splice;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;

/** What gives a protein's letters their meaning: the key {@code residues}, and the axis {@code mutations}. */
final class ProteinRules {
    /** One value of the axis, which a scan turns into one for each position. */
    record MutationChoice(SourceLine place, boolean isScan, Function<String, List<Mutations>> ofWildType) {}

    private static final String STANDARD = "ACDEFGHIKLMNPQRSTVWY";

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
            Mutations typed = checked(item.place(), "", () -> Mutations.typed(item.asText("`mutations`")));
            return List.of(new MutationChoice(item.place(), false, wildType -> List.of(typed)));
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
        if (!text.matches("[A-Z]|ALL|PHOSPHORYLATION")) {
            throw item.place()
                    .error("`scan` takes a residue's letter, a list such as [A, G], all or phosphorylation, but is "
                            + UserText.quote(text));
        }
        IntFunction<String> substitutes = from -> switch (text) {
            case "ALL" -> STANDARD;
            case "PHOSPHORYLATION" -> from == 'S' ? "B" : from == 'T' ? "O" : "";
            default -> text;
        };
        // A position that has no residue gives the wild type, whose row then says so.
        return new MutationChoice(
                item.place(),
                true,
                wildType -> Stream.concat(
                                text.length() > 1 ? Stream.of(new Mutations(List.of())) : Stream.empty(),
                                IntStream.range(0, wildType.length())
                                        .boxed()
                                        .flatMap(i -> substitutes
                                                .apply(wildType.charAt(i))
                                                .chars()
                                                .filter(to -> to != wildType.charAt(i))
                                                .mapToObj(to -> new Mutations(
                                                        wildType.charAt(i) >= 'A' && wildType.charAt(i) <= 'Z'
                                                                ? List.of(new Mutations.Substitution(
                                                                        wildType.charAt(i), i + 1, (char) to))
                                                                : List.of()))))
                        .toList());
    }

    /** As they are stored. */
    List<String> mutantsOf(Model model, Sequence wildType, Optional<Domains.Piece> region, MutationChoice choice) {
        List<Mutations> mutants = choice.ofWildType().apply(wildType.letters()).stream()
                .filter(mutant -> !choice.isScan()
                        || region.isEmpty()
                        || mutant.positions()
                                .allMatch(position -> position >= region.get().first()
                                        && position <= region.get().last()))
                .toList();
        String subject = wildType.name() == null ? "" : UserText.quote(wildType.name()) + ": ";
        for (Mutations mutant : mutants) {
            checked(choice.place(), subject, () -> new Construct(wildType.letters(), region, mutant));
            for (Mutations.Substitution one : mutant.substitutions()) {
                requireResidue(model, one.to(), one, choice.place());
                noticeFalsePhosphate(model, one, choice.place());
            }
            for (Splice splice : mutant.splices()) {
                splice.inserted()
                        .chars()
                        .forEach(letter -> requireResidue(model, (char) letter, splice, choice.place()));
            }
        }
        return mutants.stream()
                .map(mutant -> mutant.on(wildType.letters()).text())
                .toList();
    }

    private void requireResidue(Model model, char letter, Object mutation, SourceLine place) {
        if (inUse(model).residue(letter).isEmpty()) {
            throw place.error("the mutation " + mutation + " puts in `" + letter
                    + "`, which is no residue; add it under `residues`"
                    + (letter == 'X' ? ", or write `*` if it means a stop" : ""));
        }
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

    void checkDomains(PointTemplate template, SourceLine place) {
        Construct construct = Construct.of(template::value);
        Domains kept = checked(place, "", () -> {
            construct.requireWholeDomains(template.domains());
            return construct.domains(template.domains());
        });
        if (kept.residues() < template.domains().residues()
                && kept.all().stream()
                        .anyMatch(domain -> template.domains().all().stream()
                                .noneMatch(whole -> whole.get(0).first()
                                                == construct.position(
                                                        domain.get(0).first() - 1)
                                        && new Domains(List.of(whole)).residues()
                                                == new Domains(List.of(domain)).residues()))) {
            notices.once(
                    "cut domain",
                    place
                            + ": the chain ends within a domain, whose remainder keeps its shape; a real one would more likely unfold");
        }
        int[] domains =
                template.domains().numbers(template.text(Parameter.SEQUENCE).length());
        Mutations.parse(template.text(Parameter.MUTATIONS)).substitutions().stream()
                .filter(one -> domains[one.position() - 1] >= 0)
                .findFirst()
                .ifPresent(
                        one -> notices.once(
                                "mutated domain",
                                place + ": " + one
                                        + " is inside a domain, which keeps its shape; the residue's charge, size and stickiness change, but nothing unfolds"));
    }

    static <T> T checked(SourceLine place, String subject, Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw place.error(subject + e.getMessage());
        }
    }

    /** Empty if the letters that are solved are the model's own residues alone. */
    Optional<String> chemistry(Model model, Sequence wildType, String letters) {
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

        return Residues.describe(letters, inUse(model), published);
    }
}
