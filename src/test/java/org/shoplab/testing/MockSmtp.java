package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** A mail server on loopback that takes one message, and notes all that it is told. */
public final class MockSmtp implements AutoCloseable {
    private final ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    private final CompletableFuture<List<String>> heard =
            CompletableFuture.supplyAsync(this::listen, work -> new Thread(work).start());

    public MockSmtp() throws IOException {}

    public int port() {
        return socket.getLocalPort();
    }

    /** Waits for the message, and returns every line up to its end. */
    public List<String> lines() {
        return heard.orTimeout(Site.PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
    }

    private List<String> listen() {
        try (Socket client = socket.accept()) {
            BufferedReader in = new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8));
            List<String> lines = new ArrayList<>();
            String answer = "220 mock";
            while (true) {
                client.getOutputStream().write((answer.isEmpty() ? "" : answer + "\r\n").getBytes(UTF_8));
                if (lines.contains(".")) {
                    return lines;
                }
                String line = requireNonNull(in.readLine());
                answer = lines.contains("DATA") ? (line.equals(".") ? "250 taken" : "") : answerTo(line);
                lines.add(line);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static String answerTo(String command) {
        return switch (command.substring(0, 4)) {
            case "EHLO" -> "250-mock\r\n250 AUTH XOAUTH2 PLAIN";
            case "AUTH" -> "235 welcome";
            case "DATA" -> "354 go on";
            default -> "250 fine";
        };
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
