package org.gscsweep.driver.figures.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Colours as 0xRRGGBB, which the common forms of colour blindness can tell apart. */
public final class Palette {
    private static final int[] UNORDERED = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933, 0x555555
    };
    // Viridis, without the yellow that is lost on white.
    private static final int[] ORDERED = {0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xc8c020};

    private static final int[] DIVERGING = {0x2166ac, 0x92c5de, 0xf7f7f7, 0xf4a582, 0xb2182b};

    private Palette() {}

    static Map<String, Integer> of(List<String> names, boolean ordered) {
        Map<String, Integer> colours = new LinkedHashMap<>();
        for (int k = 0; k < names.size(); k++) {
            colours.put(
                    names.get(k),
                    (ordered && names.size() > 2) || names.size() > UNORDERED.length
                            ? along(k / (names.size() - 1.0))
                            : UNORDERED[k]);
        }
        return colours;
    }

    /** From dark at 0 to light at 1. */
    public static int along(double fraction) {
        return between(ORDERED, fraction);
    }

    /** From blue at 0, through white, to red at 1. */
    public static int diverging(double fraction) {
        return between(DIVERGING, fraction);
    }

    private static int between(int[] stops, double fraction) {
        int below = Math.min(stops.length - 2, (int) (fraction * (stops.length - 1)));
        double rest = fraction * (stops.length - 1) - below;
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round(
                            (1 - rest) * ((stops[below] >> shift) & 0xff) + rest * ((stops[below + 1] >> shift) & 0xff))
                    << shift;
        }
        return colour;
    }
}
