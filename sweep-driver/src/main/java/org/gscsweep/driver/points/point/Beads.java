package org.gscsweep.driver.points.point;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.kernel.Solver;
import org.gscsweep.kernel.model.Monomer;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Topology;
import org.jspecify.annotations.Nullable;

/** The paper's Hamiltonian: beads on springs, with bending, a hard core, Lennard-Jones attraction and screened charges. */
final class Beads implements Model {

    private static final Set<Parameter> WITH_KINDS = Set.of(
            Parameter.KAPPA,
            Parameter.STIFFNESS,
            Parameter.U0,
            Parameter.BJERRUM,
            Parameter.DEBYE,
            Parameter.BEAD_LENGTH,
            Parameter.FORCE);

    // Kinds of monomer carry their own charges.
    private static final Set<Parameter> WITHOUT_KINDS =
            Stream.concat(WITH_KINDS.stream(), Stream.of(Parameter.CHARGE)).collect(Collectors.toUnmodifiableSet());

    private static final Set<Parameter> PARAMETERS = Stream.concat(
                    WITHOUT_KINDS.stream(),
                    Stream.of(Parameter.FORSTER_RADIUS, Parameter.BEAD_MASS, Parameter.MOLAR_MASS))
            .collect(Collectors.toUnmodifiableSet());
    private static final int SHORTEST_WITH_A_JOINT = 3;

    private final String lengthUnit;

    Beads(String lengthUnit) {
        this.lengthUnit = lengthUnit;
    }

    @Override
    public String name() {
        return "beads";
    }

    @Override
    public Set<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public String calibration() {
        return Solver.screenedCalibration(Polymer.class);
    }

    @Override
    public boolean isUniform(PointTemplate template) {
        Composition composition = template.composition();
        return composition == null || composition.isUniform();
    }

    @Override
    public Optional<ProteinModel> protein() {
        return Optional.empty();
    }

    @Override
    public Units units() {
        return new Units(lengthUnit, "kT", "ζℓ²/kT");
    }

    @Override
    public Set<Parameter> conditions(PointTemplate template) {
        return template.composition() == null ? WITHOUT_KINDS : WITH_KINDS;
    }

    @Override
    public Polymer polymer(Point point) {
        return build(point, point.template().topology(), point.template().composition());
    }

    /** A chain or a ring has the length of its own sequence. */
    @Override
    public Polymer partner(Point point) {
        PointTemplate first = point.template();
        Composition letters = Objects.requireNonNull(first.composition()).ofPartner();
        return build(
                point,
                switch (first.architecture()) {
                    case OPEN -> Topology.chain(letters.size());
                    case RING -> Topology.ring(letters.size());
                    default -> first.topology();
                },
                letters);
    }

    @Override
    public Polymer specimen(Point point) {
        Composition whole = point.template().composition();
        Composition kinds = whole == null ? null : whole.eachKind(SHORTEST_WITH_A_JOINT);
        return build(point, Topology.chain(kinds == null ? SHORTEST_WITH_A_JOINT : kinds.size()), kinds);
    }

    private static Polymer build(Point point, Topology topology, @Nullable Composition composition) {
        Polymer.Builder builder = Polymer.on(topology)
                .springConstant(point.number(Parameter.KAPPA))
                .stiffness(point.number(Parameter.STIFFNESS))
                .attraction(point.number(Parameter.U0))
                .bjerrumLength(point.length(Parameter.BJERRUM))
                .debyeLength(point.length(Parameter.DEBYE));
        // A method's parameter, but the kernel's polymer carries it.
        if (point.has(Parameter.A)) {
            builder.packingFactor(point.number(Parameter.A));
        }
        if (composition == null) {
            builder.monomer(Monomer.STANDARD.withCharge(point.number(Parameter.CHARGE)));
        } else {
            composition.applyTo(builder);
        }
        return builder.build();
    }
}
