package org.gscsweep.driver.method;

/**
 * How large a polymer is against the largest that can be solved.
 *
 * @param part what is counted, such as "an arm"
 */
public record SizeLimit(String part, long monomers, int most) {
    public boolean isExceeded() {
        return monomers > most;
    }
}
