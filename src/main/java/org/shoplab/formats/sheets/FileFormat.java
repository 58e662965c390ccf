package org.shoplab.formats.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.shoplab.engine.input.Words;

/** The kinds of file that shops and results are written as. */
public enum FileFormat {
    JSON("application/json;charset=UTF-8"),
    CSV("text/csv;charset=UTF-8"),
    XLSX(FileFormat.XLSX_TYPE);

    public static final String XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** Writes a JSON document. */
    @FunctionalInterface
    public interface Document {
        void write(Writer out) throws IOException;
    }

    private final String mediaType;

    FileFormat(String mediaType) {
        this.mediaType = mediaType;
    }

    public static FileFormat parse(String key) {
        return Words.choose("format", key, List.of(values()), FileFormat::key);
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String mediaType() {
        return mediaType;
    }

    /** Writes the document or the tables, whichever this format takes. */
    public void write(OutputStream out, Document document, SheetWriter.Content tables) throws IOException {
        if (this == JSON) {
            writeText(out, document);
        } else {
            writeTables(out, tables);
        }
    }

    /** As a workbook in that format, and as CSV in any other. */
    public void writeTables(OutputStream out, SheetWriter.Content tables) throws IOException {
        if (this == XLSX) {
            XlsxWriter.write(out, tables);
        } else {
            writeText(out, text -> CsvWriter.write(text, tables));
        }
    }

    private static void writeText(OutputStream out, Document document) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
        document.write(text);
        text.flush();
    }
}
