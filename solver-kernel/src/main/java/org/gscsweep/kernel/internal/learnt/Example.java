package org.gscsweep.kernel.internal.learnt;

/**
 * What a network is told of one case.
 *
 * @param nodes a row for each, or none if the network reads no sequence
 * @param conditions one row
 */
public record Example(Matrix nodes, Matrix conditions) {
    public static Example of(double... conditions) {
        return new Example(new Matrix(0, 0), Matrix.row(conditions));
    }
}
