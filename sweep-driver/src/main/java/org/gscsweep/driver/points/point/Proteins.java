package org.gscsweep.driver.points.point;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.common.UserText;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Termini;
import org.gscsweep.kernel.model.Titration;

/** One of the kernel's protein models, as specs know it. */
record Proteins(ProteinModel model) implements Model {
    private static final Set<Parameter> CONDITIONS = Set.of(
            Parameter.TEMPERATURE, Parameter.IONIC_STRENGTH, Parameter.PH, Parameter.STICKINESS_SCALE, Parameter.FORCE);
    private static final Set<Parameter> PARAMETERS = Stream.concat(
                    CONDITIONS.stream(),
                    Stream.of(
                            Parameter.TERMINI,
                            Parameter.MUTATIONS,
                            Parameter.REGION,
                            Parameter.TITRATION,
                            Parameter.FORSTER_RADIUS,
                            Parameter.DYE_LENGTH))
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<Parameter> WITH_STRUCTURES = Stream.concat(
                    PARAMETERS.stream(),
                    Stream.of(Parameter.STRUCTURE_FILE, Parameter.CHAIN, Parameter.PAE_FILE, Parameter.DOMAINS))
            .collect(Collectors.toUnmodifiableSet());
    private static final String TYPICAL = "SPEGAKLRTQ";

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Units units() {
        return new Units(model.lengthUnit(), "kT", "");
    }

    @Override
    public String calibration() {
        return model.calibration();
    }

    @Override
    public Optional<ProteinModel> protein() {
        return Optional.of(model);
    }

    @Override
    public Set<Parameter> parameters() {
        return model.suitsDomains() ? WITH_STRUCTURES : PARAMETERS;
    }

    @Override
    public Set<Parameter> conditions(PointTemplate template) {
        return CONDITIONS;
    }

    @Override
    public boolean isUniform(PointTemplate template) {
        return false;
    }

    @Override
    public Protein polymer(Point point) {
        PointTemplate template = point.template();
        Protein.Builder protein = protein(template);
        template.beads()
                .flatMap(beads -> Construct.of(template::value).fold(beads.get(), template.domains()))
                .ifPresent(protein::fold);
        return build(point, protein);
    }

    @Override
    public Protein partner(Point point) {
        PointTemplate template = point.template();
        Protein.Builder partner = partner(template);
        template.partnerBeads()
                .flatMap(beads -> Construct.of(
                                parameter -> parameter == Parameter.SEQUENCE ? template.value(Parameter.PARTNER) : null)
                        .fold(beads.get(), template.partnerDomains()))
                .ifPresent(partner::fold);
        return build(point, partner);
    }

    private Protein.Builder partner(PointTemplate template) {
        try {
            template.partnerBeads().ifPresent(BeadPositions::requireNoFault);
            return protein(template, readable(template.text(Parameter.PARTNER)));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the partner"
                    + (template.value(Parameter.PARTNER_NAME) instanceof String name ? " " + UserText.quote(name) : "")
                    + ": " + e.getMessage());
        }
    }

    private Protein.Builder protein(PointTemplate template) {
        template.beads().ifPresent(BeadPositions::requireNoFault);
        readable(template.text(Parameter.SEQUENCE));
        return protein(template, Construct.of(template::value).letters());
    }

    private Protein.Builder protein(PointTemplate template, String letters) {
        return Protein.of(letters, Residues.applied(template.value(Parameter.CHEMISTRY), model));
    }

    /** A record that could not be read is stored as it was written. Reading it again says why. */
    private static String readable(String letters) {
        if (!letters.chars().allMatch(c -> c >= 'A' && c <= 'Z')) {
            new ProteinText(false, (topic, remark) -> {}).plain(letters);
        }
        return letters;
    }

    @Override
    public Optional<String> fault(PointTemplate template) {
        try {
            protein(template);
            if (template.value(Parameter.PARTNER) instanceof String partner && !partner.equals(PointTemplate.SELF)) {
                partner(template);
            }
            return Optional.empty();
        } catch (IllegalArgumentException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    @Override
    public Protein specimen(Point point) {
        return build(point, Protein.of(TYPICAL, model));
    }

    private static Protein build(Point point, Protein.Builder protein) {
        return protein.temperature(point.number(Parameter.TEMPERATURE))
                .ionicStrength(point.number(Parameter.IONIC_STRENGTH))
                .ph(point.number(Parameter.PH))
                .stickinessScale(point.number(Parameter.STICKINESS_SCALE))
                .titration(Titration.valueOf(
                        point.template().text(Parameter.TITRATION).toUpperCase(Locale.ROOT)))
                .termini(
                        Termini.valueOf(point.template().text(Parameter.TERMINI).toUpperCase(Locale.ROOT)))
                .build();
    }
}
