package org.gscsweep.driver.points.point;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gscsweep.kernel.Representation;
import org.gscsweep.kernel.Search;
import org.gscsweep.kernel.internal.cost.PolymerOutline;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** The part of a point that fixes its structure and method. Templates are equal when they mean the same. */
public final class PointTemplate implements Serializable {
    /** The partner that is a copy of the molecule. */
    public static final String SELF = "self";

    private final @Nullable Object[] values;
    private final @Nullable Graph graph;
    private final @Nullable Composition composition;
    private final @Nullable BeadPositions beads;
    private final @Nullable BeadPositions partnerBeads;

    private PointTemplate(
            Function<Parameter, @Nullable Object> valueOf,
            @Nullable Graph graph,
            @Nullable Composition composition,
            @Nullable BeadPositions beads,
            @Nullable BeadPositions partnerBeads) {
        this.partnerBeads = partnerBeads;
        this.graph = graph;
        this.beads = beads;
        this.composition = composition;
        values = new Object[Parameter.OF_TEMPLATE.size()];
        for (Parameter parameter : Parameter.OF_TEMPLATE) {
            values[parameter.slot()] = valueOf.apply(parameter);
        }
    }

    /** From values that have been checked, with those that do not apply left out. */
    public static PointTemplate of(
            Map<Parameter, Object> values, @Nullable Graph graph, @Nullable Composition composition) {
        return new PointTemplate(values::get, graph, composition, null, null);
    }

    /** The same for a protein, which may have a structure, as may its partner. */
    public static PointTemplate ofProtein(
            Map<Parameter, Object> values, @Nullable BeadPositions beads, @Nullable BeadPositions partnerBeads) {
        return new PointTemplate(values::get, null, null, beads, partnerBeads);
    }

    /** From a stored row: good for comparing, not for solving. */
    public static PointTemplate ofColumns(Function<Parameter, @Nullable Object> columns) {
        return new PointTemplate(columns, null, null, null, null);
    }

    /** On the same graph or structure. */
    public PointTemplate with(Function<Parameter, @Nullable Object> valueOf, @Nullable Composition other) {
        return new PointTemplate(valueOf, graph, other, beads, partnerBeads);
    }

    /** All of them, labels too. */
    List<@Nullable Object> values() {
        return Arrays.asList(values);
    }

    /** Null if the parameter does not apply. */
    public @Nullable Object value(Parameter parameter) {
        return values[parameter.slot()];
    }

    public int integer(Parameter parameter) {
        return (Integer) Objects.requireNonNull(value(parameter), parameter.column());
    }

    public String text(Parameter parameter) {
        return (String) Objects.requireNonNull(value(parameter), parameter.column());
    }

    public Architecture architecture() {
        return Architecture.named(text(Parameter.ARCHITECTURE));
    }

    public Model model() {
        return Models.named(value(Parameter.MODEL));
    }

    /** Null for a homopolymer of the standard monomer. */
    public @Nullable Composition composition() {
        return composition;
    }

    Optional<BeadPositions> beads() {
        return Optional.ofNullable(beads);
    }

    Optional<BeadPositions> partnerBeads() {
        return Optional.ofNullable(partnerBeads);
    }

    public boolean hasPartner() {
        return value(Parameter.PARTNER) != null;
    }

    public Domains partnerDomains() {
        return Domains.stored(value(Parameter.PARTNER_DOMAINS));
    }

    /** Whether its partner is of its own kind, however that was given. */
    public boolean isItsOwnPartner() {
        return value(Parameter.PARTNER) instanceof String partner
                && (partner.equals(SELF)
                        || (partner.equals(
                                        model().isProtein()
                                                ? Construct.of(this::value).letters()
                                                : value(Parameter.SEQUENCE))
                                && domains().equals(partnerDomains())));
    }

    public Domains domains() {
        return Domains.stored(value(Parameter.DOMAINS));
    }

    Graph graph() {
        return Objects.requireNonNull(graph);
    }

    /** When a quench is recorded. */
    public double[] times() {
        return Arrays.stream(text(Parameter.TIMES).split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** As many as {@link #times} has, without parsing them. */
    public long timeCount() {
        return text(Parameter.TIMES).chars().filter(c -> c == ' ').count() + 1;
    }

    public Search search() {
        return Search.valueOf(text(Parameter.SEARCH).toUpperCase(Locale.ROOT));
    }

    public long monomers() {
        return architecture().monomers(this);
    }

    /** 0 if it has none. */
    public long partnerMonomers() {
        return value(Parameter.PARTNER) instanceof String partner
                ? partner.equals(SELF) ? monomers() : partner.length()
                : 0;
    }

    public Topology topology() {
        return architecture().topology(this);
    }

    /** What the kernel will choose, known without building the polymer. */
    public Representation representation() {
        Topology.Shape shape = switch (architecture()) {
            case COMB, DENDRIMER, POMPOM, RANDOM, CUSTOM -> Topology.Shape.GENERAL;
            case RING -> Topology.Shape.RING;
            case OPEN -> Topology.Shape.CHAIN;
            case STAR -> integer(Parameter.F) == 1 ? Topology.Shape.CHAIN : Topology.Shape.STAR;
        };
        return Representation.cheapestFor(shape, model().isUniform(this));
    }

    public PolymerOutline outline() {
        Representation representation = representation();
        long blockRows = switch (representation) {
            case RING -> 0;
            case STAR -> integer(Parameter.ARM_LENGTH);
            case REFLECTION -> monomers() / 2;
            case DENSE -> monomers() - 1;
        };
        return new PolymerOutline(representation, monomers(), blockRows);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof PointTemplate template)) {
            return false;
        }
        for (Parameter parameter : Parameter.OF_TEMPLATE) {
            if (parameter.isIdentifying() && !Objects.equals(value(parameter), template.value(parameter))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (Parameter parameter : Parameter.OF_TEMPLATE) {
            hash = parameter.isIdentifying() ? 1_000_003 * hash + Objects.hashCode(value(parameter)) : hash;
        }
        return hash;
    }

    @Override
    public String toString() {
        return Arrays.toString(values);
    }
}
