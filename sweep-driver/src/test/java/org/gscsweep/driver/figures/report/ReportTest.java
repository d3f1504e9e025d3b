package org.gscsweep.driver.figures.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gscsweep.driver.cli.Gsc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String DATA = "type=\"application/json\">";

    @TempDir
    Path scratch;

    private static String page(Path out) throws IOException {
        assertThat(Gsc.ok("report", out).out().strip()).isEqualTo(out + "/report.html");
        return Files.readString(out.resolve("report.html"));
    }

    private static JsonNode figures(String page) throws IOException {
        int start = page.indexOf(DATA) + DATA.length();
        return new ObjectMapper().readTree(page.substring(start, page.indexOf("</script>", start)));
    }

    @Test
    void picksThePlotsThatSuitTheSweep() throws IOException {
        Path out = Gsc.sweep(scratch, """
                grid: {architecture: ring, n: [20, 30], u0: {from: 0, to: 9, step: 0.25}, a: [0.8, 0.9, 1]}
                outputs: [profile, distances, form_factor, rdf]
                """);

        JsonNode figures = figures(page(out));

        assertThat(figures.findValuesAsText("title"))
                .containsExactly(
                        "Size against N",
                        "Size against u0",
                        "Theta point against N",
                        "Sharpening with N",
                        "Size against a",
                        "Size map",
                        "Distance profiles",
                        "Distance map",
                        "Kratky plot",
                        "Radial distribution",
                        "Energy against u0",
                        "Energy slope");
        JsonNode curve = figures.get(1).get("panels").get(0).get("series").get(0);
        assertThat(curve.get("name").asText()).isEqualTo("n = 20, a = 0.8");
        assertThat(curve.get("data").get(4).get(1).floatValue())
                .isEqualTo((float) Gsc.number(out, "select rg2 from points where n = 20 and a = 0.8 and u0 = 1"));
    }

    @Test
    void staysSmallWithHundredsOfGroups() throws IOException {
        Path out = Gsc.sweep(
                scratch,
                "grid: {architecture: ring, n: {from: 5, to: 24, step: 1}, kappa: {from: 1, to: 2, count: 40}, u0: [0, 1, 2]}");

        JsonNode figures = figures(page(out));

        assertThat(figures.get(1).get("title").asText()).isEqualTo("Local exponent");
        assertThat(figures.get(2).get("caption").asText()).contains("240 of 800 curves");
        assertThat(figures.get(2).get("panels"))
                .hasSize(24)
                .allMatch(panel -> panel.get("series").size() == 10);
    }

    @Test
    void listsFailuresAndEscapesText() throws IOException {
        Path out = scratch.resolve("<img src=x>{{script}}");
        Path spec = Gsc.write(
                scratch.resolve("s.yaml"),
                "# </pre><script>alert(1)</script>\ngrid: {architecture: open, n: [5, 30000]}");
        Gsc.run("run", spec, "--out", out).expect(3);

        String page = page(out);

        assertThat(page)
                .contains(
                        "<h1>&lt;img src=x&gt;{{script}}</h1>",
                        "&lt;script&gt;alert(1)",
                        "<h2>Failures</h2>",
                        "not enough memory");
        assertThat(page).doesNotContain("<img src=x>", "<script>alert", "<script src");
        assertThat(figures(page)).isEmpty();
        assertThat(page).contains("<h2>Size of each polymer</h2>");
    }

    @Test
    void barsOfTwoMethodsAreNamedByThem() throws IOException {
        Path out = Gsc.sweep(scratch, """
   grid:
   - {model: calvados2, sequence: (GS)8, method: auto}
   - {model: calvados2, sequence: (EK)8, method: mc, precision: 0.05, ph: 6}
   """);
        JsonNode panel = figures(page(out)).get(0).get("panels").get(0);

        assertThat(panel.get("label").asText()).doesNotContain("auto");
        assertThat(panel.get("names").toString()).contains("auto", "mc");
    }
}
