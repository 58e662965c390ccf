package org.shoplab.lab.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.platform.Database;

/** Writes a lab as it was at one moment, while it goes on working. */
final class BackupWriter {
    private BackupWriter() {}

    static Manifest write(Database database, OutputStream out) throws IOException, SQLException {
        try (Connection connection = database.connect();
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(out))) {
            connection.setAutoCommit(false);
            // The driver's own call would set this for the session, which a pooler hands on to others.
            try (Statement statement = connection.createStatement()) {
                statement.execute("set transaction isolation level repeatable read, read only");
            }
            Catalogs catalogs = new Catalogs(connection);
            int schema = catalogs.schema();
            if (schema == 0) {
                throw new InputException("the database %s holds no lab.".formatted(database));
            }
            // Results are nearly random bytes, so more effort gains little.
            zip.setLevel(Deflater.BEST_SPEED);
            CopyManager copier = connection.unwrap(PGConnection.class).getCopyAPI();
            List<Manifest.Table> tables = new ArrayList<>();
            for (String name : catalogs.tables()) {
                Manifest.Table table = new Manifest.Table(name, catalogs.columns(name), 0);
                zip.putNextEntry(new ZipEntry(table.file()));
                tables.add(new Manifest.Table(
                        name, table.columns(), copier.copyOut("copy " + table.withColumns() + " to stdout", zip)));
            }
            Manifest manifest = new Manifest(
                    Manifest.FORMAT,
                    schema,
                    Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
                    tables,
                    catalogs.usedSequences());
            zip.putNextEntry(new ZipEntry(Manifest.FILE));
            zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
            return manifest;
        }
    }
}
