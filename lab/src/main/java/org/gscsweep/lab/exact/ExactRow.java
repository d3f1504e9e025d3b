package org.gscsweep.lab.exact;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gscsweep.driver.common.BadInputException;
import org.gscsweep.driver.points.point.Models;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.kernel.Prediction;
import org.gscsweep.kernel.Sizes;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Polymer;
import org.gscsweep.kernel.model.Protein;
import org.gscsweep.kernel.model.ProteinModel;
import org.gscsweep.kernel.model.Residue;
import org.gscsweep.kernel.model.Termini;

/**
 * What Monte Carlo found for one molecule.
 *
 * @param point empty in a table that needs no spec
 * @param place its file and line, for a message
 */
public record ExactRow(Optional<Point> point, NamedCsvRecord cells, String place) {
    public Macromolecule molecule() {
        return point.map(Point::polymer).orElseGet(() -> protein(cells.getField("sequence")));
    }

    public Protein partner() {
        return protein(cells.getField(cells.getField("partner").equals("self") ? "sequence" : "partner"));
    }

    /** Row by row, in proportion to each two residues' probability. */
    public double[] contactCounts() {
        return Arrays.stream(cells.getField("counts").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The standard error of asinh(B₂/volume), enlarged for a bound pair whose run seldom parted it. */
    public double noiseOfVirial(double volume) {
        double value = number("second_virial");
        double trips = value < 0 ? ifGiven("trips").orElse(Double.POSITIVE_INFINITY) : Double.POSITIVE_INFINITY;
        return Math.hypot(number("second_virial_error") / Math.hypot(value, volume), 2 / (trips + 0.5));
    }

    private Protein protein(String letters) {
        ProteinModel model = Models.named(cells.getField("model")).protein().orElseThrow();
        for (String given : cells.findField("residues").orElse("").split(" ", -1)) {
            model = given.isEmpty() ? model : withResidue(model, given.split(":", -1));
        }
        return Protein.of(letters, model)
                .temperature(number("temperature"))
                .ionicStrength(number("ionic_strength"))
                .ph(number("ph"))
                .termini(Termini.valueOf(cells.getField("termini").toUpperCase(Locale.ROOT)))
                .stickinessScale(number("stickiness_scale"))
                .build();
    }

    private static ProteinModel withResidue(ProteinModel model, String[] fields) {
        double[] values =
                Arrays.stream(fields).skip(1).mapToDouble(Double::parseDouble).toArray();
        return model.withResidue(
                new Residue(fields[0].charAt(0), "UNK", values[0], values[1], values[2], values[3]), values[4]);
    }

    /** A size that the table lacks is NaN. */
    public Sizes sizes() {
        return new Sizes(number("rg2"), orNaN("rg"), orNaN("re2"), orNaN("re"), orNaN("rh"), ifGiven("nu_apparent"));
    }

    /** The same. Some tables have only the sum of the pairs' two energies, which is one of them if the other is zero. */
    public Prediction.Energies energies() {
        Polymer polymer = (Polymer) molecule();
        double pairs = number("pair_energy");
        double coulomb =
                ifGiven("e_coulomb").orElse(!polymer.isCharged() ? 0 : polymer.attraction() == 0 ? pairs : Double.NaN);
        return new Prediction.Energies(number("energy") - pairs, pairs - coulomb, coulomb, orNaN("de_du0"), Double.NaN);
    }

    /** The standard error of ln R_g², enlarged where successive batches of the run were correlated. */
    public double noise() {
        double lag = Math.max(0, ifGiven("lag").orElse(0));
        return number("rg2_error") / number("rg2") * Math.sqrt((1 + lag * lag) / (1 - lag));
    }

    public double number(String column) {
        try {
            return Double.parseDouble(cells.findField(column).orElse(""));
        } catch (NumberFormatException e) {
            throw new BadInputException(place + ": `" + column + "` must be a number");
        }
    }

    public OptionalDouble ifGiven(String column) {
        return cells.findField(column).orElse("").isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(number(column));
    }

    private double orNaN(String column) {
        return ifGiven(column).orElse(Double.NaN);
    }
}
