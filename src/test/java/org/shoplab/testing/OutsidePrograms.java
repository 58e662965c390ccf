package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs programs that are not ours, each found at {@code -Dshoplab.NAME=FILE} or on the PATH. Closing it ends them. */
public final class OutsidePrograms implements AutoCloseable {
    /** How a command ended, and all that it printed. */
    public record Outcome(int status, String output) {}

    private final Path folder;
    private final Deque<Process> servers = new ArrayDeque<>();

    public OutsidePrograms(Path folder) {
        this.folder = folder;
    }

    private static String find(String name) {
        String given = System.getProperty("shoplab." + name);
        return given != null
                ? given
                : Stream.concat(Stream.of(System.getenv("PATH").split(File.pathSeparator, -1)), Stream.of("/usr/sbin"))
                        .map(place -> Path.of(place, name))
                        .filter(Files::isExecutable)
                        .findFirst()
                        .orElseThrow(() -> new AssertionError(
                                "%s is not on the PATH. Install it, or give -Dshoplab.%s=FILE.".formatted(name, name)))
                        .toString();
    }

    private static ProcessBuilder command(String name, List<String> arguments) {
        List<String> words = new ArrayList<>(arguments);
        words.add(0, find(name));
        return new ProcessBuilder(words).redirectErrorStream(true);
    }

    public static Outcome run(String name, List<String> arguments) throws IOException, InterruptedException {
        Process process = command(name, arguments).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Outcome(process.waitFor(), output);
    }

    /** Starts a server, and waits until it is ready. */
    public void serve(String name, List<String> arguments, Callable<Boolean> isReady) throws IOException {
        Path log = folder.resolve(name + ".log");
        Process server = command(name, arguments).redirectOutput(log.toFile()).start();
        servers.push(server);
        await().atMost(Site.PATIENCE).ignoreExceptions().until(() -> !server.isAlive() || isReady.call());
        if (!server.isAlive()) {
            throw new AssertionError(name + " did not start: " + Files.readString(log));
        }
    }

    @Override
    public void close() {
        servers.forEach(server -> server.destroyForcibly().onExit().join());
    }
}
