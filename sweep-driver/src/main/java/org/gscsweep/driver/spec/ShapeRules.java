package org.gscsweep.driver.spec;

import static org.gscsweep.driver.point.Parameter.ARM_LENGTH;
import static org.gscsweep.driver.point.Parameter.F;
import static org.gscsweep.driver.point.Parameter.N;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.gscsweep.driver.common.Words;
import org.gscsweep.driver.point.Architecture;
import org.gscsweep.driver.point.Limits;
import org.gscsweep.driver.point.Parameter;
import org.gscsweep.driver.point.Shape;
import org.gscsweep.kernel.Representation;

/** Turns one choice of the shape parameters into a shape: fills in what follows, and refuses what cannot be. */
final class ShapeRules {
    private final Architecture architecture;
    private final Map<Parameter, Object> values;
    private final Function<Parameter, Place> placeOf;
    private final Notices notices;

    private ShapeRules(
            Architecture architecture,
            Map<Parameter, Object> chosen,
            Function<Parameter, Place> placeOf,
            Notices notices) {
        this.architecture = architecture;
        values = new EnumMap<>(chosen);
        this.placeOf = placeOf;
        this.notices = notices;
    }

    static Shape resolve(
            Architecture architecture,
            Map<Parameter, Object> chosen,
            Function<Parameter, Place> placeOf,
            Notices notices) {
        return new ShapeRules(architecture, chosen, placeOf, notices).resolve();
    }

    private Shape resolve() {
        switch (architecture) {
            case RING -> require(N, 3);
            case OPEN -> require(N, 2);
            case STAR -> resolveArms();
        }
        Shape shape = Shape.of(values);
        requireWithinLimits(shape);
        return shape;
    }

    private int require(Parameter parameter, int least) {
        String name = Words.lowerCase(architecture);
        if (!(values.get(parameter) instanceof Integer value)) {
            String alternative = architecture == Architecture.STAR && parameter == N ? " or `arm_length`" : "";
            throw placeOf.apply(Parameter.ARCHITECTURE)
                    .error("`" + name + "` needs `" + parameter.column() + "`" + alternative + " (" + parameter.help()
                            + ")");
        }
        if (value < least) {
            throw placeOf.apply(parameter)
                    .error("`" + parameter.column() + "` must be at least " + least + " for `" + name + "`, but is "
                            + value);
        }
        return value;
    }

    private void resolveArms() {
        int arms = require(F, 1);
        long armLength;
        if (values.get(ARM_LENGTH) instanceof Integer given) {
            armLength = given;
            if (values.get(N) instanceof Integer n && n != armLength * arms) {
                throw placeOf.apply(ARM_LENGTH)
                        .error(arms + " arms of " + given + " do not make n = " + n
                                + "; give `n` or `arm_length`, not both");
            }
        } else {
            int n = require(N, 1);
            armLength = Math.round((double) n / arms);
            if (armLength == 0) {
                throw placeOf.apply(N).error("n = " + n + " is too few monomers for " + arms + " arms");
            }
            if (armLength * arms != n) {
                notices.once(
                        "arms",
                        "where f does not divide n, arms take the nearest length and n is stored as used (n = " + n
                                + " with f = " + arms + " becomes " + armLength * arms + ")");
            }
        }
        requireFewEnough(armLength * arms, Limits.MONOMERS, "a star");
        values.put(ARM_LENGTH, (int) armLength);
        values.put(N, (int) armLength * arms);
    }

    private void requireWithinLimits(Shape shape) {
        Representation representation = shape.representation();
        switch (representation) {
            case RING -> requireFewEnough(shape.monomers(), Limits.MONOMERS, "a ring");
            case STAR -> requireFewEnough(shape.blockSize(), Limits.BLOCK, "an arm");
            case REFLECTION -> requireFewEnough(shape.monomers(), 2 * Limits.BLOCK, "an open chain");
            case DENSE -> requireFewEnough(shape.monomers(), Limits.BLOCK, "a polymer with no symmetry");
        }
    }

    private void requireFewEnough(long monomers, int limit, String what) {
        if (monomers > limit) {
            throw placeOf.apply(N)
                    .error(what + " may have at most " + Words.count(limit) + " monomers, but this has "
                            + Words.count(monomers));
        }
    }
}
