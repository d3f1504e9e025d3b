package org.gscsweep.driver.points.method;

/** What this JVM's heap has room for. */
public final class Heap {
    /** For all the points that are being solved. The rest is for Spark, the Parquet writers and the collector's headroom. */
    public static final double SHARE_FOR_POINTS = 0.7;

    public static final double BYTES_FOR_POINTS =
            SHARE_FOR_POINTS * (double) Runtime.getRuntime().maxMemory();

    private Heap() {}
}
