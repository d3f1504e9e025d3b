package org.gscsweep.kernel.internal.numerics.lanes;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** On the Vector API, under the same rules as {@link VectorLanes}. */
final class VectorPanels implements Panels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() < WIDTH ? DoubleVector.SPECIES_PREFERRED : DoubleVector.SPECIES_512;
    private static final int STEP = SPECIES.length();

    @Override
    public void addOuter(double[] matrix, int room, int used, double[] u, double[] v) {
        for (int column = 0; column < used; column += STEP) {
            addOuter(matrix, Panels.index(room, 0, column), column, used, u, v);
        }
    }

    private static void addOuter(double[] matrix, int at, int column, int used, double[] u, double[] v) {
        DoubleVector ofV = DoubleVector.fromArray(SPECIES, v, column);
        for (int row = column; row < used; row++) {
            DoubleVector.fromArray(SPECIES, matrix, at + row * WIDTH)
                    .add(ofV.mul(u[row]))
                    .intoArray(matrix, at + row * WIDTH);
        }
    }

    @Override
    public void addSymmetricOuter(double[] matrix, int room, int used, double[] u, double[] v) {
        for (int column = 0; column < used; column += STEP) {
            addSymmetricOuter(matrix, Panels.index(room, 0, column), column, used, u, v);
        }
    }

    private static void addSymmetricOuter(double[] matrix, int at, int column, int used, double[] u, double[] v) {
        DoubleVector ofU = DoubleVector.fromArray(SPECIES, u, column);
        DoubleVector ofV = DoubleVector.fromArray(SPECIES, v, column);
        for (int row = column; row < used; row++) {
            DoubleVector.fromArray(SPECIES, matrix, at + row * WIDTH)
                    .add(ofV.mul(u[row]).add(ofU.mul(v[row])))
                    .intoArray(matrix, at + row * WIDTH);
        }
    }

    @Override
    public void times(double[] matrix, int room, int used, double[] x, double[] y) {
        for (int column = 0; column < used; column += STEP) {
            times(matrix, Panels.index(room, 0, column), column, used, x, y);
        }
    }

    private static void times(double[] matrix, int at, int column, int used, double[] x, double[] y) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int row = 0; row < used; row++) {
            sum = sum.add(
                    DoubleVector.fromArray(SPECIES, matrix, at + row * WIDTH).mul(x[row]));
        }
        sum.intoArray(y, column);
    }

    @Override
    public void timesWithChange(
            double[] matrix, double[] change, int room, int used, double[] x, double[] dx, double[] y, double[] dy) {
        for (int column = 0; column < used; column += STEP) {
            int at = Panels.index(room, 0, column);
            DoubleVector sum = DoubleVector.zero(SPECIES);
            DoubleVector ofChange = DoubleVector.zero(SPECIES);
            for (int row = 0; row < used; row++) {
                DoubleVector entry = DoubleVector.fromArray(SPECIES, matrix, at + row * WIDTH);
                sum = sum.add(entry.mul(x[row]));
                ofChange = ofChange.add(entry.mul(dx[row])
                        .add(DoubleVector.fromArray(SPECIES, change, at + row * WIDTH)
                                .mul(x[row])));
            }
            sum.intoArray(y, column);
            ofChange.intoArray(dy, column);
        }
    }
}
