package org.gscsweep.driver.analysis;

import static org.gscsweep.driver.analysis.ResultColumn.optionalReal;
import static org.gscsweep.driver.analysis.ResultColumn.optionalText;
import static org.gscsweep.driver.analysis.ResultColumn.real;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Mutations;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Column;
import org.gscsweep.driver.points.table.Measure;
import org.jspecify.annotations.Nullable;

/** Each mutant's size against its wild type's. A wild type that the directory lacks is solved here, if that is quick. */
public final class MutationScans {
    /** Points that differ only in these are mutants of one protein. */
    public static final List<Parameter> MUTANT = List.of(Parameter.MUTATIONS, Parameter.CHEMISTRY, Parameter.N);

    /** The row is any of its points in the results. */
    public record Mutant(
            int row,
            Mutations mutations,
            Sample size,
            Optional<Sample> wildType,
            Optional<String> solvedBy,
            Warnings warnings) {
        /** Empty for any other change, or for several. */
        public Optional<Mutations.Substitution> substitution() {
            return mutations.substitutions().size() == 1 && mutations.splices().isEmpty()
                    ? Optional.of(mutations.substitutions().get(0))
                    : Optional.empty();
        }

        public Optional<Double> ratio() {
            return wildType.map(wild -> size.y() / wild.y());
        }

        /** Noise alone, since most of a theory's error cancels. */
        Optional<Double> error() {
            return wildType.map(wild -> Math.hypot(wild.error(), size.error())).filter(error -> error > 0);
        }
    }

    // In standard errors. A scan has hundreds of mutants, so some would pass the usual two or three by chance.
    private static final double RESOLVED = 4;

    private static final List<ResultColumn<Mutant>> COLUMNS = List.of(
            new ResultColumn<>(
                    Column.integer("position"),
                    mutant -> mutant.mutations.positions().count() == 1
                            ? mutant.mutations.positions().sum()
                            : null),
            optionalText("wild_type", mutant -> mutant.substitution().map(one -> String.valueOf(one.from()))),
            optionalText("substitute", mutant -> mutant.substitution().map(one -> String.valueOf(one.to()))),
            real("rg", mutant -> mutant.size.y()),
            optionalReal("rg_wild_type", mutant -> mutant.wildType.map(Sample::y)),
            optionalReal("rg_change", mutant -> mutant.wildType.map(wild -> mutant.size.y() - wild.y())),
            optionalReal("rg_change_error", Mutant::error),
            optionalReal("rg_change_percent", mutant -> mutant.ratio().map(ratio -> 100 * (ratio - 1))),
            ResultColumn.solvedBy(Mutant::solvedBy));

    private final ConvergedPoints results;
    private final References references;

    /** The results must have {@code RG}. */
    public MutationScans(ConvergedPoints results, double seconds) {
        this.results = results;
        references = new References(seconds);
    }

    /** Of each protein under each condition, in order of position. */
    public Stream<List<Mutant>> scans() {
        return results.distinct(Parameter.MUTATIONS).stream().allMatch(cell -> Mutations.rank(cell) == 0)
                ? Stream.empty()
                : results.groupsAlong(Axes.join(MUTANT, Axes.POOLED)).stream()
                        .map(this::mutantsOf)
                        .filter(scan -> !scan.isEmpty());
    }

    private List<Mutant> mutantsOf(PointGroup scan) {
        Map<Boolean, List<PointGroup>> byIsMutant = scan.splitBy(MUTANT).stream()
                .collect(Collectors.partitioningBy(each -> Mutations.rank(each.value(Parameter.MUTATIONS)) > 0));
        List<PointGroup> mutants = byIsMutant.getOrDefault(true, List.of());
        Optional<Size> wildType = byIsMutant.getOrDefault(false, List.of()).stream()
                .findFirst()
                .map(runs -> Size.of(runs, Measure.RG))
                .or(() -> mutants.stream().findFirst().flatMap(any -> solveWildType(any.row(0))));
        List<Size> sizes =
                mutants.stream().map(runs -> Size.of(runs, Measure.RG)).toList();
        boolean isMixed = OneMethod.areMixed(
                Stream.concat(wildType.stream(), sizes.stream()).toList());
        return IntStream.range(0, mutants.size())
                .mapToObj(k -> compare(mutants.get(k), sizes.get(k), wildType, isMixed))
                .toList();
    }

    private Mutant compare(PointGroup runs, Size size, Optional<Size> wildType, boolean isScanMixed) {
        List<Size> both = Stream.concat(Stream.of(size), wildType.stream()).toList();
        OneMethod.Route route =
                isScanMixed && wildType.isPresent() ? routeFor(size, wildType.get()) : OneMethod.Route.AS_STORED;
        List<Sample> values = results.oneMethod().by(route, both);
        boolean isCompared = values.size() == 2;
        return new Mutant(
                runs.row(0),
                Mutations.parse(String.valueOf(runs.value(Parameter.MUTATIONS))),
                isCompared ? values.get(0) : size.value(),
                isCompared ? Optional.of(values.get(1)) : Optional.empty(),
                isCompared ? OneMethod.solvedBy(route, both) : Optional.empty(),
                Warnings.of(runs, k -> true));
    }

    /**
     * Most changes are smaller than the sampler's noise, which would decide their rank. So the theory gives each, unless the
     * samples resolve it or contradict the theory.
     */
    private OneMethod.Route routeFor(Size mutant, Size wildType) {
        Optional<Double> byTheory = results.oneMethod()
                .byTheory(mutant)
                .flatMap(own -> results.oneMethod().byTheory(wildType).map(wild -> own.y() - wild.y()));
        double stored = mutant.value().y() - wildType.value().y();
        double resolution = RESOLVED
                * Math.hypot(
                        mutant.value().withEitherError().error(),
                        wildType.value().withEitherError().error());
        boolean isResolved = mutant.isSampled() && wildType.isSampled() && Math.abs(stored) > resolution;
        return !isResolved
                        && byTheory.filter(change -> Math.abs(change - stored) <= resolution)
                                .isPresent()
                ? OneMethod.Route.THEORY
                : OneMethod.Route.SAMPLER;
    }

    /** A stored row does not hold a structure, nor surely all of its wild type's own residues. */
    private Optional<Size> solveWildType(int row) {
        if (results.value(Parameter.STRUCTURE_HASH, row) != null
                || results.distinct(Parameter.CHEMISTRY).stream().anyMatch(Objects::nonNull)) {
            return Optional.empty();
        }
        Function<Parameter, @Nullable Object> unmutated =
                parameter -> parameter == Parameter.MUTATIONS ? parameter.fallback() : results.value(parameter, row);
        PointTemplate template = PointTemplate.ofColumns(parameter -> parameter == Parameter.N
                ? (Object) Construct.of(unmutated).letters().length()
                : unmutated.apply(parameter));
        Point wildType = Point.of(template, Methods.conditionsOf(template)::contains, unmutated);
        return references.solve(
                wildType,
                Map.of(),
                result -> Optional.of(Size.of(wildType, result, Measure.RG)),
                why -> Optional.empty());
    }

    Findings findings() {
        Findings.Builder<Mutant> findings = new Findings.Builder<>(COLUMNS);
        List<Mutant> all = scans().flatMap(List::stream).toList();
        all.forEach(mutant -> findings.add(mutant.row, mutant, mutant.warnings));
        if (all.stream().anyMatch(mutant -> mutant.wildType.isEmpty())) {
            findings.note(
                    "some mutants have no wild type by the same method to compare with; add `none` to the spec's `mutations`, and if `auto` sampled only one of the two, use `method: mc`");
        }
        return findings.build(results, List.of());
    }
}
