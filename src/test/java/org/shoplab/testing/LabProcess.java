package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, serving in a process of its own on a free port. */
public final class LabProcess implements AutoCloseable {
    public static final Map<String, String> NO_ADMINISTRATOR =
            Map.of("SHOPLAB_ADMIN_EMAIL", "", "SHOPLAB_ADMIN_PASSWORD", "", "SHOPLAB_ADMIN_TOKEN", "");

    private static final Pattern READY = Pattern.compile("Shoplab is ready at (http://\\S+)\\n");

    private final Process process;
    private final Path log;

    /** Starts it with its data under this folder, and these settings in place of the usual ones, which name an administrator. */
    public LabProcess(Path folder, Map<String, String> settings, String... arguments) throws IOException {
        log = Files.createTempFile(folder, "server", ".log");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        java,
                        "-jar",
                        Path.of("target/shoplab.jar").toAbsolutePath().toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SHOPLAB_"));
        builder.environment()
                .putAll(Map.of(
                        "SHOPLAB_DATA",
                        folder.resolve("lab data").toString(),
                        "SHOPLAB_PORT",
                        "0",
                        "SHOPLAB_WORKERS",
                        "2"));
        builder.environment().putAll(Lab.ADMINISTRATOR_SETTINGS);
        builder.environment().putAll(settings);
        builder.command().addAll(List.of(arguments));
        process = builder.start();
    }

    /** Waits for the address that it prints. */
    public Lab lab() throws IOException {
        await().atMost(Site.PATIENCE).until(() -> READY.matcher(output()).find() || !process.isAlive());
        Matcher ready = READY.matcher(output());
        assertThat(ready.find()).as(output()).isTrue();
        return new Lab(() -> ready.group(1));
    }

    /** Signed in as the administrator. */
    public Site site() throws IOException {
        return lab().administrator().site();
    }

    /** The one-time link that it printed. */
    public String link() throws IOException {
        lab();
        return await().atMost(Site.PATIENCE)
                .until(() -> output().replaceFirst("(?s).*open (\\S+)\\n.*", "$1"), link -> link.startsWith("http"));
    }

    public String output() throws IOException {
        return Files.readString(log).replace("\r\n", "\n");
    }

    public int exitStatus() {
        await().atMost(Site.PATIENCE).until(() -> !process.isAlive());
        return process.exitValue();
    }

    /** As {@code kill -9}. */
    public void kill() {
        process.destroyForcibly();
        exitStatus();
    }

    @Override
    public void close() {
        process.destroy();
        exitStatus();
    }
}
