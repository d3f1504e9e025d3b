package org.gscsweep.kernel.internal.theory.validity;

import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.ARMS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.BINDING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.BRANCHING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.CHARGING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.CONTACT;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.CORE;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.COULOMB;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.GROSS_COULOMB;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.MEAN_PACKING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.MONOMERS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.PACKING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.PATCHES;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.RUNS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.SALT;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.STICKIEST;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.STICKING;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.STIFFNESS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.THICKNESS;
import static org.gscsweep.kernel.internal.theory.validity.Descriptors.Name.UNEVENNESS;

import org.gscsweep.kernel.Warning;

/** A way in which the screened theory can miss, with the quantity that such a miss is in proportion to. */
enum ErrorSource {
    FLOOR(Warning.UNCALIBRATED),
    SMALLNESS(Warning.UNCALIBRATED),
    CONTACTS(Warning.UNCALIBRATED),
    CHARGES(Warning.UNCALIBRATED),
    BARE_CHARGES(Warning.UNCALIBRATED),
    FEW_CHARGES(Warning.UNCALIBRATED),
    SALT_CONTACTS(Warning.UNCALIBRATED),
    STRONG_CHARGES(Warning.UNCALIBRATED),
    CHARGED_ARMS(Warning.UNCALIBRATED),
    BRANCHES(Warning.UNCALIBRATED),
    UNEVEN_PACKING(Warning.UNCALIBRATED),
    STIFF_BONDS(Warning.UNCALIBRATED),
    ATTRACTION(Warning.NEAR_COLLAPSE),
    STEEPNESS(Warning.NEAR_COLLAPSE),
    THIN_BEADS(Warning.NEAR_COLLAPSE),
    STIFF_COLLAPSE(Warning.NEAR_COLLAPSE),
    DROPLET(Warning.NEAR_COLLAPSE),
    CHARGED_COLLAPSE(Warning.NEAR_COLLAPSE),
    UNEVEN_STICKING(Warning.NEAR_COLLAPSE),
    UNEVEN_GLOBULE(Warning.NEAR_COLLAPSE),
    COLLAPSING_STRETCH(Warning.NEAR_COLLAPSE),
    MICELLES(Warning.NEAR_COLLAPSE),
    CANCELLING_CHARGES(Warning.CHARGE_PATCHES),
    BOUND_STRETCHES(Warning.CHARGE_PATCHES),
    STRONGEST_PATCHES(Warning.CHARGE_PATCHES),
    OPPOSITE_RUNS(Warning.CHARGE_PATCHES),
    STICKY_RUNS(Warning.CHARGE_PATCHES);

    private static final double LITTLE_SALT = 0.1;
    // In kT.
    private static final double THETA = 1.5;
    private static final double ALWAYS_BOUND = 40;

    final Warning warning;

    ErrorSource(Warning warning) {
        this.warning = warning;
    }

    double size(Descriptors at) {
        double attraction = at.of(CORE) - at.of(CONTACT);
        return switch (this) {
            case FLOOR -> 1;
            case SMALLNESS -> 1 / at.of(MONOMERS);
            case CONTACTS -> at.of(CONTACT);
            case CHARGES -> at.of(COULOMB);
            case BARE_CHARGES -> at.of(COULOMB) * Math.log(at.of(MONOMERS)) / (at.of(SALT) + LITTLE_SALT);
            case FEW_CHARGES -> at.of(COULOMB) / Math.sqrt(at.of(MONOMERS));
            case SALT_CONTACTS -> at.of(SALT) * Math.log(at.of(MONOMERS));
            case STRONG_CHARGES -> at.of(CHARGING);
            case CHARGED_ARMS -> at.of(CHARGING) * Math.log(at.of(ARMS) / 2);
            case BRANCHES -> Math.sqrt(at.of(BRANCHING)) * Math.log(at.of(MONOMERS));
            case UNEVEN_PACKING -> at.of(PACKING) - at.of(MEAN_PACKING);
            case STIFF_BONDS -> Math.log1p(at.of(STIFFNESS)) / Math.pow(at.of(THICKNESS), 2);
            case ATTRACTION -> attraction;
            case STEEPNESS -> attraction * attraction;
            case THIN_BEADS -> attraction / Math.pow(at.of(THICKNESS), 2);
            case STIFF_COLLAPSE -> attraction * Math.log1p(at.of(STIFFNESS));
            case DROPLET -> at.of(STICKING) / Math.sqrt(at.of(MONOMERS));
            case CHARGED_COLLAPSE -> attraction * at.of(CHARGING);
            case UNEVEN_STICKING -> at.of(UNEVENNESS) * Math.pow(at.of(THICKNESS), 2);
            case UNEVEN_GLOBULE -> at.of(UNEVENNESS) * at.of(PACKING);
            case COLLAPSING_STRETCH -> (at.of(STICKIEST) - at.of(STICKING)) * attraction;
            case MICELLES -> Math.max(0, at.of(STICKIEST) - THETA) * at.of(UNEVENNESS) * Math.sqrt(at.of(MONOMERS));
            case CANCELLING_CHARGES -> at.of(GROSS_COULOMB) - Math.abs(at.of(COULOMB));
            case BOUND_STRETCHES -> at.of(BINDING);
            case STRONGEST_PATCHES -> Math.min(at.of(PATCHES), ALWAYS_BOUND);
            case OPPOSITE_RUNS -> at.of(RUNS);
            case STICKY_RUNS -> at.of(RUNS) * at.of(STICKIEST);
        };
    }
}
