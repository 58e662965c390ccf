package org.shoplab.lab.backup;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** A backup that has been read through once and found whole, before any database is touched. */
final class BackupFile implements AutoCloseable {
    private static final ObjectMapper JSON =
            new ObjectMapper().setDefaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL));
    private static final String LATER = "a later release of Shoplab made it. Restore it with that release.";

    private final ZipFile zip;
    private final Manifest manifest;

    private BackupFile(ZipFile zip) throws IOException {
        this.zip = zip;
        verify(Manifest.FILE);
        try (InputStream bytes = read(Manifest.FILE)) {
            JsonNode document = JSON.readTree(bytes);
            if (document.path("format").asInt() > Manifest.FORMAT
                    || document.path("schema").asInt() > Migrations.latest()) {
                throw new InputException(LATER);
            }
            if (document.path("schema").asInt() < 1) {
                throw damaged(Manifest.FILE + " names no schema");
            }
            manifest = JSON.treeToValue(document, Manifest.class);
        } catch (JsonProcessingException malformed) {
            throw damaged(Manifest.FILE + " cannot be understood");
        }
        for (Manifest.Table table : manifest.tables()) {
            verify(table.file());
        }
    }

    static BackupFile open(Path file) {
        try {
            ZipFile zip = new ZipFile(file.toFile());
            try {
                return new BackupFile(zip);
            } catch (IOException | RuntimeException failure) {
                zip.close();
                throw failure;
            }
        } catch (InputException fault) {
            throw fault.inFile(file.toString());
        } catch (NoSuchFileException missing) {
            throw new InputException("there is no such file.").inFile(file.toString());
        } catch (ZipException | EOFException broken) {
            throw damaged("it cannot be unzipped").inFile(file.toString());
        } catch (IOException failure) {
            throw new InputException("the file cannot be read: " + failure.getMessage() + ".").inFile(file.toString());
        }
    }

    static InputException damaged(String sign) {
        return new InputException(
                "this is not a whole backup of Shoplab: %s. It may have been cut off or changed.".formatted(sign));
    }

    /** ZipFile does not look at checksums itself. */
    private void verify(String name) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(read(name), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            if (bytes.getChecksum().getValue() != zip.getEntry(name).getCrc()) {
                throw damaged(Words.quoted(name) + " fails its checksum");
            }
        }
    }

    InputStream read(String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw damaged(Words.quoted(name) + " is missing");
        }
        return zip.getInputStream(entry);
    }

    Manifest manifest() {
        return manifest;
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
