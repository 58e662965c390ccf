package org.shoplab.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Imports;

class ConvertCommandTest {
    @TempDir
    Path folder;

    @Test
    void eachFaultHasALineThatNamesItsFlag() {
        Invocation refused = Invocation.of("convert", Imports.SAMPLES.resolve("refuse-ambiguous-date.csv"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()
                        .lines()
                        .filter(line -> line.contains("row 2"))
                        .map(line -> line.replaceFirst("^shoplab: .*\\(", "(")))
                .containsExactly("(--date-order dmy|mdy|ymd)", "(--start DATE)", "(--time-unit UNIT)");
    }

    @Test
    void theFlagsSettleThemForEveryCommand() {
        List<Object> shop = List.of(
                Imports.SAMPLES.resolve("refuse-ambiguous-date.csv"),
                "--date-order",
                "dmy",
                "--start",
                "2027-02-05 13:50",
                "--time-unit",
                "minutes",
                "--hours",
                "Mon-Fri 6-14");
        assertThat(Invocation.of(Stream.concat(Stream.of("convert"), shop.stream())
                                .toArray())
                        .json()
                        .at("/jobs/1/due")
                        .asText())
                .isEqualTo("2027-02-06");
        assertThat(Invocation.of(Stream.concat(
                                        Stream.of(
                                                "simulate",
                                                "--policies=spt",
                                                "--replications=1",
                                                "--format=csv",
                                                "--detail=operations"),
                                        shop.stream())
                                .toArray())
                        .out())
                .contains("start,end,startDate,endDate", "A,1,Saw,1,5,15,2027-02-05 13:55,2027-02-08 06:05");
    }

    @Test
    void severalFilesMakeOneShopAndNotesGoToStandardError() throws IOException {
        Invocation converted = Invocation.of(
                "convert",
                Files.writeString(folder.resolve("a.csv"), "Order,Part,Customer\nA,Hub,x\n"),
                Files.writeString(folder.resolve("b.csv"), "Part;Machine;Czas, min\nHub;Saw;5\n"),
                "--column",
                "Czas, min=time");
        assertThat(converted.json().at("/jobs/0/operations/0/time").asInt()).isEqualTo(5);
        assertThat(converted.err()).startsWith("shoplab: note: ").contains("\"Customer\" is not used");
    }

    @Test
    void aGeneratedWorkbookConvertsBackAndIsNeverOverwritten() {
        Path workbook = folder.resolve("random.xlsx");
        assertThat(Invocation.of("generate", "--jobs", 7, "--seed", 3, "--output", workbook)
                        .status())
                .isZero();
        assertThat(workbook).content(ISO_8859_1).startsWith("PK");
        assertThat(Invocation.of("convert", workbook).json())
                .isEqualTo(Invocation.of("generate", "--jobs", 7, "--seed", 3).json());
        assertThat(Invocation.of("generate", "--output", workbook).err()).contains("the file exists");
        assertThat(Invocation.of("generate", "--format", "xlsx").status()).isEqualTo(2);
    }

    @Test
    void aFactoryAsATableComesWithAWarning() {
        Invocation table = Invocation.of("convert", FactoryFiles.MACHINE_SHOP, "--format", "csv");

        assertThat(table.status()).isZero();
        assertThat(table.err())
                .startsWith("shoplab: warning: CSV and xlsx leave out the crews;")
                .contains("JSON");
        assertThat(Invocation.of("convert", FactoryFiles.MACHINE_SHOP).err()).isEmpty();
    }
}
