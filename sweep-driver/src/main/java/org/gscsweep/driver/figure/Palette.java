package org.gscsweep.driver.figure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Colours as 0xRRGGBB, which the common forms of colour blindness can tell apart. */
final class Palette {
    private static final int[] UNORDERED = {
        0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x332288, 0x882255, 0x999933, 0x555555
    };
    // Viridis, without the yellow that is lost on white.
    private static final int[] ORDERED = {0x440154, 0x414487, 0x2a788e, 0x22a884, 0x7ad151, 0xc8c020};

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

    private static int along(double fraction) {
        int below = Math.min(ORDERED.length - 2, (int) (fraction * (ORDERED.length - 1)));
        double rest = fraction * (ORDERED.length - 1) - below;
        int colour = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            colour |= (int) Math.round((1 - rest) * ((ORDERED[below] >> shift) & 0xff)
                            + rest * ((ORDERED[below + 1] >> shift) & 0xff))
                    << shift;
        }
        return colour;
    }
}
