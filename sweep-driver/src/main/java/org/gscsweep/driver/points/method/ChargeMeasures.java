package org.gscsweep.driver.points.method;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Topology;

/** The columns that follow from the charges along a molecule. */
final class ChargeMeasures {

    private ChargeMeasures() {}

    static double net(Macromolecule molecule) {
        return sum(molecule, charge -> charge);
    }

    static double chargedFraction(Macromolecule molecule) {
        return sum(molecule, charge -> Math.min(1, Math.abs(charge))) / molecule.size();
    }

    private static double sum(Macromolecule molecule, DoubleUnaryOperator ofCharge) {
        double sum = 0;
        for (int i = 0; i < molecule.size(); i++) {
            sum += ofCharge.applyAsDouble(molecule.charge(i));
        }
        return sum;
    }

    /** The sequence charge decoration of Sawle and Ghosh; empty but for an open chain. */
    static OptionalDouble decoration(Macromolecule molecule) {
        if (molecule.topology().shape() != Topology.Shape.CHAIN) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                chargedFraction(molecule) == 0
                        ? 0
                        : decoration(IntStream.range(0, molecule.size())
                                .mapToDouble(molecule::charge)
                                .toArray()));
    }

    private static double decoration(double[] charges) {
        double sum = 0;
        for (int apart = 1; apart < charges.length; apart++) {
            double products = 0;
            for (int i = apart; i < charges.length; i++) {
                products += charges[i] * charges[i - apart];
            }
            sum += products * Math.sqrt(apart);
        }
        return sum / charges.length;
    }
}
