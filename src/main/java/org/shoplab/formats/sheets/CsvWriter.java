package org.shoplab.formats.sheets;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;

/** Writes tables as RFC 4180 has it, one below the other with an empty line between them. */
public final class CsvWriter implements SheetWriter {
    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    private final Writer out;
    private boolean hasTable;

    private CsvWriter(Writer out) {
        this.out = out;
    }

    public static void write(Writer out, SheetWriter.Content content) throws IOException {
        content.write(new CsvWriter(out));
        out.flush();
    }

    @Override
    public void startTable(String name, List<String> header) throws IOException {
        if (hasTable) {
            CSVFormat.RFC4180.println(out);
        }
        hasTable = true;
        row(Value.texts(header));
    }

    @Override
    public void row(List<Value> values) throws IOException {
        for (int column = 0; column < values.size(); column++) {
            String text = CellText.keptAsText(values.get(column));
            (needsQuotes(text) ? QUOTED : CSVFormat.RFC4180).print(text, out, column == 0);
        }
        CSVFormat.RFC4180.println(out);
    }

    /** Where the separator is a semicolon, a spreadsheet would start a new cell inside the text, and might run that as a formula. */
    private static boolean needsQuotes(String text) {
        return text.contains(";") || text.contains("|") || !text.equals(text.strip());
    }
}
