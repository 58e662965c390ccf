package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.RestAssured;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged jar, serving in a process of its own on a free port. */
public final class LabProcess implements AutoCloseable {
    public static final Map<String, String> NO_ADMINISTRATOR =
            Map.of("SHOPLAB_ADMIN_EMAIL", "", "SHOPLAB_ADMIN_PASSWORD", "", "SHOPLAB_ADMIN_TOKEN", "");

    private static final Pattern READY = Pattern.compile("Shoplab is ready at (http://\\S+)\\n");

    private static final Pattern METRICS = Pattern.compile("Metrics and probes are on port (\\d+)\\n");
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    public static final Path JAR = Path.of("target/shoplab.jar").toAbsolutePath();

    private final Process process;
    private final Path log;

    /** Starts it with its data under this folder, and these settings in place of the usual ones, which name an administrator. */
    public LabProcess(Path folder, Map<String, String> settings, String... arguments) throws IOException {
        this(jarWith("-Xmx512m"), folder, settings, arguments);
    }

    /** The same, with another way to run the jar. */
    public LabProcess(List<String> launcher, Path folder, Map<String, String> settings, String... arguments)
            throws IOException {
        log = Files.createTempFile(folder, "server", ".log");
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(launcher))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("SHOPLAB_"));
        // Java would announce it in the output.
        builder.environment().remove("JAVA_TOOL_OPTIONS");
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

    /** Runs the jar with this option for Java. */
    public static List<String> jarWith(String option) {
        return List.of(JAVA, option, "-jar", JAR.toString());
    }

    /** Waits for the address that it prints. */
    public Lab lab() throws IOException {
        String address = awaitPrinted(READY);
        return new Lab(() -> address);
    }

    private String awaitPrinted(Pattern line) throws IOException {
        await().atMost(Site.PATIENCE).until(() -> line.matcher(output()).find() || !process.isAlive());
        Matcher printed = line.matcher(output());
        assertThat(printed.find()).as(output()).isTrue();
        return printed.group(1);
    }

    /** Asks its metrics port. */
    public Response monitor(String path) throws IOException {
        return RestAssured.get("http://127.0.0.1:" + awaitPrinted(METRICS) + path);
    }

    public void awaitReadiness(int status) {
        await().atMost(Site.PATIENCE).until(() -> monitor("/q/health/ready").statusCode() == status);
    }

    /** Takes a name with any labels. */
    public double metric(String name) throws IOException {
        return monitor("/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith(name + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(name.length())))
                .findFirst()
                .orElse(Double.NaN);
    }

    public void awaitMetric(String name, double value) {
        await().atMost(Site.PATIENCE).pollInterval(Duration.ofMillis(20)).until(() -> metric(name) == value);
    }

    /** With the administrator's token. */
    public Script script() throws IOException {
        return lab().administrator().script();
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

    public long pid() {
        return process.pid();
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
