package org.gscsweep.driver.analysis;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.gscsweep.driver.store.Snapshot;

/** What a polydisperse sample would show, for each group of points that differ only in size. */
public final class SampleAverages {
    // Of any average, at most this share may come from beyond the sweep.
    private static final double MOST_BEYOND = 0.01;

    private record Averages(double numberAverage, double weightAverage, Sample radius, Optional<Sample> viscosity) {}

    private static final List<ResultColumn<Averages>> COLUMNS = List.of(
            ResultColumn.real("mn", Averages::numberAverage),
            ResultColumn.real("mw", Averages::weightAverage),
            ResultColumn.real("rg_z", found -> found.radius.y()),
            ResultColumn.real("rg_z_error", found -> found.radius.error()),
            ResultColumn.optionalReal("intrinsic_viscosity", found -> found.viscosity.map(Sample::y)),
            ResultColumn.optionalReal("intrinsic_viscosity_error", found -> found.viscosity.map(Sample::error)));

    private SampleAverages() {}

    public static Findings of(Snapshot snapshot, MassDistribution sample) throws IOException {
        ConvergedPoints results = ConvergedPoints.load(snapshot, Measure.RG2);
        Viscosities viscosities = Viscosities.in(snapshot);
        Findings.Builder<Averages> findings = new Findings.Builder<>(COLUMNS);
        double weightAverage = sample.mean(mass -> mass);
        List<PointGroup> families = results.groupsAlong(Axes.join(Axes.SIZE, Axes.POOLED));
        if (families.stream().noneMatch(family -> family.value(Parameter.BEAD_MASS) != null)) {
            throw new BadInputException(
                    "no converged point has a molar mass; give the spec a `bead_mass`, and `molar_mass` as an axis");
        }
        for (PointGroup family : families) {
            if (!(family.value(Parameter.BEAD_MASS) instanceof Double beadMass)) {
                findings.note("left out the points with no `bead_mass`");
                continue;
            }
            List<Sample> sizes = SwellingFits.sizesOf(family).stream()
                    .map(size -> new Sample(beadMass * size.x(), size.y(), size.error(), size.systematic()))
                    .toList();
            Sample squared = average(sizes, sample, mass -> mass / weightAverage);
            List<Sample> own = viscosities.againstMass(family);
            findings.add(
                    family.row(0),
                    new Averages(
                            1 / sample.mean(mass -> 1 / mass),
                            weightAverage,
                            new Sample(0, Math.sqrt(squared.y()), squared.error() / Math.sqrt(squared.y()) / 2),
                            own.isEmpty() ? Optional.empty() : Optional.of(average(own, sample, mass -> 1))),
                    Warnings.of(family, k -> true));
        }
        return findings.build(results, Axes.SIZE);
    }

    /** The curve is a power law between its points. Their errors are taken to be shared, which is the safe side. */
    private static Sample average(List<Sample> curve, MassDistribution sample, DoubleUnaryOperator weight) {
        double least = curve.isEmpty() ? 0 : curve.get(0).x();
        double most = curve.isEmpty() ? 0 : curve.get(curve.size() - 1).x();
        DoubleUnaryOperator value = mass -> curve.size() < 2
                ? 1
                : weight.applyAsDouble(mass) * at(curve, mass).y();
        double whole = sample.mean(value);
        double beyond = curve.size() < 2
                ? 1
                : sample.mean(mass -> mass < least || mass > most ? value.applyAsDouble(mass) : 0) / whole;
        if (beyond > MOST_BEYOND) {
            throw new BadInputException(
                    "the distribution reaches beyond the sweep: " + NumberText.rounded(100 * beyond, 2)
                            + "% of an average would come from outside its molar masses of "
                            + NumberText.rounded(least, 3) + " to " + NumberText.rounded(most, 3)
                            + "; widen `molar_mass`, or choose other points with --where");
        }
        return new Sample(
                0,
                whole,
                sample.mean(mass -> weight.applyAsDouble(mass) * at(curve, mass).error()));
    }

    private static Sample at(List<Sample> curve, double mass) {
        int above = 1
                + (int) curve.stream()
                        .skip(1)
                        .limit(curve.size() - 2)
                        .filter(point -> point.x() < mass)
                        .count();
        Sample from = curve.get(above - 1);
        Sample to = curve.get(above);
        double value = from.y() * Math.pow(to.y() / from.y(), Math.log(mass / from.x()) / Math.log(to.x() / from.x()));
        return new Sample(
                mass,
                value,
                value
                        * Math.sqrt(DoubleStream.of(to.error(), to.systematic())
                                .filter(error -> error > 0)
                                .map(error -> error * error)
                                .sum())
                        / to.y());
    }
}
