package org.gscsweep.kernel.internal.hamiltonian;

import java.util.function.DoubleFunction;

/** A hard core at σ, and outside it ε((σ/r)¹² − (σ/r)⁶) + C·exp(−r/l_D)/r, with no cut-off. */
public enum HardCore implements PotentialShape {
    FORM;

    @Override
    public double energy(PairPotential pair, double distance) {
        double ratio = pair.diameter() / distance;
        double sixth = ratio * ratio * ratio * ratio * ratio * ratio;
        return pair.strength() * sixth * (sixth - 1) + pair.coulombAt(distance);
    }

    @Override
    public PotentialShape timesCore(double factor) {
        return this;
    }

    @Override
    public DoubleFunction<MayerVolumes> mayerVolumes() {
        return diameter -> new MayerVolumes(1, 1, 2.0 / 35);
    }

    @Override
    public ChargeReach chargeReach(double debyeLength, double diameter) {
        double screening = 1 / debyeLength;
        double atContact = Math.exp(-screening * diameter);
        return new ChargeReach(
                debyeLength,
                atContact,
                screening == 0 ? 0 : 4 * Math.PI * atContact * (1 + screening * diameter) / (screening * screening));
    }

    @Override
    public double coulombDiameter(double diameter) {
        return diameter;
    }

    @Override
    public double coulombCutOff() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public double coulombShift(double debyeLength) {
        return 0;
    }

    @Override
    public boolean hasSoftCore() {
        return false;
    }
}
