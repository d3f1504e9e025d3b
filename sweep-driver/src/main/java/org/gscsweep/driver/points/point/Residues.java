package org.gscsweep.driver.points.point;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.jspecify.annotations.Nullable;

/**
 * A protein's {@code chemistry}: those of its residues that are not the model's own, as X(name,mass,λ,σ,charge). A bond
 * length that is not the model's follows the charge, as in {@code ,bond=0.33}, and then a pKa, as in {@code ,pKa=6.3}.
 */
public final class Residues {
    private static final Pattern ONE =
            Pattern.compile("(\\w)\\((\\w+),([^,]+),([^,]+),([^,]+),([^,)]+)(?:,bond=([^,)]+))?(?:,pKa=([^,)]+))?\\)");

    private Residues() {}

    /** Empty if every residue of the sequence is as the published model has it. */
    public static Optional<String> describe(String letters, ProteinModel used, ProteinModel published) {
        return letters.chars()
                .distinct()
                .sorted()
                .mapToObj(letter -> used.residue((char) letter))
                .flatMap(Optional::stream)
                .filter(residue -> !isPublished(residue, used, published))
                .map(residue -> describe(residue, used, published))
                .reduce((first, second) -> first + " " + second);
    }

    private static boolean isPublished(Residue residue, ProteinModel used, ProteinModel published) {
        char letter = residue.letter();
        return published.residue(letter).equals(Optional.of(residue))
                && used.bondLength(letter) == published.bondLength(letter)
                && used.pKa(letter).isEmpty();
    }

    private static String describe(Residue residue, ProteinModel used, ProteinModel published) {
        double bond = used.bondLength(residue.letter());
        return DoubleStream.of(residue.mass(), residue.stickiness(), residue.diameter(), residue.charge())
                        .mapToObj(NumberText::exact)
                        .collect(Collectors.joining(",", residue.letter() + "(" + residue.name() + ",", ""))
                + (bond == published.bondLength(residue.letter()) ? "" : ",bond=" + NumberText.exact(bond))
                + used.pKa(residue.letter()).stream()
                        .mapToObj(pKa -> ",pKa=" + NumberText.exact(pKa))
                        .collect(Collectors.joining())
                + ")";
    }

    static ProteinModel applied(@Nullable Object chemistry, ProteinModel published) {
        ProteinModel model = published;
        for (Matcher found = ONE.matcher(Objects.toString(chemistry, "")); found.find(); ) {
            char letter = found.group(1).charAt(0);
            model = model.withResidue(
                    new Residue(
                            letter,
                            found.group(2),
                            Double.parseDouble(found.group(3)),
                            Double.parseDouble(found.group(4)),
                            Double.parseDouble(found.group(5)),
                            Double.parseDouble(found.group(6))),
                    found.group(7) == null ? published.bondLength(letter) : Double.parseDouble(found.group(7)));
            model = found.group(8) == null ? model : model.withPKa(letter, Double.parseDouble(found.group(8)));
        }
        return model;
    }
}
