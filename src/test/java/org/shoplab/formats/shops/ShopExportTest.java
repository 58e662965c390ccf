package org.shoplab.formats.shops;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.generator.RandomShop;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

class ShopExportTest {
    /** Names that a reader of people's files would be tempted to tidy, skip or take for something else. */
    private static final List<String> AWKWARD = List.of(
            "=1+1",
            "+",
            "-",
            "@a",
            "'",
            "''x",
            "'=x",
            "'0041",
            "0041",
            "41",
            " pad ",
            "a  b",
            "x\u2003",
            "Total",
            "Sum of parts",
            "#N/A",
            "a,b",
            "a;b;c",
            "a|b",
            "say \"hi\"",
            "=\"x\"",
            "saw",
            "Saw",
            "Saw.",
            "Sa\u0308ge",
            "Säge",
            "job",
            "Machine",
            "Name",
            "1,250",
            "2027-01-15",
            "_x0041_",
            "<&>",
            "😀",
            "\uFFFE",
            "\u200Bz",
            "min",
            "1 2",
            "sep=;",
            "{",
            "M1",
            "M2",
            "O1");

    private static Shop awkward(long seed) {
        Random random = new Random(seed);
        Shop plain = Shops.random(seed);
        List<String> names = new ArrayList<>(AWKWARD);
        Collections.shuffle(names, random);
        UnaryOperator<String> group = name -> names.get(Integer.parseInt(name.substring(1)));
        List<Group> groups = plain.groups().stream()
                .map(each -> new Group(group.apply(each.name()), each.machines(), each.breakdowns()))
                .toList();
        boolean isDated = random.nextBoolean();
        Supplier<When> when = () -> switch (random.nextInt(isDated ? 5 : 3)) {
            case 0 -> When.of(46_402 + random.nextInt(9));
            case 1 -> When.of(random.nextInt(1, 9) + 0.125);
            case 2 -> When.of(random.nextDouble() * 1e-7);
            default ->
                When.of(LocalDate.of(2027, 1, 1)
                        .atStartOfDay()
                        .plusDays(random.nextInt(30))
                        .plusSeconds(random.nextBoolean() ? 0 : random.nextInt(86_400)));
        };
        List<Job> jobs = new ArrayList<>();
        for (Job job : plain.jobs()) {
            jobs.add(Job.of(
                    names.get(jobs.size() + 2),
                    when.get(),
                    random.nextInt(4) == 0 ? null : when.get(),
                    1 + random.nextDouble(),
                    job.operations().stream()
                            .map(step -> new Operation(group.apply(step.group()), step.time() / 3, step.sd()))
                            .toList()));
        }
        Timeline timeline = isDated ? ShopExport.template().timeline() : null;
        return new Shop(
                names.get(20), isDated ? "min" : random.nextBoolean() ? null : names.get(21), timeline, groups, jobs);
    }

    @Property(tries = 400, seed = "1")
    void everyExportImportsUnchanged(@ForAll long seed) {
        Shop shop = awkward(seed);
        for (FileFormat format : FileFormat.values()) {
            assertThat(Imports.shop(Imports.read(List.of(Imports.exported(shop, format)))))
                    .as("%s", format)
                    .isEqualTo(shop);
        }
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void theTemplateImportsWithNothingToCheck(FileFormat format) {
        Reading reading = Imports.read(List.of(Imports.exported(ShopExport.template(), format)));
        assertThat(reading.shop()).isEqualTo(ShopExport.template());
        assertThat(reading.findings().notes()).isEmpty();
    }

    @Test
    void aCsvKeepsASpreadsheetFromDroppingZeros() {
        assertThat(new String(
                        ShopExport.bytesOf(Shops.of(Shops.job("0041", 9, new Operation("Saw", 1))), FileFormat.CSV),
                        UTF_8))
                .contains("\n'0041,10,Saw,1,");
    }

    @Test
    void aWorkbookThatCouldNotBeImportedIsRefused() {
        Shop shop = RandomShop.of(Map.of(Knob.JOBS, 200_000.0, Knob.OPERATIONS, 1.0), 1);
        assertThatThrownBy(() -> ShopExport.bytesOf(shop, FileFormat.XLSX)).hasMessageContaining("Export it as CSV");
    }

    @Test
    void aDocumentKeepsItsDatesWhenItsCalendarChanges() {
        List<UserFile> document = List.of(Imports.exported(ShopExport.template(), FileFormat.JSON));
        assertThat(Stream.of("", "hours=Mon-Fri 6-22")
                        .map(hours -> Imports.shop(Imports.read(document, hours))
                                .jobs()
                                .get(0)
                                .due()))
                .containsExactly(960.0, 1920.0);
    }
}
