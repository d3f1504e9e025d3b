package org.gscsweep.driver.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gscsweep.driver.cli.Gsc;
import org.gscsweep.driver.cli.PaperTables;
import org.gscsweep.driver.common.Release;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

class InstallIT {
    private static final Path JDK = Path.of(System.getProperty("java.home"));

    @TempDir
    Path scratch;

    private Gsc ok(Map<String, String> environment, Object... command) throws Exception {
        return new Child(scratch, environment, command).finish().expect(0);
    }

    private void solveThePaper(Path home, Path java) throws Exception {
        Map<String, String> environment = Map.of("JAVA_HOME", java.toString());
        Path gsc = home.resolve("bin/gsc");

        Gsc run = ok(environment, gsc, "run", home.resolve("conf/paper-tables.yaml"), "--out", "out");
        Gsc query = ok(environment, gsc, "sql", "out", "select backend from runs", "--format", "csv");

        PaperTables.assertReproducedIn(scratch.resolve("out"));
        assertThat(run.err()).doesNotContainIgnoringCase("warning");
        assertThat(query.out() + query.err()).isEqualTo("backend\nopenblas\n");
    }

    /** Every block of commands, as one script, on a system that seems to have no fonts. */
    private void followTheTutorial(Path home, Path java) throws Exception {
        String commands = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(home.resolve("docs/tutorial.md")))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining());
        Path noFonts = Gsc.write(scratch.resolve("fonts.conf"), "<fontconfig/>");
        ok(
                Map.of("JAVA_HOME", java.toString(), "FONTCONFIG_FILE", noFonts.toString()),
                "sh",
                "-euc",
                "cd \"$0\"\n" + commands,
                home);

        assertThat(Stream.of("collapse.svg", "g.svg", "polystyrene.svg", "salt.png", "star.pdb", "stars/report.html"))
                .allSatisfy(file ->
                        assertThat(home.resolve("results").resolve(file)).isNotEmptyFile());
    }

    @Test
    @Tag("slow")
    void theArchiveRunsElsewhereOnARuntimeWithNoCompiler() throws Exception {
        String name = "gsc-sweep-" + Release.version();
        ok(Map.of(), "tar", "xzf", SparkHome.JAR.resolveSibling(name + ".tar.gz"));
        Path home = Files.move(scratch.resolve(name), scratch.resolve("my tools é"));
        ok(
                Map.of(),
                JDK.resolve("bin/jlink"),
                "--output",
                "jre",
                "--add-modules",
                "java.se,jdk.unsupported,jdk.security.auth,jdk.management,jdk.charsets");

        solveThePaper(home, scratch.resolve("jre"));
        followTheTutorial(home, scratch.resolve("jre"));
    }

    @Test
    @Tag("slow")
    @EnabledIfEnvironmentVariable(named = "GSC_NEWER_JDK", matches = ".+")
    void theLauncherWorksOnANewerJdk() throws Exception {

        solveThePaper(Gsc.HOME, Path.of(System.getenv("GSC_NEWER_JDK")));
    }

    @Test
    @Tag("extended")
    void aFreshCloneBuildsItselfAndItsKernelIsAPlainDependency() throws Exception {
        ok(Map.of(), "git", "clone", "--quiet", Gsc.HOME.toUri(), "a clone");
        Path clone = scratch.resolve("a clone");
        solveThePaper(clone, JDK);

        String manual = Files.readString(clone.resolve("docs/library.md"));
        Path project = scratch.resolve("example");
        Gsc.write(
                Files.createDirectories(project.resolve("src/main/java")).resolve("Example.java"),
                block(manual, "java"));
        Path pom = Gsc.write(project.resolve("pom.xml"), """
                <project><modelVersion>4.0.0</modelVersion>
                <groupId>example</groupId><artifactId>example</artifactId><version>1</version>
                <properties><maven.compiler.release>17</maven.compiler.release></properties>
                <dependencies>%s</dependencies></project>
                """.formatted(block(manual, "xml")));
        Path maven = clone.resolve("mvnw");
        ok(
                Map.of(),
                maven,
                "-B",
                "-q",
                "-f",
                clone,
                "-Dquick",
                "-Dmaven.test.skip",
                "-pl",
                "solver-kernel",
                "-am",
                "install");
        ok(Map.of(), maven, "-B", "-q", "-f", pom, "compile", "dependency:copy-dependencies");

        Gsc example = ok(
                Map.of(),
                JDK.resolve("bin/java"),
                "-cp",
                "example/target/classes:example/target/dependency/*",
                "Example");
        assertThat(example.out()).isEqualTo(block(manual, "text"));
    }

    private static String block(String markdown, String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(markdown);
        assertThat(block.find()).isTrue();
        return block.group(1);
    }

    @Test
    @Tag("slow")
    @Timeout(180)
    void theFirstCommandsLeaveThePreparingToOneProcessThatASignalEndsCleanly() throws Exception {
        String name = "gsc-sweep-" + Release.version();
        ok(Map.of(), "tar", "xzf", SparkHome.JAR.resolveSibling(name + ".tar.gz"));
        Path home = scratch.resolve(name);
        Path lock = home.resolve(".prepare-lock");
        String[] installed = home.toFile().list();
        Map<String, String> preparing = Map.of("GSC_NO_PREPARE", "");

        try (Child first = new Child(scratch, preparing, home.resolve("bin/gsc"), "--version");
                Child second = new Child(scratch, preparing, home.resolve("bin/gsc"), "--version")) {
            assertThat(first.finish().expect(0).err()
                            + second.finish().expect(0).err())
                    .isEmpty();
        }
        while (!Files.exists(home.resolve("warm-up/spec.yaml"))) {
            Thread.sleep(20);
        }
        ProcessHandle preparer = ProcessHandle.of(
                        Long.parseLong(Files.readSymbolicLink(lock).toString().replaceFirst("@.*", "")))
                .orElseThrow();
        List<ProcessHandle> warmUps = preparer.descendants().toList();

        assertThat(warmUps).hasSize(1);
        Child.signal("TERM", preparer);
        while (Files.isSymbolicLink(lock)) {
            Thread.sleep(20);
        }
        assertThat(warmUps.get(0).isAlive()).isFalse();
        assertThat(home.toFile().list()).containsExactlyInAnyOrder(installed);
    }
}
