package org.gscsweep.driver.points.method;

import org.gscsweep.driver.common.NumberText;

/**
 * How large a polymer is against the largest that can be solved.
 *
 * @param part what is counted, such as "an arm"
 */
public record SizeLimit(String part, long monomers, int most) {
    public boolean isExceeded() {
        return monomers > most;
    }

    public String fault() {
        return part + " may have at most " + NumberText.count(most) + " monomers, but this has "
                + (monomers == Long.MAX_VALUE ? "far more" : NumberText.count(monomers));
    }
}
