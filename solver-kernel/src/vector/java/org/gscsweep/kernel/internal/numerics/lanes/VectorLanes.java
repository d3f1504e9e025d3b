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
    // A processor with vectors of 128 bits takes each group of lanes in two parts. Each loop is told the first lane of
    // its part.
    static final VectorSpecies<Float> SPECIES =
            FloatVector.SPECIES_PREFERRED.length() < LANES ? FloatVector.SPECIES_128 : FloatVector.SPECIES_256;
    private static final int STEP = SPECIES.length();

    private static final float[] BITS = {1, 2, 4, 8, 16, 32, 64, 128};

    private final float[] sums = new float[LANES];

    VectorLanes() {
        if (FloatVector.SPECIES_PREFERRED.length() < STEP) {
            throw new UnsupportedOperationException("this processor has no vectors of 128 bits");
        }
    }

    @Override
    public void move(float[] m, float[] from, int at, int lanes, float[] to, int toAt) {
        for (int part = 0; part < LANES; part += STEP) {
            move(m, from, at + part, lanes, to, toAt + part, part);
        }
    }

    private static void move(float[] m, float[] from, int at, int lanes, float[] to, int toAt, int part) {
        FloatVector oldX = FloatVector.fromArray(SPECIES, from, at);
        FloatVector oldY = FloatVector.fromArray(SPECIES, from, at + Y);
        FloatVector oldZ = FloatVector.fromArray(SPECIES, from, at + Z);
        FloatVector x = oldX.sub(m[9]);
        FloatVector y = oldY.sub(m[10]);
        FloatVector z = oldZ.sub(m[11]);
        VectorMask<Float> chosen =
                FloatVector.fromArray(SPECIES, HIDING, lanes * LANES + part).lt(1);
        oldX.blend(oldX.add(x.mul(m[0]).add(y.mul(m[1])).add(z.mul(m[2])).add(m[12])), chosen)
                .intoArray(to, toAt);
        oldY.blend(oldY.add(x.mul(m[3]).add(y.mul(m[4])).add(z.mul(m[5])).add(m[13])), chosen)
                .intoArray(to, toAt + Y);
        oldZ.blend(oldZ.add(x.mul(m[6]).add(y.mul(m[7])).add(z.mul(m[8])).add(m[14])), chosen)
                .intoArray(to, toAt + Z);
        FloatVector.fromArray(SPECIES, from, at + RADIUS).intoArray(to, toAt + RADIUS);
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
        for (int part = 0; part < LANES; part += STEP) {
            near(own, at + part, lanes, other, otherAt, otherLanes, reach, diameter, masks, part);
        }
        return LaneGroup.sum(sums);
    }

    private void near(
            float[] own,
            int at,
            int lanes,
            float[] other,
            int otherAt,
            int otherLanes,
            float reach,
            float diameter,
            float[] masks,
            int part) {
        FloatVector x = FloatVector.fromArray(SPECIES, own, at)
                .add(FloatVector.fromArray(SPECIES, HIDING, lanes * LANES + part));
        FloatVector y = FloatVector.fromArray(SPECIES, own, at + Y);
        FloatVector z = FloatVector.fromArray(SPECIES, own, at + Z);
        FloatVector radius = FloatVector.fromArray(SPECIES, own, at + RADIUS);
        FloatVector sigma = FloatVector.broadcast(SPECIES, diameter);
        FloatVector mask = FloatVector.zero(SPECIES);
        mask.intoArray(sums, part);
        for (int left = otherLanes; left != 0; left &= left - 1) {
            int j = otherAt + Integer.numberOfTrailingZeros(left);
            FloatVector dx = x.sub(other[j]);
            FloatVector dy = y.sub(other[j + Y]);
            FloatVector dz = z.sub(other[j + Z]);
            FloatVector squared = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
            FloatVector radii = radius.add(other[j + RADIUS]);
            FloatVector limit = radii.add(reach);
            VectorMask<Float> near = squared.lt(limit.mul(limit));
            mask = mask.add(FloatVector.zero(SPECIES).blend(BITS[Integer.numberOfTrailingZeros(left)], near));
            if (diameter > 0) {
                FloatVector ratio = sigma.div(squared.sqrt().sub(radii).add(sigma));
                FloatVector square = ratio.mul(ratio);
                FloatVector.fromArray(SPECIES, sums, part)
                        .add(square.mul(square).mul(square).blend(FloatVector.zero(SPECIES), near))
                        .intoArray(sums, part);
            }
        }
        mask.intoArray(masks, part);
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
        clearSums();
        for (int t = 0; t < count; t++) {
            for (int part = 0; part < LANES; part += STEP) {
                if (addLennardJones(moved, lanes, first, fixed, targets[t], strengths, part) && hard) {
                    return Float.POSITIVE_INFINITY;
                }
            }
        }
        return LaneGroup.sum(sums);
    }

    /** Returns whether any pair overlaps. */
    private boolean addLennardJones(
            float[] moved, int lanes, int first, float[] fixed, int target, float[][] strengths, int part) {
        int group = target >> LANES;
        int at = group * FLOATS + part;
        FloatVector x = FloatVector.fromArray(SPECIES, fixed, at)
                .add(FloatVector.fromArray(SPECIES, HIDING, (target & ALL) * LANES + part));
        FloatVector y = FloatVector.fromArray(SPECIES, fixed, at + Y);
        FloatVector z = FloatVector.fromArray(SPECIES, fixed, at + Z);
        FloatVector radius = FloatVector.fromArray(SPECIES, fixed, at + RADIUS);
        FloatVector sum = FloatVector.fromArray(SPECIES, sums, part);
        FloatVector closest = FloatVector.zero(SPECIES);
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
            sum = sum.add(sixth.mul(FloatVector.fromArray(SPECIES, strengths[first + i], group * LANES + part))
                    .mul(sixth.sub(1)));
        }
        sum.intoArray(sums, part);
        return FloatVector.broadcast(SPECIES, 1f).lt(closest).anyTrue();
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
        for (int part = 0; part < LANES; part += STEP) {
            if (!sumLennardJones(x, y, z, radius, fixed, targets, count, strengths, hard, part)) {
                return Float.POSITIVE_INFINITY;
            }
        }
        return LaneGroup.sum(sums);
    }

    /** Returns false at the first overlap of hard cores. */
    private boolean sumLennardJones(
            float x,
            float y,
            float z,
            float radius,
            float[] fixed,
            int[] targets,
            int count,
            float[] strengths,
            boolean hard,
            int part) {
        FloatVector sum = FloatVector.zero(SPECIES);
        for (int t = 0; t < count; t++) {
            int group = targets[t] >> LANES;
            int at = group * FLOATS + part;
            FloatVector dx = FloatVector.fromArray(SPECIES, fixed, at)
                    .add(FloatVector.fromArray(SPECIES, HIDING, (targets[t] & ALL) * LANES + part))
                    .sub(x);
            FloatVector dy = FloatVector.fromArray(SPECIES, fixed, at + Y).sub(y);
            FloatVector dz = FloatVector.fromArray(SPECIES, fixed, at + Z).sub(z);
            FloatVector squared = dx.mul(dx).add(dy.mul(dy)).add(dz.mul(dz));
            FloatVector contact =
                    FloatVector.fromArray(SPECIES, fixed, at + RADIUS).add(radius);
            FloatVector ratio = contact.mul(contact).div(squared);
            if (FloatVector.broadcast(SPECIES, 1f).lt(ratio).anyTrue() && hard) {
                return false;
            }
            FloatVector sixth = ratio.mul(ratio).mul(ratio);
            sum = sum.add(sixth.mul(FloatVector.fromArray(SPECIES, strengths, group * LANES + part))
                    .mul(sixth.sub(1)));
        }
        sum.intoArray(sums, part);
        return true;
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
        clearSums();
        for (int t = 0; t < count; t++) {
            for (int part = 0; part < LANES; part += STEP) {
                if (addAshbaughHatch(moved, lanes, first, fixed, targets[t], strengths, form, part) && hard) {
                    return Float.POSITIVE_INFINITY;
                }
            }
        }
        return LaneGroup.sum(sums);
    }

    /** Returns whether any pair overlaps too deeply. */
    private boolean addAshbaughHatch(
            float[] moved,
            int lanes,
            int first,
            float[] fixed,
            int target,
            float[][] strengths,
            SoftCore form,
            int part) {
        int group = target >> LANES;
        int at = group * FLOATS + part;
        float inverseCutOff = 1 / form.squaredCutOff();
        FloatVector x = FloatVector.fromArray(SPECIES, fixed, at)
                .add(FloatVector.fromArray(SPECIES, HIDING, (target & ALL) * LANES + part));
        FloatVector y = FloatVector.fromArray(SPECIES, fixed, at + Y);
        FloatVector z = FloatVector.fromArray(SPECIES, fixed, at + Z);
        FloatVector radius = FloatVector.fromArray(SPECIES, fixed, at + RADIUS);
        FloatVector half = FloatVector.broadcast(SPECIES, 0.5f);
        FloatVector sum = FloatVector.fromArray(SPECIES, sums, part);
        FloatVector closest = FloatVector.zero(SPECIES);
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
                    .mul(FloatVector.fromArray(SPECIES, strengths[first + i], group * LANES + part))
                    .add(inside.mul(inside).mul(4 * form.core()));
            sum = sum.add(FloatVector.zero(SPECIES).blend(energy, squared.lt(form.squaredCutOff())));
        }
        sum.intoArray(sums, part);
        return FloatVector.broadcast(SPECIES, form.deepest()).lt(closest).anyTrue();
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
        clearSums();
        for (int t = 0; t < count; t++) {
            for (int part = 0; part < LANES; part += STEP) {
                addCoulomb(moved, lanes, first, fixed, targets[t], charges, form, part);
            }
        }
        return LaneGroup.sum(sums);
    }

    private void addCoulomb(
            float[] moved, int lanes, int first, float[] fixed, int target, float[] charges, Yukawa form, int part) {
        float rate = form.screening() * Exponential.LOG2_E;
        int at = (target >> LANES) * FLOATS + part;
        FloatVector x = FloatVector.fromArray(SPECIES, fixed, at)
                .add(FloatVector.fromArray(SPECIES, HIDING, (target & ALL) * LANES + part));
        FloatVector y = FloatVector.fromArray(SPECIES, fixed, at + Y);
        FloatVector z = FloatVector.fromArray(SPECIES, fixed, at + Z);
        FloatVector charge = FloatVector.fromArray(SPECIES, charges, (target >> LANES) * LANES + part);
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
                FloatVector bounded = FloatVector.broadcast(SPECIES, Exponential.LARGEST)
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
                FloatVector.fromArray(SPECIES, sums, part)
                        .add(FloatVector.zero(SPECIES)
                                .blend(energy.mul(decay).sub(product.mul(form.shift())), distance.lt(form.cutOff())))
                        .intoArray(sums, part);
            } else {
                FloatVector.fromArray(SPECIES, sums, part)
                        .add(FloatVector.zero(SPECIES)
                                .blend(energy.sub(product.mul(form.shift())), distance.lt(form.cutOff())))
                        .intoArray(sums, part);
            }
        }
    }

    private void clearSums() {
        for (int part = 0; part < LANES; part += STEP) {
            FloatVector.zero(SPECIES).intoArray(sums, part);
        }
    }
}
