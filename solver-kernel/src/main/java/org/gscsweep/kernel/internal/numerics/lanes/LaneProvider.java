package org.gscsweep.kernel.internal.numerics.lanes;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Chooses once for the JVM between the vector loops and the portable ones. */
public final class LaneProvider {
    private static final String MODULE = "jdk.incubator.vector";
    private static final Optional<String> PROBLEM = probe();

    private LaneProvider() {}

    /** Why the vector loops cannot run here, and what would help; empty if they can. */
    public static Optional<String> problem() {
        return PROBLEM;
    }

    public static Lanes fastest() {
        return fastestOf(Lanes.class, PortableLanes::new);
    }

    public static Panels fastestPanels() {
        return fastestOf(Panels.class, PortablePanels::new);
    }

    public static Tiles portableTiles() {
        return new PortableTiles();
    }

    public static Tiles fastestTiles() {
        return fastestOf(Tiles.class, PortableTiles::new);
    }

    private static <T> T fastestOf(Class<T> loops, Supplier<T> portable) {
        try {
            return PROBLEM.isEmpty() ? onVectors(loops) : portable.get();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the vector loops loaded once, but not again", e);
        }
    }

    private static Optional<String> probe() {
        try {
            if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
                // Where the launcher exports it, this spares every command the JVM's warning about --add-modules.
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, MODULE);
            }
        } catch (ReflectiveOperationException e) {
            return Optional.of("the Vector API is not loaded; give the JVM --add-modules=" + MODULE);
        }
        try {
            onVectors(Lanes.class);
            return Optional.empty();
        } catch (ReflectiveOperationException | LinkageError e) {
            return Optional.of("the Vector API cannot be used (" + Objects.requireNonNullElse(e.getCause(), e) + ")");
        }
    }

    private static <T> T onVectors(Class<T> loops) throws ReflectiveOperationException {
        return Class.forName(loops.getPackageName() + ".Vector" + loops.getSimpleName())
                .asSubclass(loops)
                .getDeclaredConstructor()
                .newInstance();
    }
}
