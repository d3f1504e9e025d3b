package org.gscsweep.driver.input.spec;

import static org.gscsweep.driver.points.point.Parameter.ARM_LENGTH;
import static org.gscsweep.driver.points.point.Parameter.F;
import static org.gscsweep.driver.points.point.Parameter.N;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.common.Keywords;
import org.gscsweep.driver.common.NumberText;
import org.gscsweep.driver.input.graphs.Molecule;
import org.gscsweep.driver.input.sequences.Sequence;
import org.gscsweep.driver.input.structures.StructureReading;
import org.gscsweep.driver.input.text.SourceLine;
import org.gscsweep.driver.points.method.Method;
import org.gscsweep.driver.points.method.Methods;
import org.gscsweep.driver.points.method.SizeLimit;
import org.gscsweep.driver.points.point.Architecture;
import org.gscsweep.driver.points.point.BeadPositions;
import org.gscsweep.driver.points.point.Composition;
import org.gscsweep.driver.points.point.Construct;
import org.gscsweep.driver.points.point.Domains;
import org.gscsweep.driver.points.point.Graph;
import org.gscsweep.driver.points.point.LabelledPair;
import org.gscsweep.driver.points.point.Limits;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.point.PointTemplate;
import org.jspecify.annotations.Nullable;

/** Turns one choice of the template parameters into a template: fills in what follows, and refuses what cannot be. */
final class TemplateRules {
    /** On an axis, in place of a parameter that has no default. */
    enum Absent {
        VALUE
    }

    private final Architecture architecture;
    private final Map<Parameter, Object> values;
    private final Function<Parameter, SourceLine> placeOf;
    private final SpecContext context;
    private final @Nullable Sequence partner;
    private final Optional<StructureReading> partnersStructure;

    private TemplateRules(
            Architecture architecture,
            Map<Parameter, Object> chosen,
            Function<Parameter, SourceLine> placeOf,
            SpecContext context) {
        this.architecture = architecture;
        values = new EnumMap<>(chosen);
        values.values().removeIf(Absent.VALUE::equals);
        Object second = values.get(Parameter.PARTNER);
        partner = second instanceof StructureAxes.Folded folded
                ? folded.sequence()
                : second instanceof Sequence other ? other : null;
        partnersStructure =
                second instanceof StructureAxes.Folded folded ? Optional.of(folded.structure()) : Optional.empty();
        this.placeOf = placeOf;
        this.context = context;
    }

    static PointTemplate resolve(
            Architecture architecture,
            Map<Parameter, Object> chosen,
            Function<Parameter, SourceLine> placeOf,
            SpecContext context) {
        PointTemplate template = new TemplateRules(architecture, chosen, placeOf, context).resolve();
        Methods.of(template).refusal(template).ifPresent(cause -> {
            throw placeOf.apply(Parameter.METHOD).error(cause);
        });
        if (template.value(Parameter.LABELS) != null && Methods.fault(template).isEmpty()) {
            ProteinRules.checked(placeOf.apply(Parameter.LABELS), "", () -> LabelledPair.monomers(template));
        }
        return template;
    }

    private PointTemplate resolve() {
        Object given = values.remove(Parameter.SEQUENCE);
        StructureReading structure = given instanceof StructureAxes.Folded folded ? folded.structure() : null;
        Sequence sequence = given instanceof StructureAxes.Folded folded ? folded.sequence() : (Sequence) given;
        Molecule molecule = (Molecule) values.remove(Parameter.TOPOLOGY);
        Model model = Models.named(values.get(Parameter.MODEL));
        resolveMethod(model);
        if (partner != null) {
            values.put(Parameter.PARTNER, partner.letters());
            Optional.ofNullable(partner.name()).ifPresent(name -> values.put(Parameter.PARTNER_NAME, name));
        }
        if (model.isProtein()) {
            return resolveProtein(model, Objects.requireNonNull(sequence), structure);
        }
        if (sequence != null) {
            sequence.requireOnlyLetters();
            sizeFrom(sequence);
        }
        Optional.ofNullable(values.remove(Parameter.MOLAR_MASS)).ifPresent(mass -> sizeFrom((Double) mass));
        switch (architecture) {
            case RING -> require(N, 3);
            case OPEN -> require(N, 2);
            case STAR -> resolveArms();
            case COMB -> {
                require(N, 2);
                require(Parameter.SPACING, 1);
                require(Parameter.SIDE_LENGTH, 1);
            }
            case DENDRIMER -> {
                require(F, 2);
                require(Parameter.GENERATIONS, 1);
                require(Parameter.SPACER, 1);
            }
            case POMPOM -> {
                require(N, 2);
                require(F, 2);
                // The length of an arm is no part of an id, since a star's follows from n.
                values.put(Parameter.SIDE_LENGTH, require(ARM_LENGTH, 1));
            }
            case RANDOM -> {
                values.putIfAbsent(F, 3);
                values.putIfAbsent(Parameter.REALISATION, 1);
                require(N, (int) Math.min(
                        Integer.MAX_VALUE,
                        Math.max(2, 1 + (long) require(Parameter.BRANCH_POINTS, 0) * require(F, 3))));
            }
            case CUSTOM -> {
                if (molecule == null) {
                    throw missing(Parameter.TOPOLOGY);
                }
                values.put(Parameter.TOPOLOGY, molecule.name());
                values.put(Parameter.TOPOLOGY_HASH, molecule.graph().digest());
            }
        }
        Graph graph = molecule == null ? null : molecule.graph();
        Composition composition = compose(
                sequence, molecule, PointTemplate.of(values, graph, null).monomers());
        if (composition != null) {
            values.put(Parameter.CHEMISTRY, composition.description());
        }
        if (values.get(Parameter.BEAD_MASS) instanceof Double mass) {
            values.put(
                    Parameter.MOLAR_MASS,
                    mass * (double) PointTemplate.of(values, graph, null).monomers());
        }
        PointTemplate template = PointTemplate.of(values, graph, composition);
        requireWithin(Methods.of(template).sizeLimit(template));
        return template;
    }

    /** What is wrong with its letters or its length is left for the solve to find, so that one odd record stops no proteome. */
    private PointTemplate resolveProtein(Model model, Sequence sequence, @Nullable StructureReading structure) {
        if (architecture != Architecture.OPEN) {
            throw placeOf.apply(Parameter.ARCHITECTURE).error("a protein is an open chain; leave `architecture` out");
        }
        sizeFrom(sequence);
        keep(sequence, require(N, 0));
        values.remove(Parameter.REGION, new Domains.Piece(1, sequence.letters().length()).toString());
        if (sequence.letters().isEmpty()) {
            values.remove(Parameter.REGION);
        }
        String letters = Construct.of(values::get).letters();
        values.put(N, letters.length());
        context.proteins()
                .chemistry(model, sequence, letters + (partner == null ? "" : partner.letters()))
                .ifPresent(text -> values.put(Parameter.CHEMISTRY, text));
        partnersStructure.map(StructureReading::columns).ifPresent(columns -> {
            values.compute(Parameter.PARTNER_DOMAINS, (key, absent) -> columns.get(Parameter.DOMAINS));
            values.compute(Parameter.PARTNER_STRUCTURE_HASH, (key, absent) -> columns.get(Parameter.STRUCTURE_HASH));
        });
        BeadPositions partnerBeads =
                partnersStructure.map(StructureReading::beads).orElse(null);
        if (structure == null) {
            return PointTemplate.ofProtein(values, null, partnerBeads);
        }
        values.putAll(structure.columns());
        PointTemplate template = PointTemplate.ofProtein(values, structure.beads(), partnerBeads);
        context.proteins().checkDomains(template, placeOf.apply(Parameter.MUTATIONS));
        return template;
    }

    private void resolveMethod(Model model) {
        Method method = Methods.named(String.valueOf(values.get(Parameter.METHOD)));
        ModelRules.requireDefined(method, model, placeOf.apply(Parameter.METHOD));
        values.keySet()
                .removeIf(parameter -> Methods.PARAMETERS.contains(parameter)
                        && !method.parameters().contains(parameter));
        values.putAll(method.fixedParameters(model));
        if (method.parameters().contains(Parameter.TIMES)) {
            String times = context.times();
            if (times == null) {
                throw placeOf.apply(Parameter.METHOD)
                        .error(
                                "`" + method.name()
                                        + "` needs `times` beside `grid`, such as times: {from: 0.1, to: 100, count: 31, scale: log}");
            }
            values.put(Parameter.TIMES, times);
        }
    }

    /** The n that comes nearest to it. */
    private void sizeFrom(double molarMass) {
        SourceLine place = placeOf.apply(Parameter.MOLAR_MASS);
        if (!(values.get(Parameter.BEAD_MASS) instanceof Double mass)) {
            throw place.error("`molar_mass` needs `bead_mass`, the mass of one monomer in g/mol");
        }
        if (values.containsKey(N) || (architecture == Architecture.STAR && values.containsKey(ARM_LENGTH))) {
            throw place.error("`molar_mass` sets the size, so leave out `n`, and a star's `arm_length`");
        }
        double monomers = molarMass / mass;
        double n = switch (architecture) {
            case RING, OPEN, STAR, RANDOM -> monomers;
            case COMB -> monomers / (1 + (double) require(Parameter.SIDE_LENGTH, 1) / require(Parameter.SPACING, 1));
            case POMPOM -> monomers - 2.0 * (require(F, 2) - 1) * require(ARM_LENGTH, 1);
            case DENDRIMER, CUSTOM ->
                throw place.error("`" + Keywords.lowerCase(architecture)
                        + "` has no `n` for `molar_mass` to set; with `bead_mass` alone, its row has its mass");
        };
        if (n < 1.5 || n > Limits.MONOMERS) {
            throw place.error("this `molar_mass` makes n = " + NumberText.rounded(n, 3)
                    + "; it and `bead_mass` are both in g/mol");
        }
        values.put(N, (int) Math.round(n));
    }

    private void sizeFrom(Sequence sequence) {
        int letters = sequence.letters().length();
        if (architecture == Architecture.STAR && !values.containsKey(N) && !values.containsKey(ARM_LENGTH)) {
            if ((letters - 1) % require(F, 1) != 0) {
                throw sequence.place()
                        .error("a star's sequence is its core and then " + values.get(F) + " equal arms, which "
                                + letters + " letters cannot be");
            }
            values.put(N, letters - 1);
        } else if (architecture == Architecture.RING || architecture == Architecture.OPEN) {
            values.putIfAbsent(N, letters);
        }
    }

    private @Nullable Composition compose(@Nullable Sequence sequence, @Nullable Molecule molecule, long monomers) {
        if (partner != null && sequence == null) {
            throw partner.place()
                    .error("a partner's letters need a `sequence` for the first polymer too; or use `partner: self`");
        }
        if (sequence == null) {
            return molecule == null ? null : context.chemistry().compose(molecule);
        }
        keep(sequence, monomers);
        if (partner == null) {
            return context.chemistry().compose(sequence);
        }
        partner.requireOnlyLetters();
        int least = architecture == Architecture.OPEN ? 2 : architecture == Architecture.RING ? 3 : 0;
        if (least > 0 ? partner.letters().length() < least : partner.letters().length() != monomers) {
            throw partner.place()
                    .error("the partner is a `" + Keywords.lowerCase(architecture) + "` too, and needs "
                            + (least > 0 ? "at least " + least : monomers) + " letters");
        }
        return context.chemistry().compose(sequence, partner);
    }

    private void keep(Sequence sequence, long monomers) {
        if (sequence.letters().length() != monomers) {
            throw sequence.place()
                    .error("the sequence has "
                            + NumberText.count(sequence.letters().length(), "letter")
                            + ", but this `" + Keywords.lowerCase(architecture) + "` has "
                            + NumberText.count(monomers, "monomer")
                            + (architecture.parameters().contains(N) && architecture != Architecture.COMB
                                    ? "; leave the size out, since the sequence sets it"
                                    : ""));
        }
        values.put(Parameter.SEQUENCE, sequence.letters());
        values.put(Parameter.SEQUENCE_ORDER, context.sequences().enter(sequence));
        if (sequence.name() != null) {
            values.put(Parameter.SEQUENCE_NAME, sequence.name());
        }
    }

    private BadInputException missing(Parameter parameter) {
        String alternative = architecture == Architecture.STAR && parameter == N ? " or `arm_length`" : "";
        return placeOf.apply(Parameter.ARCHITECTURE)
                .error("`" + Keywords.lowerCase(architecture) + "` needs `" + parameter.column() + "`" + alternative
                        + " (" + parameter.help() + ")");
    }

    private int require(Parameter parameter, int least) {
        String name = Keywords.lowerCase(architecture);
        if (!(values.get(parameter) instanceof Integer value)) {
            throw missing(parameter);
        }
        if (value < least) {
            throw placeOf.apply(parameter)
                    .error("`" + parameter.column() + "` must be at least " + least + " for `" + name + "`, but is "
                            + value);
        }
        return value;
    }

    private void resolveArms() {
        int arms = require(F, 1);
        long armLength;
        if (values.get(ARM_LENGTH) instanceof Integer given) {
            armLength = given;
            if (values.get(N) instanceof Integer n && n != armLength * arms) {
                throw placeOf.apply(ARM_LENGTH)
                        .error(arms + " arms of " + given + " do not make n = " + n
                                + "; give `n` or `arm_length`, not both");
            }
        } else {
            int n = require(N, 1);
            armLength = Math.round((double) n / arms);
            if (armLength == 0) {
                throw placeOf.apply(N).error("n = " + n + " is too few monomers for " + arms + " arms");
            }
            if (armLength * arms != n) {
                context.notices()
                        .once(
                                "arms",
                                "where f does not divide n, arms take the nearest length and n is stored as used (n = "
                                        + n + " with f = " + arms + " becomes " + armLength * arms + ")");
            }
        }
        requireWithin(new SizeLimit("a star", armLength * arms, Limits.MONOMERS));
        values.put(ARM_LENGTH, (int) armLength);
        values.put(N, (int) armLength * arms);
    }

    private void requireWithin(SizeLimit limit) {
        if (limit.isExceeded()) {
            throw placeOf.apply(N).error(limit.fault());
        }
    }
}
