package org.gscsweep.driver.input.spec;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.points.point.Point;

/** Specs from text, for tests. */
public final class Specs {
    private Specs() {}

    public static Spec read(Path scratch, String text, String... overrides) {
        return SpecReader.read(Gsc.write(scratch.resolve("s.yaml"), text).toString(), List.of(overrides));
    }

    public static List<Point> points(Spec spec) {
        return spec.grid().segments().stream()
                .flatMap(segment ->
                        IntStream.range(segment.start(), segment.end()).mapToObj(segment::point))
                .toList();
    }

    public static List<String> ids(Spec spec) {
        return points(spec).stream().map(Point::id).sorted().toList();
    }

    public static Point point(String arguments) {
        return points(SpecReader.ofArguments(List.of(arguments.split(" ", -1)))).get(0);
    }
}
