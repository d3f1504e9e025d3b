package org.gscsweep.lab.calibration;

import static org.gscsweep.driver.points.point.Parameter.ARCHITECTURE;
import static org.gscsweep.driver.points.point.Parameter.BJERRUM;
import static org.gscsweep.driver.points.point.Parameter.CHARGE;
import static org.gscsweep.driver.points.point.Parameter.DEBYE;
import static org.gscsweep.driver.points.point.Parameter.F;
import static org.gscsweep.driver.points.point.Parameter.GENERATIONS;
import static org.gscsweep.driver.points.point.Parameter.KAPPA;
import static org.gscsweep.driver.points.point.Parameter.N;
import static org.gscsweep.driver.points.point.Parameter.SEQUENCE;
import static org.gscsweep.driver.points.point.Parameter.SIDE_LENGTH;
import static org.gscsweep.driver.points.point.Parameter.SPACER;
import static org.gscsweep.driver.points.point.Parameter.SPACING;
import static org.gscsweep.driver.points.point.Parameter.STIFFNESS;
import static org.gscsweep.driver.points.point.Parameter.U0;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.gscsweep.driver.points.point.Parameter;

/** Polymers of beads. The letters of its sequences are those of lab/data/beads-training.yaml. */
final class BeadSurvey implements RangeSurvey {
    // Exact values of larger ones cost minutes each.
    private static final int MOST_MONOMERS = 1500;
    private static final int MOST_IN_POOR_SOLVENT = 300;
    // Unlike in size as well as in stickiness, and two that stick only to each other.
    private static final List<String> OTHER_COPOLYMERS = List.of("HB", "HB", "BP", "HG", "TP", "TB", "XY");

    private final RandomChoices chance;
    private final Map<Parameter, Object> point = new EnumMap<>(Parameter.class);
    private final List<Runnable> families = List.of(
            this::strand,
            this::star,
            this::polyelectrolyte,
            this::comb,
            this::copolymer,
            this::strand,
            this::star,
            this::polyelectrolyte,
            this::dendrimerOrChargedStar,
            this::polyampholyte);
    private int drawn;

    BeadSurvey(long seed) {
        chance = new RandomChoices(seed);
    }

    @Override
    public List<Parameter> columns() {
        return List.of(
                ARCHITECTURE,
                N,
                F,
                SPACING,
                SIDE_LENGTH,
                GENERATIONS,
                SPACER,
                SEQUENCE,
                KAPPA,
                STIFFNESS,
                U0,
                CHARGE,
                BJERRUM,
                DEBYE);
    }

    @Override
    public Map<Parameter, Object> next() {
        point.clear();
        families.get(drawn++ % families.size()).run();
        if (chance.oneIn(6)) {
            point.put(KAPPA, chance.byLog(0.3, 3));
        }
        if (chance.oneIn(6)) {
            point.put(STIFFNESS, chance.byLog(0.3, 15));
        }
        return Map.copyOf(point);
    }

    /** Sets the attraction, and returns the most monomers that can be sampled at it. */
    private int solvent() {
        double u0 = chance.oneIn(4) ? 0 : chance.oneIn(3) ? chance.evenly(1.8, 6) : chance.evenly(0, 1.8);
        point.put(U0, u0);
        return u0 > 1.8 ? MOST_IN_POOR_SOLVENT : u0 > 1.2 ? MOST_MONOMERS / 2 : MOST_MONOMERS;
    }

    private void chainOrRing() {
        point.put(ARCHITECTURE, chance.oneIn(3) ? "ring" : "open");
    }

    private void strand() {
        chainOrRing();
        point.put(N, chance.wholeByLog(8, solvent()));
    }

    private void star() {
        starOfAtMost(solvent());
    }

    private void starOfAtMost(int monomers) {
        int arms = chance.wholeByLog(3, Math.min(100, monomers / 5));
        point.put(ARCHITECTURE, "star");
        point.put(F, arms);
        point.put(N, arms * chance.wholeByLog(4, Math.min(200, monomers / arms)));
    }

    private void comb() {
        int most = 2 * solvent() / 3;
        int spacing = chance.wholeByLog(1, 16);
        int side = chance.wholeByLog(2, Math.min(40, most / 10));
        point.put(ARCHITECTURE, "comb");
        point.put(SPACING, spacing);
        point.put(SIDE_LENGTH, side);
        point.put(N, chance.wholeByLog(Math.max(8, 3 * spacing), most * spacing / (spacing + side)));
    }

    private void dendrimerOrChargedStar() {
        if (chance.oneIn(2)) {
            starOfAtMost(Math.min(500, solvent()));
            charges();
            return;
        }
        int most = 2 * solvent() / 3;
        int f = chance.whole(3, 4);
        int generations = chance.whole(2, f == 3 ? 6 : 4);
        int branches = f * ((int) Math.pow(f - 1, generations) - 1) / (f - 2);
        point.put(ARCHITECTURE, "dendrimer");
        point.put(F, f);
        point.put(GENERATIONS, generations);
        point.put(SPACER, chance.wholeByLog(1, Math.min(16, most / branches)));
    }

    private void polyelectrolyte() {
        chainOrRing();
        point.put(N, chance.wholeByLog(8, Math.min(800, solvent())));
        charges();
    }

    private void charges() {
        point.put(CHARGE, chance.oneIn(2) ? 1 : chance.byLog(0.1, 1));
        salt();
    }

    private void salt() {
        point.put(BJERRUM, chance.byLog(0.3, 4));
        if (!chance.oneIn(6)) {
            point.put(DEBYE, chance.byLog(0.5, 40));
        }
    }

    private void copolymer() {
        String kinds = chance.oneIn(2) ? "HP" : OTHER_COPOLYMERS.get(chance.whole(0, OTHER_COPOLYMERS.size() - 1));
        String first = kinds.substring(0, 1);
        String second = kinds.substring(1);
        point.put(U0, chance.evenly(0, 6));
        int length = chance.wholeByLog(16, 200);
        switch (chance.whole(0, 9)) {
            case 0 -> {
                int arms = chance.wholeByLog(3, length / 4);
                point.put(ARCHITECTURE, "star");
                point.put(F, arms);
                point.put(
                        SEQUENCE, second + pattern(length / arms, first, second).repeat(arms));
            }
            case 1 -> graft(length, chance.oneIn(2) ? kinds : second + first);
            default -> {
                chainOrRing();
                point.put(SEQUENCE, pattern(length, first, second));
            }
        }
    }

    /** At random, in blocks of like lengths, or with a short unit of unlike ones. */
    private String pattern(int length, String first, String second) {
        String unit = first.repeat(chance.wholeByLog(1, 6)) + second.repeat(chance.wholeByLog(1, 12));
        return switch (chance.whole(0, 3)) {
            case 0 -> chance.word(unit + first, length);
            case 1 -> RandomChoices.joined(length, () -> unit);
            default -> chance.oneIn(2) ? chance.blocks(length, first, second) : chance.blocks(length, second, first);
        };
    }

    /** A backbone of the first kind, with side chains of the second. */
    private void graft(int monomers, String kinds) {
        int spacing = chance.wholeByLog(1, 8);
        int side = chance.wholeByLog(1, 8);
        int teeth = Math.max(3, monomers / (spacing + side));
        point.put(ARCHITECTURE, "comb");
        point.put(N, teeth * spacing);
        point.put(SPACING, spacing);
        point.put(SIDE_LENGTH, side);
        point.put(
                SEQUENCE,
                kinds.substring(0, 1).repeat(teeth * spacing)
                        + kinds.substring(1).repeat(teeth * side));
    }

    private void polyampholyte() {
        chainOrRing();
        int length = chance.wholeByLog(16, 200);
        point.put(
                SEQUENCE,
                switch (chance.whole(0, 4)) {
                    case 0 -> chance.word("KE" + chance.word("KEPP", 4), length);
                    case 1 -> chance.blocks(length, "K", "E");
                    case 2 -> chance.blocks(length, "K", "P", "E", "P");
                    case 3 -> chance.blocks(length, "KKP", "EP");
                    default -> chance.blocks(length, "K", chance.oneIn(2) ? "H" : "P");
                });
        point.put(U0, chance.evenly(0, 3));
        salt();
    }
}
