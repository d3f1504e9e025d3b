package org.gscsweep.driver.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** The versions that a run records. */
public final class Release {
    private static final String OWN = "/org/gscsweep/driver/release.properties";

    private Release() {}

    public static String version() {
        return property(OWN, "version");
    }

    public static String commit() {
        return property(OWN, "commit");
    }

    /** Known without starting Spark. */
    public static String sparkVersion() {
        return property("/spark-version-info.properties", "version");
    }

    private static String property(String resource, String key) {
        Properties properties = new Properties();
        try (InputStream in = Release.class.getResourceAsStream(resource)) {
            if (in != null) {
                properties.load(in);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return properties.getProperty(key, "unknown");
    }
}
