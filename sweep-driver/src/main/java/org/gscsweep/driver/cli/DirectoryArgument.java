package org.gscsweep.driver.cli;

import java.io.IOException;
import org.gscsweep.driver.common.Location;
import org.gscsweep.driver.store.ResultDirectory;
import picocli.CommandLine.Parameters;

/** The first argument of the commands that read results. */
final class DirectoryArgument {
    @Parameters(index = "0", paramLabel = "DIR", description = "A result directory: a path or a Hadoop URI.")
    String path = "";

    ResultDirectory open() throws IOException {
        return ResultDirectory.open(Location.ofResults(path));
    }
}
