package org.shoplab.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.LabProcess;

/** A program that uses a released Shoplab as a library. If it fails, change the product and never the program. */
class EmbeddingTest {
    private static final Path FOLDER = Path.of("src/test/resources/embedding");

    @Test
    void itStillCompilesAndPrintsTheSame(@TempDir Path scratch) throws IOException, InterruptedException {
        Path output = scratch.resolve("output.txt");
        Path errors = scratch.resolve("errors.txt");
        ProcessBuilder builder = new ProcessBuilder(
                        LabProcess.JAVA, FOLDER.resolve("Embedding.java").toString(), Fixtures.REPORT_PLANT.toString())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        // As an argument it would be too long for Windows.
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));

        Process program = builder.start();
        try {
            assertThat(program.waitFor(2, TimeUnit.MINUTES)).as("it ends").isTrue();
        } finally {
            program.destroyForcibly();
        }

        assertThat(program.exitValue()).as(Files.readString(errors)).isZero();
        assertThat(Files.readString(output))
                .isEqualToNormalizingNewlines(Files.readString(FOLDER.resolve("Embedding.txt")));
    }
}
