package org.shoplab.formats.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.shoplab.testing.Workbooks.row;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Workbooks;

class XlsxReaderTest {
    private static final String HEADER = row("job", "machine", "time");

    private static List<Value> cells(Map<String, String> parts) {
        return XlsxReader.read(Workbooks.zipped(parts), new Allowance())
                .get(0)
                .rows()
                .get(0)
                .values();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <c s='1'><v>41</v></c>|0041
            <c s='2'><v>46402</v></c>|2027-01-15
            <c s='6'><v>46402.604166666664</v></c>|2027-01-15 14:30
            <c s='3'><v>1.0625</v></c>|25:30:00
            <c s='4'><v>2.5</v></c>|2.5 days
            <c s='5'><v>0.1</v></c>|10%
            <c t='d'><v>2027-01-15T00:00:00</v></c>|2027-01-15T00:00:00
            <c><f>3+4</f><v>7</v></c>|7
            <c><f>3+4</f><v/></c>|#UNCALCULATED!
            <c t='e'><f>1/0</f><v>#DIV/0!</v></c>|#DIV/0!
            <c t='s'><v>0</v></c>|Heat treat_x0041_
            """)
    void aCellIsReadAsItIsShown(String cell, String text) {
        String shared = "<si><r><t>Heat_x000D_</t></r><r><t>treat_x005F_x0041_</t></r><rPh><t>guide</t></rPh></si>";
        assertThat(cells(Workbooks.parts(shared, "name='S'|" + row(cell))))
                .map(Value::text)
                .containsExactly(text);
    }

    @Test
    void datesMayCountFrom1904AndCellsMayBeSkipped() {
        Map<String, String> parts = Workbooks.parts("", "name='S'|" + row("<c r='C1' s='2'><v>44940</v></c>"));
        parts.replaceAll((name, xml) -> xml.replace("<workbookPr/>", "<workbookPr date1904='1'/>"));
        assertThat(cells(parts)).map(Value::text).containsExactly("", "", "2027-01-15");
    }

    @Test
    void aMergedNameHoldsForEachOfItsRows() {
        Map<String, String> parts = Workbooks.parts(
                "", "name='S'|" + HEADER + row("A", "Saw", "5") + row("B", "", "6") + "<mergeCell ref='B2:B3'/>");
        assertThat(Imports.routes(Imports.shop(Imports.read(List.of(Workbooks.zipped(parts))))))
                .isEqualTo("A: Saw 5; B: Saw 6");
    }

    @Test
    void aHiddenSheetIsLeftOutUnlessItIsChosen() {
        List<UserFile> file = List.of(Workbooks.zipped(Workbooks.parts(
                "",
                "name='Old' state='hidden'|" + HEADER + row("A", "Saw", "5"),
                "name='New'|" + HEADER + row("B", "Saw", "6"))));
        assertThat(Imports.routes(Imports.shop(Imports.read(file)))).isEqualTo("B: Saw 6");
        assertThat(Imports.routes(Imports.shop(Imports.read(file, "sheet=Old"))))
                .isEqualTo("A: Saw 5");
    }

    @Test
    void aWorkbookSavedByLibreOfficeIsRead() {
        Shop shop = Imports.shop(Imports.read(
                List.of(Imports.sample("weekly-plan.xlsx")), "column=Priority=weight", "start=2027-01-04"));
        assertThat(Imports.routes(shop))
                .startsWith("0041: Saw 2, Grinder 3.25, Lathe 3.25; 0042: Lathe 4, Saw 6, Hobber 7,");
        assertThat(shop.jobs().get(0).due()).isEqualTo(5 * 24);
        assertThat(shop.operationCount()).isEqualTo(57);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<c t='s'><v>999999999</v></c>",
                "<c r='ZZZZ1'><v>1</v></c>",
                "<c><v>&outside;</v></c>",
                "<c s='x'/>"
            })
    void aDamagedSheetIsRefused(String cell) {
        assertThatThrownBy(() -> cells(Workbooks.parts("", "name='S'|" + row(cell))))
                .hasMessageStartingWith("f.xlsx: the workbook is damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b1, old Excel file",
        "255044462d31, PDF",
        "89504e470d0a1a0a0000, neither a text file",
        "3c68746d6c3e, web page"
    })
    void otherKindsOfFileAreNamed(String bytes, String message) {
        assertThatThrownBy(() -> Imports.shop(Imports.read(
                        List.of(new UserFile("f.xlsx", HexFormat.of().parseHex(bytes))))))
                .hasMessageContaining(message);
    }
}
