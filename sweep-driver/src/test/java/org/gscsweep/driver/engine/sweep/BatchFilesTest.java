package org.gscsweep.driver.engine.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.input.spec.Specs;
import org.gscsweep.driver.points.point.Point;
import org.gscsweep.driver.points.solve.PointResult;
import org.gscsweep.driver.points.solve.PointSolver;
import org.gscsweep.driver.points.solve.SolveSettings;
import org.gscsweep.driver.points.table.Table;
import org.gscsweep.driver.store.DataFile;
import org.gscsweep.driver.store.Publisher;
import org.gscsweep.driver.store.ResultDirectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchFilesTest {
    @Test
    void aSharedFileLosesOnlyTheRowsOfAPointThatFailed(@TempDir Path scratch) throws IOException {
        Path out = Gsc.sweep(scratch, "grid: {architecture: ring, n: 3}");
        PointSolver patient = new PointSolver(new SolveSettings(Double.POSITIVE_INFINITY, null), null, () -> false);
        PointSolver hasty = new PointSolver(new SolveSettings(1e-9, null), null, () -> false);
        List<DataFile> staged;

        try (Publisher publisher =
                        Publisher.open(ResultDirectory.open(Location.of(out.toString())), "test", notice -> {});
                BatchFiles files = new BatchFiles(publisher.staging())) {
            for (int n = 4; n <= 6; n++) {
                Point point = Specs.point("architecture=ring n=" + n);
                PointResult result = patient.solve(
                        point,
                        files.outputs(point, n == 5 ? List.of(Table.PROFILE, Table.RDF) : List.of(Table.PROFILE)));
                files.endPoint(n == 5 ? hasty.solve(point) : result, false);
            }
            staged = files.finish();

            assertThat(staged).extracting(DataFile::table).containsExactly(Table.PROFILE);
            Path folder = Path.of(staged.get(0).uri()).getParent();
            assertThat(Gsc.sql(out, "select count(*) as k from '" + folder + "/*.parquet' group by id order by 1"))
                    .map(row -> row.get("k").asInt())
                    .containsExactly(4, 6);
        }
    }
}
