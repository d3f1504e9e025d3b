package org.gscsweep.kernel.internal.numerics.cache;

import java.nio.file.Path;

/** Where files that can be made again are kept between commands. */
public final class UserCache {
    private UserCache() {}

    /** It may not exist yet, and may not be writable. */
    public static Path directory() {
        String chosen = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        return (chosen.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(chosen))
                .resolve("gsc-sweep");
    }
}
