package org.gscsweep.kernel.internal.shape;

import java.util.Arrays;
import org.gscsweep.kernel.internal.numerics.algebra.Vectors;
import org.gscsweep.kernel.internal.numerics.random.RandomStream;
import org.hipparchus.util.MathArrays;

/**
 * The Stokes radius and viscosity volume of a body of spheres, from its capacitance and polarisability. Both follow from
 * where random walks from an enclosing sphere meet it: Hubbard and Douglas, Phys. Rev. E 47, R2983 (1993), and Mansfield,
 * Douglas and Garboczi, Phys. Rev. E 64, 061401 (2001). The analogy is good to about 1% and 3%.
 */
public final class PathIntegration {
    /** Each has noise, which averages out over many bodies. */
    public record Body(double stokesRadius, double viscosityVolume) {}

    // Of the least radius: a walk this near has met the body.
    private static final double SKIN = 0.003;
    // The viscosity volume over the polarisability is 5/6 for a sphere. This line meets Simha's ellipsoids within 2%.
    private static final double OF_A_SPHERE = 5.0 / 6;
    private static final double LESS_FOR_A_NEEDLE = 0.072;

    private final double[][] centres;
    private final double[] radii;
    private final RandomStream random;
    private final int stride;
    private final double[][] groupCentres;
    private final double[] groupRadii;
    private final double launch;
    private final double skin;
    private int nearestGroup;

    /** The centres must be about the origin. */
    public PathIntegration(double[][] centres, double[] radii, RandomStream random) {
        this.centres = centres;
        this.radii = radii;
        this.random = random;
        stride = (int) Math.ceil(Math.sqrt(radii.length));
        groupRadii = new double[(radii.length - 1) / stride + 1];
        groupCentres = new double[groupRadii.length][3];
        double farthest = 0;
        for (int i = 0; i < radii.length; i++) {
            Vectors.addScaled(
                    1.0 / Math.min(stride, radii.length - i / stride * stride), centres[i], groupCentres[i / stride]);
        }
        for (int i = 0; i < radii.length; i++) {
            groupRadii[i / stride] =
                    Math.max(groupRadii[i / stride], distance(centres[i], groupCentres[i / stride]) + radii[i]);
            farthest = Math.max(farthest, Vectors.norm(centres[i]) + radii[i]);
        }
        launch = farthest;
        skin = SKIN * Arrays.stream(radii).min().orElseThrow();
    }

    /** Walks until so many have met it. */
    public Body measure(int hits) {
        double[] starts = new double[3];
        double[] ends = new double[3];
        double[][] products = new double[3][3];
        double walks = 0;
        for (int hit = 0; hit < hits; walks++) {
            double[] start = MathArrays.scale(launch, direction());
            double[] end = start.clone();
            if (meetsTheBody(end)) {
                hit++;
                Vectors.addScaled(1, start, starts);
                Vectors.addScaled(1, end, ends);
                for (int axis = 0; axis < 3; axis++) {
                    Vectors.addScaled(start[axis], end, products[axis]);
                }
            }
        }
        // The inverse of this has no bias, and that is what diffusion averages.
        double capacitance = launch * hits / walks;
        double trace = 0;
        double squares = 0;
        for (int a = 0; a < 3; a++) {
            for (int b = 0; b < 3; b++) {
                double covariance =
                        ((products[a][b] + products[b][a]) - (starts[a] * ends[b] + starts[b] * ends[a]) / hits)
                                / (2 * (hits - 1));
                trace += a == b ? covariance : 0;
                squares += covariance * covariance;
            }
        }
        double anisotropy = Math.min(1, 1.5 * squares / (trace * trace) - 0.5);
        return new Body(
                capacitance,
                (OF_A_SPHERE - LESS_FOR_A_NEEDLE * anisotropy)
                        * 4
                        * Math.PI
                        * launch
                        * (hits - 1)
                        / (walks - 1)
                        * trace);
    }

    /** Each step goes to the surface of the largest empty sphere. */
    private boolean meetsTheBody(double[] walker) {
        for (double gap = gap(walker); gap > skin; gap = gap(walker)) {
            Vectors.addScaled(gap, direction(), walker);
            double out = Vectors.norm(walker);
            if (out > launch) {
                if (random.nextDouble() * out > launch) {
                    return false;
                }
                returnToLaunch(walker, out);
            }
        }
        return true;
    }

    /** The inverse distance to where a walk first meets a sphere is uniform. */
    private void returnToLaunch(double[] walker, double out) {
        double far = 1 / (1 / (out + launch) + random.nextDouble() * (1 / (out - launch) - 1 / (out + launch)));
        double cosine = Math.max(-1, Math.min(1, (out * out + launch * launch - far * far) / (2 * out * launch)));
        double[] aside = direction();
        Vectors.addScaled(-Vectors.dot(aside, walker) / (out * out), walker, aside);
        Vectors.scale(launch * cosine / out, walker, walker);
        Vectors.addScaled(launch * Math.sqrt(1 - cosine * cosine) / Vectors.norm(aside), aside, walker);
    }

    private double gap(double[] walker) {
        int first = nearestGroup;
        double least = gapWithin(first, walker);
        for (int group = 0; group < groupRadii.length; group++) {
            if (group != first && distance(walker, groupCentres[group]) - groupRadii[group] < least) {
                double gap = gapWithin(group, walker);
                if (gap < least) {
                    least = gap;
                    nearestGroup = group;
                }
            }
        }
        return least;
    }

    private double gapWithin(int group, double[] walker) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = group * stride; i < Math.min(radii.length, (group + 1) * stride); i++) {
            double gap = distance(walker, centres[i]) - radii[i];
            least = gap < least ? gap : least;
        }
        return least;
    }

    private static double distance(double[] one, double[] other) {
        double x = one[0] - other[0];
        double y = one[1] - other[1];
        double z = one[2] - other[2];
        return Math.sqrt(x * x + y * y + z * z);
    }

    private double[] direction() {
        return Frames.direction(random);
    }
}
