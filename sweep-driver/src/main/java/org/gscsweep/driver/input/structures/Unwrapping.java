package org.gscsweep.driver.input.structures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes whole a chain that a simulation wrote with its parts on opposite sides of a periodic box. */
final class Unwrapping {
    // In nm: how far one residue reaches along the chain.
    private static final double RISE = 0.39;

    private Unwrapping() {}

    /** The first residue stays where it is. So do all, unless two can be connected only through a face of the box. */
    static List<ObservedResidue> whole(List<ObservedResidue> residues, PeriodicBox box) {
        boolean isSplit = IntStream.range(1, residues.size()).anyMatch(k -> {
            ObservedResidue before = residues.get(k - 1);
            return !canConnect(before, residues.get(k))
                    && canConnect(before, imageBeside(before, residues.get(k), box));
        });
        if (!isSplit) {
            return residues;
        }
        List<ObservedResidue> whole = new ArrayList<>();
        for (ObservedResidue residue : residues) {
            whole.add(whole.isEmpty() ? residue : imageBeside(whole.get(whole.size() - 1), residue, box));
        }
        return whole;
    }

    /** By a bond, or by the residues that their numbers say are missing. */
    private static boolean canConnect(ObservedResidue before, ObservedResidue after) {
        int step = after.site().rank() - before.site().rank();
        return Link.areBonded(before, after) || (step > 1 && before.alpha().distanceTo(after.alpha()) < RISE * step);
    }

    private static ObservedResidue imageBeside(ObservedResidue anchor, ObservedResidue residue, PeriodicBox box) {
        return residue.movedBy(
                box.shiftTowards(anchor.alpha().position(), residue.alpha().position()));
    }
}
