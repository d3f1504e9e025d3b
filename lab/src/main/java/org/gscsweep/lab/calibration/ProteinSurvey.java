package org.gscsweep.lab.calibration;

import static org.gscsweep.driver.points.point.Parameter.IONIC_STRENGTH;
import static org.gscsweep.driver.points.point.Parameter.PH;
import static org.gscsweep.driver.points.point.Parameter.SEQUENCE;
import static org.gscsweep.driver.points.point.Parameter.STICKINESS_SCALE;
import static org.gscsweep.driver.points.point.Parameter.TEMPERATURE;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.gscsweep.driver.points.point.Model;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.kernel.model.ProteinModel;

/** Made-up disordered proteins, in the buffers that people use. */
final class ProteinSurvey implements RangeSurvey {
    // Each letter about as often, in per cent, as in disordered regions.
    private static final String TYPICAL =
            "SSSSSSSSSSSSPPPPPPPPPPPEEEEEEEEEGGGGGGGGAAAAAAAAKKKKKKRRRRRRLLLLLLTTTTTTQQQQQQDDDDDVVVVNNNHHIIMMFFYCW";
    private static final String SPACERS = "GGGSSSPQNAT";
    private static final String STICKERS = "YYYFFWR";

    private final RandomChoices chance;
    private final boolean hasPhosphates;
    private final List<IntFunction<String>> families = List.of(
            this::natural,
            this::chargeBlocks,
            this::repeat,
            this::domains,
            this::phosphorylated,
            this::natural,
            this::chargeBlocks,
            this::sticky,
            this::polyelectrolyte,
            this::biased);
    private int drawn;

    ProteinSurvey(Model model, long seed) {
        chance = new RandomChoices(seed);
        hasPhosphates = ProteinModel.ALL.stream()
                .anyMatch(each ->
                        each.name().equals(model.name()) && each.residue('B').isPresent());
    }

    @Override
    public List<Parameter> columns() {
        return List.of(SEQUENCE, TEMPERATURE, IONIC_STRENGTH, PH, STICKINESS_SCALE);
    }

    @Override
    public Map<Parameter, Object> next() {
        int length = chance.oneIn(12) ? chance.wholeByLog(250, 700) : chance.wholeByLog(15, 250);
        return Map.of(
                SEQUENCE, families.get(drawn++ % families.size()).apply(length),
                TEMPERATURE, chance.evenly(277, 340),
                IONIC_STRENGTH, chance.oneIn(2) ? chance.byLog(0.05, 0.25) : chance.byLog(0.005, 1),
                PH, chance.evenly(5.5, 8.5),
                STICKINESS_SCALE, chance.oneIn(8) ? chance.evenly(0.6, 1.5) : 1);
    }

    private String natural(int length) {
        return chance.word(TYPICAL + chance.word(TYPICAL, 3).repeat(10), length);
    }

    /** Of a few letters. */
    private String biased(int length) {
        return chance.word(chance.word(TYPICAL, chance.whole(3, 12)), length);
    }

    /** Stretches that each have a bias of their own. */
    private String domains(int length) {
        return RandomChoices.joined(
                length,
                () -> chance.word(
                        TYPICAL + chance.word(TYPICAL, 2).repeat(chance.whole(0, 60)), chance.wholeByLog(10, 80)));
    }

    private String repeat(int length) {
        String unit = chance.word(TYPICAL, chance.wholeByLog(2, 16));
        return RandomChoices.joined(length, () -> unit);
    }

    private String chargeBlocks(int length) {
        int neutral = chance.oneIn(2) ? 0 : chance.whole(1, 12);
        String acid = chance.word("DE", 1).repeat(6) + chance.word(TYPICAL, neutral);
        String base = chance.word("KR", 1).repeat(6) + chance.word(TYPICAL, neutral);
        return chance.oneIn(3)
                ? chance.blocks(length, acid, SPACERS, base, SPACERS)
                : chance.blocks(length, acid, base);
    }

    private String sticky(int length) {
        String mixture = SPACERS + SPACERS + chance.word(STICKERS, chance.whole(1, 9)) + chance.word("DEKRS", 2);
        return chance.oneIn(3) ? chance.blocks(length, SPACERS, mixture + STICKERS) : chance.word(mixture, length);
    }

    private String polyelectrolyte(int length) {
        return chance.word(
                chance.word(chance.oneIn(2) ? "DE" : "KR", 12) + chance.word(TYPICAL, chance.wholeByLog(1, 50)),
                length);
    }

    /** Where the model has no phosphates, with the mutations that mimic them. */
    private String phosphorylated(int length) {
        int rarity = chance.wholeByLog(1, 8);
        StringBuilder letters = new StringBuilder(chance.word(TYPICAL + "SR".repeat(chance.wholeByLog(1, 60)), length));
        for (int i = 0; i < length; i++) {
            int site = "ST".indexOf(letters.charAt(i));
            if (site >= 0 && chance.oneIn(rarity)) {
                letters.setCharAt(i, (hasPhosphates ? "BO" : "DE").charAt(site));
            }
        }
        return letters.toString();
    }
}
