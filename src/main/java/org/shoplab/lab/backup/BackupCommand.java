package org.shoplab.lab.backup;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.platform.Database;
import org.shoplab.lab.platform.EmbeddedDatabase;
import org.shoplab.lab.platform.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes under another name first, so that a file of the wanted name is always whole. */
@Command(
        name = "backup",
        description = {
            "Write the whole lab to a file. The lab may keep running.",
            "It takes the database from SHOPLAB_DB_URL, or else from SHOPLAB_DATA."
        })
public final class BackupCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "A new file, such as lab.zip.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.from(System.getenv());
        if (Files.exists(file)) {
            throw new InputException("it exists already, and is never overwritten. Choose another name.")
                    .inFile(file.toString());
        }
        Database external = settings.externalDatabase();
        if (external == null && !EmbeddedDatabase.existsIn(settings.data())) {
            throw new InputException(
                    "there is no lab in %s that this user may read. Set SHOPLAB_DATA or SHOPLAB_DB_URL."
                            .formatted(settings.data()));
        }
        Optional<Database> running =
                external == null ? EmbeddedDatabase.runningIn(settings.data()) : Optional.of(external);
        if (running.isPresent()) {
            return backUp(running.get());
        }
        try (EmbeddedDatabase embedded = EmbeddedDatabase.startUntilExit(settings.data())) {
            return backUp(embedded.database());
        }
    }

    private int backUp(Database database) throws IOException {
        Path partial = newPrivateFile();
        try {
            Manifest manifest = BackupWriter.write(database, Files.newOutputStream(partial, StandardOpenOption.WRITE));
            try (FileChannel written = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(partial, file);
            command.commandLine()
                    .getOut()
                    .printf(
                            "Wrote %s to %s (%s).%n",
                            manifest.summary(), file, Figures.bytes((double) Files.size(file)))
                    .flush();
            return CommandLine.ExitCode.OK;
        } catch (SQLException failure) {
            throw database.unusable(failure);
        } catch (IOException failure) {
            throw new IOException("%s could not be written: %s".formatted(file, failure.getMessage()), failure);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Only its owner can read a temporary file. */
    private Path newPrivateFile() {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            Path partial = Files.createTempFile(folder, "shoplab-", ".partial");
            partial.toFile().deleteOnExit();
            return partial;
        } catch (IOException failure) {
            throw new InputException("its folder does not exist, or cannot be written.").inFile(file.toString());
        }
    }
}
