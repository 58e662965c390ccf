package org.shoplab.lab.platform;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** The main process of an embedded PostgreSQL, as the file that it keeps in its cluster names it. */
record Postmaster(ProcessHandle process, int port) {
    private static final int LINE_OF_THE_PORT = 3;

    static Path fileIn(Path cluster) {
        return cluster.resolve("postmaster.pid");
    }

    /** After a reboot, the file's numbers may be another program's. */
    static Optional<Postmaster> namedIn(Path cluster) throws IOException {
        List<String> lines;
        try {
            lines = Files.readAllLines(fileIn(cluster));
        } catch (NoSuchFileException stopped) {
            return Optional.empty();
        }
        return lines.size() <= LINE_OF_THE_PORT
                ? Optional.empty()
                : ProcessHandle.of(Long.parseLong(lines.get(0).strip()))
                        .map(process -> new Postmaster(
                                process,
                                Integer.parseInt(lines.get(LINE_OF_THE_PORT).strip())));
    }

    Database database(String password) {
        return new Database("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    /** Only our own server knows the password. */
    boolean accepts(String password) {
        try (Connection connection = database(password).connect()) {
            return !connection.isClosed();
        } catch (SQLException silent) {
            return false;
        }
    }

    /** Where nothing reaps a dead process, as in many containers, it counts as alive but has no command any more. */
    boolean isRunning() {
        return process.isAlive() && (process.info().command().isPresent() || listens());
    }

    private boolean listens() {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }
}
