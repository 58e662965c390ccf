package org.shoplab.lab.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

/** Runs the shell blocks of docs/api.md in order. A line that starts with "# > " there is what they must print. */
@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class WalkThroughTest {
    private static final String OUTPUT = "# > ";

    @Test
    void theWalkThroughPrintsWhatItSays() throws IOException, InterruptedException {
        assumeTrue(Stream.of("bash", "curl", "jq").allMatch(WalkThroughTest::isInstalled), "needs bash, curl and jq");
        String commands = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .map(block -> block.group(1))
                .collect(joining());
        ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", commands).redirectErrorStream(true);
        shell.environment()
                .putAll(Map.of("LAB", Lab.underTest().address(), "TOKEN", Lab.ADMINISTRATOR_TOKEN, "no_proxy", "*"));

        Process process = shell.start();
        boolean hasEnded = process.waitFor(Site.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        if (!hasEnded) {
            process.destroyForcibly();
        }

        assertThat(hasEnded).isTrue();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                .isNotEmpty()
                .containsExactlyElementsOf(commands.lines()
                        .filter(line -> line.startsWith(OUTPUT))
                        .map(line -> line.substring(OUTPUT.length()))
                        .toList());
        assertThat(process.exitValue()).isZero();
    }

    private static boolean isInstalled(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
