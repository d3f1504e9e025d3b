package org.gscsweep.driver.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.gscsweep.driver.cli.print.Terminal;
import org.gscsweep.driver.cli.serve.Server;
import picocli.CommandLine.Command;

@Command(hidden = true, description = "Solve points for the Python package, over standard input and output.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        new Server(terminal.out()).serve(new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)));
        return Main.DONE;
    }
}
