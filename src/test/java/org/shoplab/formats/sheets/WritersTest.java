package org.shoplab.formats.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.shoplab.formats.text.UserFile;

/** Workbooks are read back with another library's reader. */
class WritersTest {
    private static final List<String> FORMULAS = List.of("=1+1", "+1", "-2", "@SUM(A1)", " =x", "a;=1");

    private static void table(SheetWriter out) throws IOException {
        out.startTable("T", List.of("name"));
        out.row(Stream.concat(
                        Value.texts(FORMULAS).stream(),
                        Stream.of(
                                Value.of(-2.5),
                                Value.of(LocalDate.of(2027, 1, 15).atTime(14, 30))))
                .toList());
    }

    @Test
    void inCsvAnApostropheKeepsTextAsText() throws IOException {
        StringWriter csv = new StringWriter();
        CsvWriter.write(csv, WritersTest::table);
        assertThat(csv).hasToString("name\r\n'=1+1,'+1,'-2,'@SUM(A1),' =x,\"a;=1\",-2.5,2027-01-15 14:30\r\n");
    }

    @Test
    void inAWorkbookEachCellHasItsType() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XlsxWriter.write(bytes, WritersTest::table);
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            Row row = workbook.getFirstSheet().read().get(1);
            assertThat(row.getCells(0, FORMULAS.size()))
                    .allMatch(cell -> cell.getType() == CellType.STRING)
                    .map(Cell::asString)
                    .isEqualTo(FORMULAS);
            assertThat(row.getCell(6).asNumber()).isEqualByComparingTo("-2.5");
            assertThat(row.getCell(7).asDate()).isEqualTo("2027-01-15T14:30:00");
        }
    }

    @Test
    void aFullSheetGoesOnInAnotherAndLosesNoRow() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XlsxWriter.write(bytes, 2001, out -> {
            out.startTable("T", List.of("n"));
            for (int number = 0; number < 4500; number++) {
                out.row(List.of(Value.of(number)));
            }
        });
        List<Sheet> sheets = XlsxReader.read(new UserFile("f", bytes.toByteArray()), new Allowance());
        assertThat(sheets).map(sheet -> sheet.rows().size()).containsExactly(2001, 2001, 501);
        assertThat(sheets.stream()
                        .flatMap(sheet -> sheet.rows().stream().skip(1))
                        .map(row -> row.texts().get(0)))
                .isEqualTo(IntStream.range(0, 4500).mapToObj(Integer::toString).toList());
    }
}
