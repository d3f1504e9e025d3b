package org.gscsweep.kernel.internal.sampler.run;

import java.io.Serializable;

/**
 * A calculation that goes in short steps, and holds all its progress in fields. Between two steps it can be saved, or asked for what
 * it has so far. Its course does not depend on where it is stopped.
 */
public interface Stepwise extends Serializable {
    /** Does a little more. The check is run within the few steps that can be long, and if it throws, the calculation must be dropped. */
    void step(Runnable cancelCheck);

    boolean isDone();

    /** The work so far, in the nominal seconds of a {@link WorkMeter}. */
    double workSeconds();

    /** The work that it expects to have done at its end, as far as it can tell yet. */
    double expectedSeconds();
}
