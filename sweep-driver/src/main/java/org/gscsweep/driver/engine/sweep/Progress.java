package org.gscsweep.driver.engine.sweep;

/** Hears how a sweep is going, on the thread that runs it. */
public interface Progress {
    /** How many failures are worth showing one by one. */
    int FAILURES_SHOWN = 20;

    /**
     * Called several times a second.
     *
     * @param done points stored by this round
     * @param total points that it has to store
     * @param fraction of its estimated cost
     */
    void update(long done, long total, double fraction);

    void notice(String text);

    /** A point that did not converge, as soon as its batch ends. */
    void failure(String description);
}
