package org.gscsweep.driver.method;

import java.util.Map;
import org.gscsweep.driver.table.Measure;
import org.gscsweep.kernel.model.Macromolecule;
import org.gscsweep.kernel.model.Topology;

/** The columns that follow from the charges along a molecule. */
final class ChargeMeasures {

    private ChargeMeasures() {}

    static void measure(Macromolecule molecule, Map<Measure, Object> measures) {
        int n = molecule.size();
        double[] charges = new double[n];
        double net = 0;
        double charged = 0;
        for (int i = 0; i < n; i++) {
            charges[i] = molecule.charge(i);
            net += charges[i];
            charged += Math.min(1, Math.abs(charges[i]));
        }
        measures.put(Measure.NET_CHARGE, net);
        measures.put(Measure.CHARGED_FRACTION, charged / n);
        if (molecule.topology().shape() == Topology.Shape.CHAIN) {
            measures.put(Measure.SCD, charged == 0 ? 0 : decoration(charges));
        }
    }

    /** The sequence charge decoration of Sawle and Ghosh. */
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
