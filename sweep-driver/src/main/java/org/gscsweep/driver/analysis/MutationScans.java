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
import java.util.stream.Stream;
import org.gscsweep.driver.method.Methods;
import org.gscsweep.driver.point.Construct;
import org.gscsweep.driver.point.Mutations;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Point;
import org.gscsweep.driver.point.PointTemplate;
import org.gscsweep.driver.table.Column;
import org.gscsweep.driver.table.Measure;
import org.jspecify.annotations.Nullable;

/** Each mutant's size against its wild type's. A wild type that the directory lacks is solved here, if that is quick. */
public final class MutationScans {
    /** Points that differ only in these are mutants of one protein. */
    public static final List<Parameter> MUTANT = List.of(Parameter.MUTATIONS, Parameter.CHEMISTRY, Parameter.N);

    /** The row is any of its points in the cloud. */
    public record Mutant(int row, Mutations mutations, Sample size, Optional<Sample> wildType, Warnings warnings) {
        /** Empty for any other change, or for several. */
        public Optional<Mutations.Substitution> substitution() {
            return mutations.substitutions().size() == 1 && mutations.splices().isEmpty()
                    ? Optional.of(mutations.substitutions().get(0))
                    : Optional.empty();
        }

        public Optional<Double> ratio() {
            return wildType.map(wild -> size.y() / wild.y());
        }

        /** Noise alone, unless `auto` took the theory for only one of the two: its error then does not cancel. */
        Optional<Double> error() {
            return wildType.filter(wild -> wild.isStatistical() || size.isStatistical())
                    .map(wild -> Math.hypot(
                            wild.withEitherError().error(),
                            size.withEitherError().error()))
                    .filter(error -> error > 0);
        }
    }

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
            optionalReal("rg_change_percent", mutant -> mutant.ratio().map(ratio -> 100 * (ratio - 1))));

    private final PointCloud cloud;
    private final References references;

    /** The cloud must have {@code RG}. */
    public MutationScans(PointCloud cloud, double seconds) {
        this.cloud = cloud;
        references = new References(seconds);
    }

    /** Of each protein under each condition, in order of position. */
    public Stream<List<Mutant>> scans() {
        return cloud.distinct(Parameter.MUTATIONS).stream().allMatch(cell -> Mutations.rank(cell) == 0)
                ? Stream.empty()
                : cloud.groupsAlong(Axes.join(MUTANT, Axes.POOLED)).stream()
                        .map(this::mutantsOf)
                        .filter(scan -> !scan.isEmpty());
    }

    private List<Mutant> mutantsOf(Group scan) {
        Map<Boolean, List<Group>> byIsMutant = scan.splitBy(MUTANT).stream()
                .collect(Collectors.partitioningBy(each -> Mutations.rank(each.value(Parameter.MUTATIONS)) > 0));
        List<Group> mutants = byIsMutant.getOrDefault(true, List.of());
        Optional<Sample> wildType = byIsMutant.getOrDefault(false, List.of()).stream()
                .findFirst()
                .map(MutationScans::size)
                .or(() -> mutants.stream().findFirst().flatMap(any -> solveWildType(any.row(0))));
        return mutants.stream()
                .map(each -> new Mutant(
                        each.row(0),
                        Mutations.parse(String.valueOf(each.value(Parameter.MUTATIONS))),
                        size(each),
                        wildType,
                        Warnings.of(each, k -> true)))
                .toList();
    }

    private static Sample size(Group runs) {
        return Sample.of(runs, k -> 0, Measure.RG).get(0);
    }

    /** A stored row does not hold a structure, nor surely all of its wild type's own residues. */
    private Optional<Sample> solveWildType(int row) {
        if (cloud.value(Parameter.STRUCTURE_HASH, row) != null
                || cloud.distinct(Parameter.CHEMISTRY).stream().anyMatch(Objects::nonNull)) {
            return Optional.empty();
        }
        Function<Parameter, @Nullable Object> unmutated =
                parameter -> parameter == Parameter.MUTATIONS ? parameter.fallback() : cloud.value(parameter, row);
        PointTemplate template = PointTemplate.ofColumns(parameter -> parameter == Parameter.N
                ? (Object) Construct.of(unmutated).letters().length()
                : unmutated.apply(parameter));
        return references.solve(
                Point.of(template, Methods.conditionsOf(template)::contains, unmutated),
                Map.of(),
                result -> Optional.of(References.sample(result, Measure.RG)),
                why -> Optional.empty());
    }

    Findings findings() {
        Findings.Builder<Mutant> findings = new Findings.Builder<>(COLUMNS);
        List<Mutant> all = scans().flatMap(List::stream).toList();
        all.forEach(mutant -> findings.add(mutant.row, mutant, mutant.warnings));
        if (all.stream().anyMatch(mutant -> mutant.wildType.isEmpty())) {
            findings.note("some mutants have no wild type to compare with; add `none` to the spec's `mutations`");
        }
        return findings.build(cloud, List.of());
    }
}
