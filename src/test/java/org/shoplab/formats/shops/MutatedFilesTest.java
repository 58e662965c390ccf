package org.shoplab.formats.shops;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Workbooks;

/** However a file is damaged, reading it gives a shop or a clear error. */
class MutatedFilesTest {
    private static final List<String> SCRAPS = List.of(
            ",",
            ";",
            "\t",
            "\"",
            "\n",
            "\n\n",
            " ",
            "'",
            "-",
            ".",
            ":",
            "/",
            "0",
            "99999999999",
            "1e309",
            "\0",
            "ä",
            "\uD83D",
            "%s",
            "$1",
            "Total",
            "job",
            "machine",
            "time",
            "due",
            "O1",
            "O2",
            "Times",
            "Machines",
            "1:30",
            "5 h",
            "31.02.2027",
            "46402",
            "#",
            "++",
            "<",
            "&",
            "{",
            "]",
            "null");
    private static final List<UserFile> TEXTS = List.of(
            Imports.sample("clean.csv"),
            Imports.sample("european-spreadsheet.csv"),
            Imports.sample("sorted-by-machine.txt"),
            Imports.exported(ShopExport.template(), FileFormat.CSV),
            Imports.exported(ShopExport.template(), FileFormat.JSON),
            Imports.file(
                    "f", "Times\n,O1,O2\nA,5,7\nB,2,\n\nMachines\n,O1,O2\nA,Saw,Mill\nB,Mill,\n\nJob,Due\nA,9\nB,8\n"),
            Imports.file(
                    "f",
                    "Order;Part;Qty;Release\nA;Hub;2;5.1.2027 8:00\n\nPart;Op;Machine;Cycle time;Unit\nHub;1;Saw;1,5;h\n"),
            Imports.file("f", "Job,M1,M2\nA,5,7\n\nJob,O1,O2\nA,2,1\n"),
            Imports.file("f", "instance a\n" + Fixtures.OR_LIBRARY),
            Imports.file("f", "2 2 3\n0 9 1 2 1 5 2 6\n0 9 1 1 1 5\n"),
            Imports.file("f", "Nb of jobs\n2 2 7 7 7 7\nTimes\n5 6\n7 8\nMachines\n2 1\n1 2\n"),
            Imports.file("f", "2 2 1.5\n1 2 1 5 2 6\n1 1 1 4\n"),
            Imports.file("f", "3 3\n2 2 0 5 2 4 1 1 7\n1 3 0 3 1 4 2 2\n2 1 2 6 2 0 1 1 8\n"),
            Imports.sample("every-field.json"));
    private static final List<UserFile> WORKBOOKS = List.of(
            Imports.sample("matrices.xlsx"),
            Imports.sample("orders-and-routings.xlsx"),
            Imports.exported(ShopExport.template(), FileFormat.XLSX));

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    private static String mutated(String original, Random random) {
        StringBuilder text = new StringBuilder(original);
        for (int left = random.nextInt(1, 5); left > 0 && !text.isEmpty(); left--) {
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 4 : 40));
            switch (random.nextInt(8)) {
                case 0, 1 -> text.delete(from, to);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
                case 3 -> text.setLength(from);
                default -> text.replace(from, to, pick(SCRAPS, random));
            }
        }
        return text.toString();
    }

    private static void assertShopOrClearError(UserFile file) {
        Reading reading = Imports.read(List.of(file));
        if (reading.shop() == null) {
            assertThat(reading.findings().faults())
                    .isNotEmpty()
                    .allSatisfy(fault -> assertThat(fault.cause().getMessage())
                            .matches("(?s).*[.?]")
                            .doesNotContain("Exception", "java.")
                            .hasSizeLessThan(2000));
        } else {
            FileFormat whole = ShopExport.warning(reading.shop()).isEmpty() ? FileFormat.CSV : FileFormat.JSON;
            assertThat(Imports.read(List.of(Imports.exported(reading.shop(), whole)))
                            .shop())
                    .isEqualTo(reading.shop());
        }
    }

    @Example
    void everyFormatOfWholeShopsHasASample() {
        assertThat(TEXTS.stream().flatMap(file -> WholeShopFormat.of(new String(file.bytes(), ISO_8859_1)).stream()))
                .contains(WholeShopFormat.values());
    }

    @Property(tries = 6000, seed = "1")
    void text(@ForAll long seed) {
        Random random = new Random(seed);
        String bytes = new String(pick(TEXTS, random).bytes(), ISO_8859_1);
        assertShopOrClearError(new UserFile("f", mutated(bytes, random).getBytes(ISO_8859_1)));
    }

    @Property(tries = 500, seed = "2")
    void theBytesOfAWorkbook(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = pick(WORKBOOKS, random).bytes().clone();
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        assertShopOrClearError(
                new UserFile("f", random.nextInt(9) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
    }

    @Property(tries = 1000, seed = "3")
    void theXmlOfAWorkbook(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, String> parts = Workbooks.unzipped(pick(WORKBOOKS, random).bytes());
        parts.compute(
                pick(
                        parts.keySet().stream()
                                .filter(name -> name.matches("xl/(?!theme).*"))
                                .toList(),
                        random),
                (name, xml) -> random.nextInt(4) == 0
                        ? mutated(xml, random)
                        : Pattern.compile("(?<=[>\"])[^<>\"=]+(?=[<\"])")
                                .matcher(xml)
                                .replaceAll(value -> Matcher.quoteReplacement(
                                        random.nextInt(40) == 0 ? pick(SCRAPS, random) : value.group())));
        assertShopOrClearError(Workbooks.zipped(parts));
    }
}
