package org.gscsweep.kernel.internal.theory.validity;

import java.util.List;

/** One part of a rough law for an error, which is a fitted weight times a size. The parts add in quadrature. */
public interface ErrorTerm<T> {
    double weight();

    double size(T at);

    /** One standard error. */
    static <T> double together(List<? extends ErrorTerm<T>> terms, T at) {
        double variance = 0;
        for (ErrorTerm<T> term : terms) {
            double error = term.weight() * term.size(at);
            variance += error * error;
        }
        return Math.sqrt(variance);
    }
}
