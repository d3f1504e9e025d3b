package org.gscsweep.driver.point;

/** How a point is solved, and which parameters mean something to that method. */
public enum Method {
    GSC,
    KINETICS,
    MC;

    public static Method of(String name) {
        return switch (name) {
            case "gsc" -> GSC;
            case "kinetics" -> KINETICS;
            case "mc" -> MC;
            default -> throw new IllegalArgumentException("unknown method " + name);
        };
    }

    public boolean uses(Parameter parameter) {
        return switch (parameter) {
            case A, SEARCH -> this != MC;
            case U0_START, HYDRODYNAMIC_RADIUS, TIMES -> this == KINETICS;
            case SEED, PRECISION -> this == MC;
            default -> true;
        };
    }
}
