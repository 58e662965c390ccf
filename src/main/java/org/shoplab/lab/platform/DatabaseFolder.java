package org.shoplab.lab.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReversedLinesFileReader;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.shoplab.lab.credentials.Secrets;

/** The embedded database's folder: closed to other users, and held by one process at a time. */
final class DatabaseFolder implements AutoCloseable {
    private static final int LINES_OF_A_START = 20;
    private static final Pattern COMPLAINT = Pattern.compile("(?:FATAL|PANIC|error): +(.+)");

    private final Path data;
    private final FileChannel lock;

    private DatabaseFolder(Path data, FileChannel lock) {
        this.data = data;
        this.lock = lock;
    }

    static DatabaseFolder open(Path data) {
        Path path = within(data);
        try {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new StartupException(
                        "another Shoplab is using %s. Stop it, or set SHOPLAB_DATA to another folder.".formatted(data));
            }
            return new DatabaseFolder(data, lock);
        } catch (IOException failure) {
            throw new StartupException(
                    "the data folder %s cannot be written. Set SHOPLAB_DATA to a folder that can.".formatted(data),
                    failure);
        }
    }

    private static Path within(Path data) {
        return data.resolve("database");
    }

    static Path clusterIn(Path data) {
        return within(data).resolve("cluster");
    }

    static Path passwordFileIn(Path data) {
        return within(data).resolve("password");
    }

    Path cluster() {
        return clusterIn(data);
    }

    Path binaries() {
        return within(data).resolve("binaries");
    }

    Path log() {
        return within(data).resolve("postgres.log");
    }

    boolean hasProgram(String command) {
        return Path.of(command).startsWith(binaries());
    }

    /** A sentence that quotes PostgreSQL's last complaint if it has made one, and says where to read on. */
    String whyItFailed() {
        try (ReversedLinesFileReader lines = ReversedLinesFileReader.builder()
                .setPath(log())
                .setCharset(UTF_8)
                .get()) {
            return lines.readLines(LINES_OF_A_START).stream()
                            .map(COMPLAINT::matcher)
                            .filter(Matcher::find)
                            .findFirst()
                            .map(complaint -> "It said: %s. ".formatted(complaint.group(1)))
                            .orElse("")
                    + "Its log is %s.".formatted(log());
        } catch (IOException unreadable) {
            return "It has written no log.";
        }
    }

    /** The same, or this failure's own cause if PostgreSQL never ran. */
    String whyItFailed(Throwable failure) {
        return log().toFile().length() > 0
                ? whyItFailed()
                : "The cause: %s."
                        .formatted(ExceptionUtils.getRootCause(failure).getMessage());
    }

    Path passwordFile() {
        return passwordFileIn(data);
    }

    /** Made up before the cluster is, and kept from then on. */
    String password() throws IOException {
        if (!Files.exists(cluster().resolve("PG_VERSION"))) {

            Files.writeString(
                    passwordFile(),
                    Secrets.create(),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.TRUNCATE_EXISTING,
                    StandardOpenOption.SYNC);
        } else if (!Files.exists(passwordFile())) {
            throw new StartupException(
                    "the database's password file %s is missing. Restore it from a copy of the folder."
                            .formatted(passwordFile()));
        }
        return Files.readString(passwordFile()).strip();
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
