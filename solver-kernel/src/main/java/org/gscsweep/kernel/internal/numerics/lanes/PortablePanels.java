package org.gscsweep.kernel.internal.numerics.lanes;

/** In plain Java. */
final class PortablePanels implements Panels {
    @Override
    public void addOuter(double[] matrix, int room, int used, double[] u, double[] v) {
        for (int column = 0; column < used; column++) {
            int at = Panels.index(room, 0, column);
            for (int row = column; row < used; row++) {
                matrix[at + row * WIDTH] += v[column] * u[row];
            }
        }
    }

    @Override
    public void addSymmetricOuter(double[] matrix, int room, int used, double[] u, double[] v) {
        for (int column = 0; column < used; column++) {
            int at = Panels.index(room, 0, column);
            double ofU = u[column];
            double ofV = v[column];
            for (int row = column; row < used; row++) {
                matrix[at + row * WIDTH] += ofV * u[row] + ofU * v[row];
            }
        }
    }

    @Override
    public void times(double[] matrix, int room, int used, double[] x, double[] y) {
        for (int column = 0; column < used; column++) {
            int at = Panels.index(room, 0, column);
            double sum = 0;
            for (int row = 0; row < used; row++) {
                sum += matrix[at + row * WIDTH] * x[row];
            }
            y[column] = sum;
        }
    }

    @Override
    public void timesWithChange(
            double[] matrix, double[] change, int room, int used, double[] x, double[] dx, double[] y, double[] dy) {
        for (int column = 0; column < used; column++) {
            int at = Panels.index(room, 0, column);
            double sum = 0;
            double ofChange = 0;
            for (int row = 0; row < used; row++) {
                double entry = matrix[at + row * WIDTH];
                sum += entry * x[row];
                ofChange += entry * dx[row] + change[at + row * WIDTH] * x[row];
            }
            y[column] = sum;
            dy[column] = ofChange;
        }
    }
}
