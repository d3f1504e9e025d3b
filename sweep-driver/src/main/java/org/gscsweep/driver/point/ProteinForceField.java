package org.gscsweep.driver.point;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.Termini;

/** CALVADOS 2: one bead for each residue of a disordered protein. */
final class ProteinForceField implements ForceField {
    private static final Set<Parameter> CONDITIONS =
            Set.of(Parameter.TEMPERATURE, Parameter.IONIC_STRENGTH, Parameter.PH, Parameter.STICKINESS_SCALE);
    private static final String TYPICAL = "SPEGAKLRTQ";

    @Override
    public String name() {
        return "calvados2";
    }

    @Override
    public Units units() {
        return new Units("nm", "kT", "");
    }

    @Override
    public Set<Parameter> parameters() {
        return Stream.concat(CONDITIONS.stream(), Stream.of(Parameter.TERMINI, Parameter.MUTATIONS))
                .collect(Collectors.toUnmodifiableSet());
    }

    @Override
    public Set<Parameter> conditions(PointTemplate template) {
        return CONDITIONS;
    }

    @Override
    public Class<Protein> kind() {
        return Protein.class;
    }

    @Override
    public boolean isUniform(PointTemplate template) {
        return false;
    }

    @Override
    public boolean defersFaults() {
        return true;
    }

    @Override
    public Protein polymer(Point point) {
        PointTemplate template = point.template();
        String letters = Mutations.parse(template.text(Parameter.MUTATIONS)).applyTo(template.text(Parameter.SEQUENCE));
        return build(point, Protein.of(letters, Residues.described(template.value(Parameter.CHEMISTRY))));
    }

    @Override
    public Protein specimen(Point point) {
        return build(point, Protein.of(TYPICAL));
    }

    private static Protein build(Point point, Protein.Builder protein) {
        return protein.temperature(point.number(Parameter.TEMPERATURE))
                .ionicStrength(point.number(Parameter.IONIC_STRENGTH))
                .ph(point.number(Parameter.PH))
                .stickinessScale(point.number(Parameter.STICKINESS_SCALE))
                .termini(
                        Termini.valueOf(point.template().text(Parameter.TERMINI).toUpperCase(Locale.ROOT)))
                .build();
    }
}
