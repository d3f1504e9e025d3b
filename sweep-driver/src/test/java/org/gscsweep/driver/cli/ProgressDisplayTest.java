package org.gscsweep.driver.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.gscsweep.driver.cli.print.Terminal;
import org.junit.jupiter.api.Test;

class ProgressDisplayTest {
    private double now;

    private String show(int columns) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new PrintWriter(new StringWriter()), new PrintWriter(err, true), columns);
        try (ProgressDisplay display = new ProgressDisplay(terminal, () -> now)) {
            for (int second = 0; second <= 10; second++) {
                now = second;
                display.update(second * 100L, 4000, second / 40.0);
            }
        }
        return err.toString();
    }

    @Test
    void aTerminalGetsABarThatIsClearedAtTheEnd() {
        assertThat(show(80))
                .endsWith("[######------------------] 25%  1,000 of 4,000 points, about 30 s left\r\033[K")
                .doesNotContain("\n");
    }

    @Test
    void aLogGetsPlainLinesNowAndThen() {
        assertThat(show(0).lines())
                .containsExactly(
                        "12%  500 of 4,000 points, about 35 s left", "25%  1,000 of 4,000 points, about 30 s left");
    }
}
