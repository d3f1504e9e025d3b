package org.gscsweep.driver.figures.build;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gscsweep.driver.analysis.Axes;
import org.gscsweep.driver.analysis.Branching;
import org.gscsweep.driver.analysis.ConvergedPoints;
import org.gscsweep.driver.analysis.PointGroup;
import org.gscsweep.driver.analysis.Sample;
import org.gscsweep.driver.analysis.SwellingFits;
import org.gscsweep.driver.analysis.Viscosities;
import org.gscsweep.driver.figures.model.Figure;
import org.gscsweep.driver.figures.model.Scale;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.store.Snapshot;

/** Polymers against their molar mass, as a chromatograph with light scattering and a viscometer shows them. */
final class MassFigures {
    private static final double SECONDS_FOR_CHAINS = 15;

    private MassFigures() {}

    static List<Figure> of(ConvergedPoints results, Snapshot snapshot) throws IOException {
        if (results.distinct(Parameter.MOLAR_MASS).size() < 2) {
            return List.of();
        }
        Viscosities viscosities = Viscosities.in(snapshot);
        Branching branching = new Branching(results, viscosities, SECONDS_FOR_CHAINS);
        AxisNames names = AxisNames.of(results);
        return Stream.of(
                        figure(results, "Rg", "The root of ⟨Rg²⟩.", names.of("rg"), Scale.LOG_LOG, MassFigures::radii),
                        figure(
                                results,
                                "Viscosity",
                                "",
                                names.of("intrinsic_viscosity"),
                                Scale.LOG_LOG,
                                viscosities::againstMass),
                        figure(
                                results,
                                "g",
                                "⟨Rg²⟩ over that of the open chain of the same mass.",
                                "g",
                                Scale.LOG_X,
                                ofBranched(branching::g)),
                        figure(
                                results,
                                "g′",
                                "The same ratio of intrinsic viscosities.",
                                "g′",
                                Scale.LOG_X,
                                ofBranched(branching::gPrime)),
                        figure(
                                results,
                                "The exponent of g′",
                                "The ε of g′ = g^ε.",
                                "ε",
                                Scale.LOG_X,
                                ofBranched(branching::exponent)))
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Sample> radii(PointGroup family) {
        return SwellingFits.sizesOf(family).stream()
                .map(size -> {
                    double radius = Math.sqrt(size.y());
                    return new Sample(
                            size.x() * family.number(Parameter.BEAD_MASS, 0),
                            radius,
                            size.error() / radius / 2,
                            size.systematic() / radius / 2,
                            size.isWarned());
                })
                .toList();
    }

    private static Function<PointGroup, List<Sample>> ofBranched(Function<PointGroup, Optional<Sample>> ratio) {
        return family -> family.results().architecture(family.row(0)) == Architecture.OPEN
                ? List.of()
                : family.splitBy(Axes.SIZE).stream()
                        .flatMap(size -> ratio
                                .apply(size)
                                .map(found -> new Sample(
                                        size.number(Parameter.MOLAR_MASS, 0),
                                        found.y(),
                                        found.error(),
                                        found.systematic()))
                                .stream())
                        .toList();
    }

    private static Optional<Figure> figure(
            ConvergedPoints results,
            String subject,
            String caption,
            String y,
            Scale scale,
            Function<PointGroup, List<Sample>> curve) {
        return new Facets(
                        results, Axes.SIZE, 2, Facets.MOST_PANELS, family -> family.value(Parameter.BEAD_MASS) != null)
                .figure(
                        subject + " against molar mass",
                        caption,
                        AxisNames.of(results).of(Parameter.MOLAR_MASS),
                        y,
                        scale,
                        (family, name) -> Figure.Series.of(name, curve.apply(family)));
    }
}
