package org.shoplab.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Imports;

/** One shop as people save it. */
class SamplesTest {
    private static final Shop EXPECTED = Fixtures.shop(Imports.SAMPLES.resolve("expected.json"));
    private static final String CLEAN =
            TextFile.read(Imports.SAMPLES.resolve("clean.csv")).text();

    private static void assertIsTheShop(Reading reading) {
        Shop shop = Imports.shop(reading);
        assertThat(shop.jobs()).isEqualTo(EXPECTED.jobs());
        assertThat(shop.groups()).isEqualTo(EXPECTED.groups());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "clean.csv",
                "european-spreadsheet.csv",
                "matrices.xlsx",
                "orders-and-routings.xlsx",
                "sorted-by-machine.txt"
            })
    void eachGivesTheSameShopWhateverItsName(String name) {
        assertIsTheShop(Imports.read(
                List.of(new UserFile("shop.json", Imports.sample(name).bytes()))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            refuse-ambiguous-date.csv|row 2: the due date of job A is "05/02/2027", an ambiguous date: it could be Fri 5 Feb 2027 or Sun 2 May 2027.
            refuse-blank-time.csv|row 3: the time of job A, step 2 is empty. Enter a number, or 0 if it takes no time.
            refuse-two-due-dates.csv|row 3: the due date of job A is 90 here, but 60 in row 2.
            """)
    void aRefusalNamesTheCauseAndItsRow(String name, String message) {
        assertThatThrownBy(() -> Imports.shop(Imports.read(List.of(Imports.sample(name)))))
                .hasMessageStartingWith(name + ", " + message);
    }

    static Stream<String> savedOtherwise() {
        return Stream.of(
                CLEAN.replace(',', '|').replace('\n', '\r'),
                "sep=;\n" + CLEAN.replace(',', ';').replace('.', ',').replace("1250", "1\u00a0250"),
                CLEAN.replace("1250.5", "\"1,250.50\"").replace(",", ", ").replace("1, 250", "1,250"),
                CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace("\n", ",\n"),
                "Plan of 4 January, north plant\nExported by,planning\n\n" + CLEAN
                        + "Total,,,391.75,,\n\nPage 1 of 1\n",
                CLEAN.replace("0043,1", "\nPage 2\njob,operation,machine,time,due,weight\n0043,1") + ",,,391.75,,\n",
                CLEAN.replace("0042,1", "0041 Total,,,74.75,,\n0042,1")
                        .replace("weight\n", "weight\n---,---,---,---,---,---\n"),
                CLEAN.replaceFirst(".*", "Work Order #,OpSeq,WorkCentre_ID,Proc. Time,DueDate,WEIGHT"),
                CLEAN.replaceFirst(".*", "Auftragsnr.,Vorgang,Arbeitsplatz,Dauer,Liefertermin,Gewichtung"),
                CLEAN.replaceFirst(".*", "Order,,Resource,,,\n$0"),
                CLEAN.replaceAll("(?m)^(\\d+),(\\d)", "=\"$1\",Op $20"),
                CLEAN.replaceAll("(?m)^\\d+", "'$0").replaceFirst("Drehen", "DREHEN"),
                CLEAN.replaceAll("(?m)^\\d+,([23],[^,]+,[^,]+).*", ",$1,,"),
                CLEAN.replaceAll("(?m)^(\\d+),1,([^,]+,[^,]+),(.*)", "$1,,,,$3\n,1,$2,,"),
                CLEAN.replaceAll("(?m)^([^,]+),[^,]+,", "$1,"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD));
    }

    @ParameterizedTest
    @MethodSource("savedOtherwise")
    void theWayOfSavingDoesNotMatter(String text) {
        assertIsTheShop(Imports.read(List.of(Imports.file("f", text))));
    }

    @Test
    void rowsMayComeInAnyOrder() {
        List<String> rows = new ArrayList<>(CLEAN.lines().toList());
        for (int seed = 0; seed < 50; seed++) {
            Collections.shuffle(rows.subList(1, rows.size()), new Random(seed));
            assertIsTheShop(Imports.read(String.join("\n", rows)));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1251, Токарный",
        "windows-1250, Tłocznia",
        "windows-1250, Łuszczarka",
        "GBK, 车床",
        "windows-31j, 旋盤",
        "windows-949, 선반",
        "windows-1253, Τόρνος"
    })
    void anotherCodePageIsAskedForAndThenRead(String encoding, String machine) {
        List<UserFile> file = List.of(
                new UserFile("f", ("job,machine,time\nA," + machine + ",5\n").getBytes(Charset.forName(encoding))));
        assertThatThrownBy(() -> Imports.shop(Imports.read(file)))
                .hasMessageStartingWith("f, line 2")
                .hasMessageEndingWith("[encoding]");
        assertThat(Imports.routes(Imports.shop(Imports.read(file, "encoding=" + encoding))))
                .isEqualTo("A: " + machine + " 5");
    }

    @Test
    void theWesternCodePageIsOwnedUpTo() {
        Findings findings = Imports.read(List.of(Imports.sample("european-spreadsheet.csv")))
                .findings();
        assertThat(findings.notes()).singleElement().asString().contains("windows-1252", "\"Sägen\"");
        assertThat(findings.detected())
                .containsAllEntriesOf(Map.of(
                        Correction.TIME_UNIT,
                        "minutes",
                        Correction.DECIMAL,
                        "comma",
                        Correction.SEPARATOR,
                        "semicolon"));
    }
}
