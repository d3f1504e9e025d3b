package org.gscsweep.driver.points.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.point.PointTemplate;
import org.gscsweep.driver.points.table.Table;
import org.jspecify.annotations.Nullable;

/** The methods that there are. */
public final class Methods {
    public static final Method GSC = new GscMethod();
    public static final Method SCREENED = new ScreenedMethod();
    public static final Method MONTE_CARLO = new MonteCarloMethod();
    public static final Method AUTO = new AutoMethod();
    public static final Method LEARNT = new LearntMethod();

    /** Those that a spec can name. */
    public static final List<Method> ALL = List.of(GSC, SCREENED, new KineticsMethod(), MONTE_CARLO, AUTO);

    /** The parameters that apply only where the method takes them. */
    public static final Set<Parameter> PARAMETERS =
            ALL.stream().flatMap(method -> method.parameters().stream()).collect(Collectors.toUnmodifiableSet());

    private static final Map<String, Method> BY_NAME =
            Stream.concat(ALL.stream(), Stream.of(LEARNT)).collect(Collectors.toMap(Method::name, Function.identity()));

    private static final double ACCURACY_OF_A_PAIR = 0.3;

    private Methods() {}

    /** From its stored name. */
    public static Method named(String name) {
        Method method = BY_NAME.get(name);
        if (method == null) {
            throw new BadInputException("these results have the method " + UserText.quote(name)
                    + ", which this release lacks; use the release that wrote them");
        }
        return method;
    }

    public static Method of(PointTemplate template) {
        return named(template.text(Parameter.METHOD));
    }

    /** The names of some of them, as in "gsc, kinetics or mc". */
    public static String names(Predicate<Method> chosen) {
        return Keywords.alternatives(ALL.stream().filter(chosen).map(Method::name));
    }

    /** The conditions that apply to a template: its model's and its method's. */
    public static Set<Parameter> conditionsOf(PointTemplate template) {
        Set<Parameter> conditions = EnumSet.noneOf(Parameter.class);
        conditions.addAll(template.model().conditions(template));
        conditions.addAll(of(template).parameters());
        if (template.value(Parameter.LABELS) != null) {
            Stream.of(Parameter.FORSTER_RADIUS, Parameter.DYE_LENGTH)
                    .filter(template.model().parameters()::contains)
                    .forEach(conditions::add);
        }
        conditions.removeIf(parameter -> !parameter.isCondition());
        return conditions;
    }

    /** Whether its method is {@code auto}, and the theory cannot solve it. */
    public static boolean leavesAutoNoChoice(PointTemplate template) {
        return of(template).equals(AUTO) && SCREENED.refusal(template).isPresent();
    }

    /** The default, which for a pair is in asinh(B₂/R_g³). */
    public static double usualAccuracy(PointTemplate template) {
        return template.hasPartner() ? ACCURACY_OF_A_PAIR : Parameter.ACCURACY.conditionDefault();
    }

    /** That at which {@code auto} samples to a precision, as far as its bounds allow. */
    public static double accuracyFor(double precision) {
        Parameter.Bounds bounds = Parameter.ACCURACY.bounds();
        return Math.max(bounds.least(), Math.min(bounds.most(), precision / MonteCarloMethod.PRECISION_FOR_AUTO));
    }

    public static boolean fills(Table table, PointTemplate template) {
        return OutputSizes.rows(table, template, 1) > 0;
    }

    public static SizeLimit sizeLimit(PointTemplate template) {
        return template.model().isProtein()
                ? new SizeLimit("a protein", Math.max(template.monomers(), template.partnerMonomers()), Limits.RESIDUES)
                : of(template).sizeLimit(template);
    }

    /** Why every point of a template will fail. */
    public static Optional<String> fault(PointTemplate template) {
        SizeLimit limit = sizeLimit(template);
        return limit.isExceeded()
                ? Optional.of(limit.fault())
                : template.model().fault(template);
    }

    public static Method defaultFor(Model model) {
        return model.isProtein() ? AUTO : GSC;
    }

    /** The same polymer by another method, whose own parameters are at their defaults unless both take them. */
    public static Point under(Method method, Point point) {
        PointTemplate given = point.template();
        Map<Parameter, Object> fixed = method.fixedParameters(given.model());
        PointTemplate template = given.with(
                parameter -> parameter == Parameter.METHOD
                        ? method.name()
                        : PARAMETERS.contains(parameter) && !method.parameters().contains(parameter)
                                ? null
                                : fixed.containsKey(parameter)
                                        ? fixed.get(parameter)
                                        : given.value(parameter) == null
                                                        && method.parameters().contains(parameter)
                                                ? parameter.fallback()
                                                : given.value(parameter),
                given.composition());
        Set<Parameter> conditions = conditionsOf(template);
        return Point.of(
                template,
                conditions::contains,
                condition -> conditions.contains(condition) ? point.column(condition) : null);
    }

    /** The point by the networks, if its method is {@code auto} and would try that first. */
    public static Optional<Point> approximatedByAuto(Point point) {
        return of(point.template()) instanceof AutoMethod auto && auto.approximates(point)
                ? Optional.of(under(LEARNT, point))
                : Optional.empty();
    }

    /** Whether {@code auto} would take the row of this point, or any other table, from this solution of {@link #LEARNT}. */
    public static boolean autoKeeps(Solution learnt, Point point, Table table) {
        return Approximation.of(learnt, point).isWithin(point.number(Parameter.ACCURACY))
                && !AUTO.samples(table, point);
    }

    /** The name of today's constants and weights for a method and a model; empty if it has none. */
    public static Optional<Object> calibration(Method method, Model model) {
        return Optional.ofNullable(method.fixedParameters(model).get(Parameter.CALIBRATION));
    }

    /** The point itself, or as one of {@code mc} if its method is {@code auto} and samples this table. */
    public static Point giving(Table table, Point point) {
        return of(point.template()).equals(AUTO) && AUTO.samples(table, point) ? sampledLikeAuto(point) : point;
    }

    /** A point of {@code auto} as one of {@code mc}, at the precision to which {@code auto} samples. */
    public static Point sampledLikeAuto(Point point) {
        return under(MONTE_CARLO, point).with(Parameter.PRECISION, MonteCarloMethod.precision(point));
    }

    /** That which gave a row its numbers, from its cells of {@code method} and {@code solved_by}. */
    public static Method solverOf(@Nullable Object method, @Nullable Object solvedBy) {
        return named(String.valueOf(solvedBy == null ? method : solvedBy));
    }
}
