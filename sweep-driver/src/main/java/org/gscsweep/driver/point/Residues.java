package org.gscsweep.driver.point;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.kernel.model.Residue;
import org.jspecify.annotations.Nullable;

/** A protein's {@code chemistry}: those of its residues that are not the model's own, as X(name,mass,λ,σ,charge). */
public final class Residues {
    private static final Pattern ONE = Pattern.compile("(\\w)\\((\\w+),([^,]+),([^,]+),([^,]+),([^,)]+)\\)");

    private Residues() {}

    /** Empty if all are the model's own. */
    public static Optional<String> describe(Stream<Residue> used) {
        return used.filter(residue -> !Residue.CALVADOS_2.contains(residue))
                .sorted(Comparator.comparing(Residue::letter))
                .map(r -> DoubleStream.of(r.mass(), r.stickiness(), r.diameter(), r.charge())
                        .mapToObj(NumberText::exact)
                        .collect(Collectors.joining(",", r.letter() + "(" + r.name() + ",", ")")))
                .reduce((first, second) -> first + " " + second);
    }

    /** The model's own, and after them any that replace or add to those. */
    static List<Residue> described(@Nullable Object chemistry) {
        return Stream.concat(
                        Residue.CALVADOS_2.stream(),
                        ONE.matcher(Objects.toString(chemistry, ""))
                                .results()
                                .map(found -> new Residue(
                                        found.group(1).charAt(0),
                                        found.group(2),
                                        Double.parseDouble(found.group(3)),
                                        Double.parseDouble(found.group(4)),
                                        Double.parseDouble(found.group(5)),
                                        Double.parseDouble(found.group(6)))))
                .toList();
    }
}
