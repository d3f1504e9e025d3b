package org.gscsweep.kernel.internal.numerics.lanes;

import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.ALL;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.FLOATS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.HIDING;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.LANES;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.RADIUS;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Y;
import static org.gscsweep.kernel.internal.numerics.lanes.LaneGroup.Z;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * On the Vector API. No vector crosses a call, since one that the JIT did not inline would be boxed; that is why the
 * distance is written out in each loop. Java 17 also boxes one that is carried through a branch or two nested loops.
 * Compiled apart, and loaded only by {@link LaneProvider}.
 */
final class VectorLanes implements Lanes {
    private static final VectorSpecies<Float> EIGHT = FloatVector.SPECIES_256;

    private static final float[] BITS = {1, 2, 4, 8, 16, 32, 64, 128};

    private final float[] sums = new float[LANES];

    VectorLanes() {
        if (FloatVector.SPECIES_PREFERRED.length() < LANES) {
            throw new UnsupportedOperationException("this processor has no vectors of 256 bits");
        }
    }

    @Override
    public void move(float[] m, float[] from, int at, int lanes, float[] to, int toAt) {
        FloatVector oldX = FloatVector.fromArray(EIGHT, from, at);
        FloatVector oldY = FloatVector.fromArray(EIGHT, from, at + Y);
        FloatVector oldZ = FloatVector.fromArray(EIGHT, from, at + Z);
        FloatVector x = oldX.sub(m[9]);
        FloatVector y = oldY.sub(m[10]);
        FloatVector z = oldZ.sub(m[11]);
        VectorMask<Float> chosen =
                FloatVector.fromArray(EIGHT, HIDING, lanes * LANES).lt(1);
        oldX.blend(oldX.add(x.mul(m[0]).add(y.mul(m[1])).add(z.mul(m[2])).add(m[12])), chosen)
                .intoArray(to, toAt);
        oldY.blend(oldY.add(x.mul(m[3]).add(y.mul(m[4])).add(z.mul(m[5])).add(m[13])), chosen)
                .intoArray(to, toAt + Y);
        oldZ.blend(oldZ.add(x.mul(m[6]).add(y.mul(m[7])).add(z.mul(m[8])).add(m[14])), chosen)
                .intoArray(to, toAt + Z);
        FloatVector.fromArray(EIGHT, from, at + RADIUS).intoArray(to, toAt + RADIUS);
    }

    @Override
    public float near(
            float[] own,
            int at,
            int lanes,
            float[] other,
            int otherAt,
            int otherLanes,
            float reach,
            float diameter,
            float[] masks) {
        FloatVector x = FloatVector.fromArray(EIGHT, own, at).add(FloatVector.fromArray(EIGHT, HIDING, lanes * LANES));
        FloatVector y = FloatVector.fromArray(EIGHT, own, at + Y);
        FloatVector z = FloatVector.fromArray(EIGHT, own, at + Z);
        FloatVector radius = FloatVector.fromArray(EIGHT, own, at + RADIUS);
        FloatVector sigma = FloatVector.broadcast(EIGHT, diameter);
        FloatVector mask = FloatVector.zero(EIGHT);
        mask.intoArray(sums, 0);
        for (int left = otherLanes; left != 0; left &= left - 1) {
            int j = otherAt + Integer.numberOfTrailingZeros(left);
            FloatVector dx = x.sub(other[j]);
            FloatVector dy = y.sub(other[j + Y]);
            FloatVector dz = z.sub(other[j + Z]);
            FloatVector squared = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
            FloatVector radii = radius.add(other[j + RADIUS]);
            FloatVector limit = radii.add(reach);
            VectorMask<Float> near = squared.lt(limit.mul(limit));
            mask = mask.add(FloatVector.zero(EIGHT).blend(BITS[Integer.numberOfTrailingZeros(left)], near));
            if (diameter > 0) {
                FloatVector ratio = sigma.div(squared.sqrt().sub(radii).add(sigma));
                FloatVector square = ratio.mul(ratio);
                FloatVector.fromArray(EIGHT, sums, 0)
                        .add(square.mul(square).mul(square).blend(FloatVector.zero(EIGHT), near))
                        .intoArray(sums, 0);
            }
        }
        mask.intoArray(masks, 0);
        return LaneGroup.sum(sums);
    }

    @Override
    public float lennardJones(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[][] strengths,
            boolean hard) {
        FloatVector.zero(EIGHT).intoArray(sums, 0);
        for (int t = 0; t < count; t++) {
            if (addLennardJones(moved, lanes, first, fixed, targets[t], strengths) && hard) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return LaneGroup.sum(sums);
    }

    /** Returns whether any pair overlaps. */
    private boolean addLennardJones(
            float[] moved, int lanes, int first, float[] fixed, int target, float[][] strengths) {
        int group = target >> LANES;
        int at = group * FLOATS;
        FloatVector x = FloatVector.fromArray(EIGHT, fixed, at)
                .add(FloatVector.fromArray(EIGHT, HIDING, (target & ALL) * LANES));
        FloatVector y = FloatVector.fromArray(EIGHT, fixed, at + Y);
        FloatVector z = FloatVector.fromArray(EIGHT, fixed, at + Z);
        FloatVector radius = FloatVector.fromArray(EIGHT, fixed, at + RADIUS);
        FloatVector sum = FloatVector.fromArray(EIGHT, sums, 0);
        FloatVector closest = FloatVector.zero(EIGHT);
        for (int left = lanes; left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            FloatVector dx = x.sub(moved[i]);
            FloatVector dy = y.sub(moved[i + Y]);
            FloatVector dz = z.sub(moved[i + Z]);
            FloatVector contact = radius.add(moved[i + RADIUS]);
            FloatVector ratio =
                    contact.mul(contact).div(dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)));
            closest = closest.blend(ratio, closest.lt(ratio));
            FloatVector sixth = ratio.mul(ratio).mul(ratio);
            sum = sum.add(sixth.mul(FloatVector.fromArray(EIGHT, strengths[first + i], group * LANES))
                    .mul(sixth.sub(1)));
        }
        sum.intoArray(sums, 0);
        return FloatVector.broadcast(EIGHT, 1f).lt(closest).anyTrue();
    }

    @Override
    public float lennardJones(
            float x,
            float y,
            float z,
            float radius,
            float[] fixed,
            int[] targets,
            int count,
            float[] strengths,
            boolean hard) {
        FloatVector sum = FloatVector.zero(EIGHT);
        for (int t = 0; t < count; t++) {
            int group = targets[t] >> LANES;
            int at = group * FLOATS;
            FloatVector dx = FloatVector.fromArray(EIGHT, fixed, at)
                    .add(FloatVector.fromArray(EIGHT, HIDING, (targets[t] & ALL) * LANES))
                    .sub(x);
            FloatVector dy = FloatVector.fromArray(EIGHT, fixed, at + Y).sub(y);
            FloatVector dz = FloatVector.fromArray(EIGHT, fixed, at + Z).sub(z);
            FloatVector squared = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
            FloatVector contact =
                    FloatVector.fromArray(EIGHT, fixed, at + RADIUS).add(radius);
            FloatVector ratio = contact.mul(contact).div(squared);
            if (FloatVector.broadcast(EIGHT, 1f).lt(ratio).anyTrue() && hard) {
                return Float.POSITIVE_INFINITY;
            }
            FloatVector sixth = ratio.mul(ratio).mul(ratio);
            sum = sum.add(sixth.mul(FloatVector.fromArray(EIGHT, strengths, group * LANES))
                    .mul(sixth.sub(1)));
        }
        sum.intoArray(sums, 0);
        return LaneGroup.sum(sums);
    }

    @Override
    public float ashbaughHatch(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[][] strengths,
            SoftCore form,
            boolean hard) {
        FloatVector.zero(EIGHT).intoArray(sums, 0);
        for (int t = 0; t < count; t++) {
            if (addAshbaughHatch(moved, lanes, first, fixed, targets[t], strengths, form) && hard) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return LaneGroup.sum(sums);
    }

    /** Returns whether any pair overlaps too deeply. */
    private boolean addAshbaughHatch(
            float[] moved, int lanes, int first, float[] fixed, int target, float[][] strengths, SoftCore form) {
        int group = target >> LANES;
        int at = group * FLOATS;
        float inverseCutOff = 1 / form.squaredCutOff();
        FloatVector x = FloatVector.fromArray(EIGHT, fixed, at)
                .add(FloatVector.fromArray(EIGHT, HIDING, (target & ALL) * LANES));
        FloatVector y = FloatVector.fromArray(EIGHT, fixed, at + Y);
        FloatVector z = FloatVector.fromArray(EIGHT, fixed, at + Z);
        FloatVector radius = FloatVector.fromArray(EIGHT, fixed, at + RADIUS);
        FloatVector half = FloatVector.broadcast(EIGHT, 0.5f);
        FloatVector sum = FloatVector.fromArray(EIGHT, sums, 0);
        FloatVector closest = FloatVector.zero(EIGHT);
        for (int left = lanes; left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            FloatVector dx = x.sub(moved[i]);
            FloatVector dy = y.sub(moved[i + Y]);
            FloatVector dz = z.sub(moved[i + Z]);
            FloatVector squared = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
            FloatVector contact = radius.add(moved[i + RADIUS]);
            FloatVector area = contact.mul(contact);
            FloatVector ratio = area.div(squared);
            closest = closest.blend(ratio, closest.lt(ratio));
            FloatVector sixth = ratio.mul(ratio).mul(ratio);
            FloatVector edge = area.mul(inverseCutOff);
            FloatVector atCutOff = edge.mul(edge).mul(edge);
            FloatVector outside = half.blend(sixth, sixth.lt(half));
            FloatVector inside = sixth.sub(outside);
            FloatVector energy = outside.sub(atCutOff)
                    .mul(outside.add(atCutOff).sub(1))
                    .mul(FloatVector.fromArray(EIGHT, strengths[first + i], group * LANES))
                    .add(inside.mul(inside).mul(4 * form.core()));
            sum = sum.add(FloatVector.zero(EIGHT).blend(energy, squared.lt(form.squaredCutOff())));
        }
        sum.intoArray(sums, 0);
        return FloatVector.broadcast(EIGHT, form.deepest()).lt(closest).anyTrue();
    }

    @Override
    public float coulomb(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int[] targets,
            int count,
            float[] charges,
            Yukawa form) {
        FloatVector.zero(EIGHT).intoArray(sums, 0);
        for (int t = 0; t < count; t++) {
            addCoulomb(moved, lanes, first, fixed, targets[t], charges, form);
        }
        return LaneGroup.sum(sums);
    }

    private void addCoulomb(
            float[] moved, int lanes, int first, float[] fixed, int target, float[] charges, Yukawa form) {
        float rate = form.screening() * Exponential.LOG2_E;
        int at = (target >> LANES) * FLOATS;
        FloatVector x = FloatVector.fromArray(EIGHT, fixed, at)
                .add(FloatVector.fromArray(EIGHT, HIDING, (target & ALL) * LANES));
        FloatVector y = FloatVector.fromArray(EIGHT, fixed, at + Y);
        FloatVector z = FloatVector.fromArray(EIGHT, fixed, at + Z);
        FloatVector charge = FloatVector.fromArray(EIGHT, charges, (target >> LANES) * LANES);
        for (int left = lanes; left != 0; left &= left - 1) {
            int i = Integer.numberOfTrailingZeros(left);
            FloatVector dx = x.sub(moved[i]);
            FloatVector dy = y.sub(moved[i + Y]);
            FloatVector dz = z.sub(moved[i + Z]);
            FloatVector distance = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz)).sqrt();
            FloatVector product = charge.mul(charges[first + i]);
            FloatVector energy = product.div(distance);
            if (rate > 0) {
                FloatVector exponent = distance.mul(rate);
                FloatVector bounded = FloatVector.broadcast(EIGHT, Exponential.LARGEST)
                        .blend(exponent, exponent.lt(Exponential.LARGEST));
                FloatVector shifted = bounded.add(Exponential.ROUNDER);
                FloatVector f = shifted.sub(Exponential.ROUNDER).sub(bounded);
                FloatVector high = f.mul(Exponential.C6)
                        .add(Exponential.C5)
                        .mul(f)
                        .add(Exponential.C4)
                        .mul(f)
                        .add(Exponential.C3);
                FloatVector power = high.mul(f)
                        .add(Exponential.C2)
                        .mul(f)
                        .add(Exponential.C1)
                        .mul(f)
                        .add(1);
                FloatVector decay = power.reinterpretAsInts()
                        .sub(shifted.reinterpretAsInts().lanewise(VectorOperators.LSHL, Exponential.MANTISSA_BITS))
                        .reinterpretAsFloats();
                FloatVector.fromArray(EIGHT, sums, 0)
                        .add(FloatVector.zero(EIGHT)
                                .blend(energy.mul(decay).sub(product.mul(form.shift())), distance.lt(form.cutOff())))
                        .intoArray(sums, 0);
            } else {
                FloatVector.fromArray(EIGHT, sums, 0)
                        .add(FloatVector.zero(EIGHT)
                                .blend(energy.sub(product.mul(form.shift())), distance.lt(form.cutOff())))
                        .intoArray(sums, 0);
            }
        }
    }
}
