package org.shoplab.lab.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import org.flywaydb.core.api.FlywayException;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.platform.Database;
import org.shoplab.lab.platform.EmbeddedDatabase;
import org.shoplab.lab.platform.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Restores a backup, and brings it up to this release. */
@Command(
        name = "restore",
        description = {
            "Fill a new database from a backup. It never overwrites a lab.",
            "It takes the database from SHOPLAB_DB_URL, or else from SHOPLAB_DATA."
        })
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "FILE", description = "A file that backup wrote, in this release or an earlier one.")
    Path file = Path.of("");

    @Override
    public Integer call() throws IOException {
        Settings settings = Settings.from(System.getenv());
        try (BackupFile backup = BackupFile.open(file)) {
            Database external = settings.externalDatabase();
            if (external != null) {
                return restore(backup, external);
            }
            try (EmbeddedDatabase embedded = EmbeddedDatabase.startUntilExit(settings.data())) {
                return restore(backup, embedded.database());
            }
        }
    }

    private int restore(BackupFile backup, Database database) throws IOException {
        try {
            for (String table : Restorer.restore(backup, database)) {
                command.commandLine()
                        .getErr()
                        .printf(
                                "shoplab: note: the table %s is not Shoplab's, and was left out.%n",
                                Words.quoted(table));
            }
        } catch (SQLException | FlywayException failure) {
            throw database.unusable(failure);
        }
        command.commandLine()
                .getOut()
                .printf(
                        "Restored %s, as of %s.%n",
                        backup.manifest().summary(), backup.manifest().madeAt())
                .flush();
        return CommandLine.ExitCode.OK;
    }
}
