package org.shoplab.formats.sheets;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;

/** Reads a text file with separators as one sheet. */
public final class CsvReader {
    private static final int LONGEST_ROW = 1_000_000;

    private CsvReader() {}

    public static Sheet read(TextFile file, Separator separator, Allowance allowance) {
        List<SheetRow> rows = new ArrayList<>();
        Sheet sheet = new Sheet(file.name(), UserFile.withoutFolders(file.name()), separator, false, rows);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator.character)
                .setIgnoreSurroundingSpaces(true)
                .get();
        Metered text = new Metered(file.text());
        int number = 1;
        try (CSVParser records = format.parse(text)) {
            allowance.takeSheet();
            for (CSVRecord record : records) {
                if (record.size() > Allowance.MOST_COLUMNS) {
                    throw new InputException(
                            "the row has more than %s.".formatted(Words.count(Allowance.MOST_COLUMNS, "column")));
                }
                List<Value> values = record.stream().map(CellText::read).toList();
                if (!values.stream().allMatch(Value::isBlank)) {
                    allowance.takeRow();
                    rows.add(new SheetRow(number, values));
                }
                text.sinceLastRow = 0;
                number++;
            }
        } catch (IOException | UncheckedIOException unclosed) {
            throw sheet.place(
                    new InputException(
                            "a cell opens with a quotation mark that does not close at its end. Add the closing one, or remove the first."),
                    number);
        } catch (InputException fault) {
            throw sheet.place(fault, number);
        }
        if (!file.text().endsWith("\n")) {
            checkLastIsWhole(sheet, number - 1);
        }
        return sheet;
    }

    /** A number that has lost its last digits would otherwise pass. */
    private static void checkLastIsWhole(Sheet sheet, int lastNumber) {
        List<SheetRow> rows = sheet.rows();
        if (rows.size() < 3) {
            return;
        }
        SheetRow last = rows.get(rows.size() - 1);
        int usual = Math.min(
                rows.get(rows.size() - 2).width(), rows.get(rows.size() - 3).width());
        if (last.number() == lastNumber
                && (last.filled() > 1 || !last.texts().get(0).matches(".* .*|`+"))
                && last.width() < usual
                && !last.values().get(0).isTotal()) {
            throw sheet.place(
                    new InputException("the file ends after %s of the row's %s. It may have been cut off."
                            .formatted(last.width(), Words.count(usual, "cell"))),
                    lastNumber);
        }
    }

    /** Stops the parser before one endless row has filled the memory. */
    private static final class Metered extends StringReader {
        private int sinceLastRow;

        Metered(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (sinceLastRow > LONGEST_ROW) {
                throw new InputException("the row has more than %s. Look for a quotation mark that is never closed."
                        .formatted(Words.count(LONGEST_ROW, "character")));
            }
            sinceLastRow += length;
            return super.read(buffer, offset, length);
        }
    }
}
