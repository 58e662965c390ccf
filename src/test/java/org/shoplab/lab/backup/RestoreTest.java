package org.shoplab.lab.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.platform.Database;
import org.shoplab.lab.platform.EmbeddedDatabase;
import org.shoplab.testing.Sql;

class RestoreTest {
    private static final Path STORED = Path.of("src/test/resources/stored/schema-8.zip");

    @TempDir
    Path folder;

    /** A copy of a backup with one of its files edited, or left out if the edit gives nothing. */
    private Path edited(String name, UnaryOperator<String> edit) throws IOException {
        Path copy = Files.copy(STORED, folder.resolve("edited.zip"), StandardCopyOption.REPLACE_EXISTING);
        try (FileSystem zip = FileSystems.newFileSystem(copy)) {
            String text = edit.apply(Files.readString(zip.getPath(name)));
            Files.delete(zip.getPath(name));
            if (!text.isEmpty()) {
                Files.writeString(zip.getPath(name), text);
            }
        }
        return copy;
    }

    private static void assertRefused(Path file, String reason) {
        assertThatThrownBy(() -> BackupFile.open(file).close())
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ": ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            manifest.json   | "schema" : 8  | "schema" : 999 | a later release of Shoplab made it
            manifest.json   | "format" : 1  | "format" : 2   | a later release of Shoplab made it
            manifest.json   | "schema" : 8, | ''             | names no schema
            manifest.json   | "columns"     | "kolumns"      | cannot be understood
            manifest.json   | (?s).*        | ''             | "manifest.json" is missing
            tables/runs.tsv | (?s).*        | ''             | "tables/runs.tsv" is missing
            """)
    void aChangedBackupIsRefusedBeforeAnyDatabaseIsTouched(String name, String from, String to, String reason)
            throws IOException {
        assertRefused(edited(name, text -> text.replaceAll(from, to)), reason);
    }

    @Test
    void soIsOneThatIsCutOffOrHasAFlippedBit() throws IOException {
        byte[] bytes = Files.readAllBytes(STORED);
        assertRefused(
                Files.write(folder.resolve("cut.zip"), Arrays.copyOf(bytes, bytes.length / 2)), "cannot be unzipped");
        bytes[bytes.length / 2] ^= 1;
        assertRefused(Files.write(folder.resolve("flipped.zip"), bytes), "not a whole backup");
        assertRefused(folder.resolve("none.zip"), "no such file");
    }

    private static List<String> restore(Path file, Database database) throws IOException, SQLException {
        try (BackupFile backup = BackupFile.open(file)) {
            return Restorer.restore(backup, database);
        }
    }

    @Test
    void aRestoreThatFailsLeavesNoRowsAndCanBeTriedAgain() throws IOException, SQLException {
        try (EmbeddedDatabase embedded = EmbeddedDatabase.start(folder)) {
            Database database = embedded.database();
            Sql.run(database::connect, "create table notes (text text)");
            assertThatThrownBy(() -> restore(STORED, database)).hasMessageContaining("another program's tables");
            Sql.run(database::connect, "drop table notes");

            assertThatThrownBy(() -> restore(
                            edited(
                                    "tables/users.tsv",
                                    rows -> rows.lines().findFirst().orElseThrow()),
                            database))
                    .hasMessageContaining("tables/users.tsv has 1 row in place of 2");
            assertThat(Sql.run(database::connect, "select count(*) from teams")).isEqualTo("0");
            String keys = "select count(*) from pg_constraint where contype = 'f' and conrelid = 'runs'::regclass";
            String keysBefore = Sql.run(database::connect, keys);

            assertThat(restore(STORED, database)).isEmpty();

            assertThat(Sql.run(database::connect, "select count(*) from runs")).isEqualTo("4");
            assertThat(Sql.run(database::connect, keys)).isEqualTo(keysBefore).isNotEqualTo("0");
        }
    }
}
