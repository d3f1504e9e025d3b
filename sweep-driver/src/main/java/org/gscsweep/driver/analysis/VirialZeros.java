package org.gscsweep.driver.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.gscsweep.driver.points.point.Parameter;
import org.gscsweep.driver.points.table.Measure;
import org.hipparchus.util.FastMath;

/** Where a scan's second virial coefficient changes sign, which is the theta point that light scattering finds. */
final class VirialZeros {
    /** Besides u0. */
    static final List<Parameter> OTHER_AXES = List.of(
            Parameter.TEMPERATURE, Parameter.IONIC_STRENGTH, Parameter.STICKINESS_SCALE, Parameter.PH, Parameter.DEBYE);

    // In standard errors: a value nearer to 0 has no sign.
    private static final double SIGNIFICANT = 2;

    private VirialZeros() {}

    static List<Collapse.Event> along(PointGroup scan, Parameter axis) {
        boolean isLogarithmic =
                (axis == Parameter.IONIC_STRENGTH || axis == Parameter.DEBYE) && scan.number(axis, 0) > 0;
        IntToDoubleFunction place = k -> isLogarithmic ? Math.log(scan.number(axis, k)) : scan.number(axis, k);
        DoubleUnaryOperator value = x -> isLogarithmic ? Math.exp(x) : x;
        double cube = Math.pow(
                Sample.of(scan, place, Measure.RG2).stream()
                        .mapToDouble(Sample::y)
                        .average()
                        .orElse(1),
                1.5);
        // Binding makes it fall exponentially, which this straightens.
        List<Sample> values = Sample.of(scan, place, Measure.SECOND_VIRIAL).stream()
                .map(each -> new Sample(
                        each.x(), FastMath.asinh(each.y() / (5 * cube)), each.error() / Math.hypot(each.y(), 5 * cube)))
                .toList();
        List<Collapse.Event> events = new ArrayList<>();
        for (int k = 0, last = -1; k < values.size(); k++) {
            if (Math.abs(values.get(k).y()) > SIGNIFICANT * values.get(k).error()) {
                if (last >= 0 && values.get(last).y() * values.get(k).y() < 0) {
                    Sample zero = between(values, last, k);
                    double found = value.applyAsDouble(zero.y());
                    events.add(new Collapse.Event(
                            new Transition.Sampled(found, zero.error() * (isLogarithmic ? found : 1)),
                            Collapse.Kind.VIRIAL,
                            value.applyAsDouble(values.get(last).x()),
                            value.applyAsDouble(values.get(k).x()),
                            false));
                }
                last = k;
            }
        }
        if (events.isEmpty() && values.size() > 1) {
            events.add(new Collapse.Event(
                    new Transition.NotFound(
                            "`second_virial` does not clearly change sign along " + axis.column() + "; widen the scan",
                            List.of()),
                    Collapse.Kind.VIRIAL,
                    Double.NEGATIVE_INFINITY,
                    Double.POSITIVE_INFINITY,
                    false));
        }
        return events;
    }

    /** As y, with an error that holds the noise and what the curve's bend could do. */
    private static Sample between(List<Sample> values, int from, int to) {
        List<Sample> bracket = values.subList(from, to + 1);
        LineFit rough = LineFit.through(bracket);
        double zero = -rough.intercept() / rough.slope();
        LineFit line = LineFit.through(bracket.stream()
                .map(each -> new Sample(each.x() - zero, each.y(), each.error()))
                .toList());
        double left = values.get(from).x();
        double right = values.get(to).x();
        double noise = line.interceptError().orElseThrow() / Math.abs(line.slope());
        double[] shifts = IntStream.of(from - 1, to + 1)
                .filter(k -> k >= 0 && k < values.size())
                .mapToObj(values::get)
                .mapToDouble(beyond -> (beyond.y() - line.slope() * (beyond.x() - zero))
                        / ((beyond.x() - left) * (beyond.x() - right))
                        * (zero - left)
                        * (right - zero)
                        / line.slope())
                .toArray();
        double shift = Arrays.stream(shifts).average().orElse(0);
        // Two values show no bend.
        double doubt = shifts.length == 0 ? (zero - left) * (right - zero) / (right - left) / 2 : shift / 2;
        return new Sample(0, Math.max(left, Math.min(right, zero + shift)), Math.hypot(noise, doubt));
    }
}
