package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class BrowserIT {
    private static long count(String pattern, String page) {
        return Pattern.compile(pattern).matcher(page).results().count();
    }

    @Test
    void chromiumDrawsEveryFigureAndRunsNoneOfTheUsersText(@TempDir Path scratch) throws Exception {
        Gsc.write(scratch.resolve("s.fasta"), "></script><script>document.title='ran'</script>\nHHPP\n");
        Path out = Gsc.sweep(scratch, """
                grid:
                  - {architecture: ring, n: [10, 14], u0: [0, 2, 4], a: [0.8, 0.9, 1], method: [gsc, mc], precision: 0.05}
                  - {architecture: open, sequence: {fasta: s.fasta}, u0: [0, 2, 4]}
                monomers: {H: {}, P: {}}
                outputs: [profile, distances, form_factor, rdf]
                """);
        Gsc.ok("report", out);
        List<String> asRoot = System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of();

        Gsc browser = new Child(
                        scratch,
                        Map.of(),
                        "chromium",
                        asRoot,
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--enable-logging=stderr",
                        "--user-data-dir=" + scratch.resolve("profile"),
                        "--dump-dom",
                        out.resolve("report.html").toUri())
                .finish()
                .expect(0);

        String drawn = browser.out().substring(0, browser.out().indexOf("<script id=\"data\""));
        assertThat(browser.err()).doesNotContain("CONSOLE");
        assertThat(drawn).contains("<title>out · gsc-sweep</title>");
        assertThat(count("<svg", drawn)).isEqualTo(count("<figure>", drawn)).isGreaterThan(8);
    }
}
