package org.shoplab.lab.platform;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.shoplab.lab.credentials.Secrets;

/** The embedded database's folder: closed to other users, and held by one process at a time. */
final class DatabaseFolder implements AutoCloseable {

    private final Path path;
    private final FileChannel lock;

    private DatabaseFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DatabaseFolder open(Path data) {
        Path path = data.resolve("database");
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
            return new DatabaseFolder(path, lock);
        } catch (IOException failure) {
            throw new StartupException(
                    "the data folder %s cannot be written. Set SHOPLAB_DATA to a folder that can.".formatted(data),
                    failure);
        }
    }

    Path cluster() {
        return path.resolve("cluster");
    }

    Path binaries() {
        return path.resolve("binaries");
    }

    Path log() {
        return path.resolve("postgres.log");
    }

    Path passwordFile() {
        return path.resolve("password");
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
