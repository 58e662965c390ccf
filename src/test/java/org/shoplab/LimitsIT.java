package org.shoplab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Imports;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.LargeShops;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.Workbooks;

/** The packaged jar with a 512 MB heap, on files, runs and pages at and past the limits. */
class LimitsIT {
    private static final int NEARLY_FULL = 49 << 20;

    @TempDir
    Path folder;

    private static byte[] repeated(String head, IntFunction<String> item, String tail) {
        StringBuilder text = new StringBuilder(head);
        for (int index = 0; text.length() < NEARLY_FULL; index++) {
            text.append(item.apply(index));
        }
        return text.append(tail).toString().getBytes(UTF_8);
    }

    private static byte[] workbook(String shared, String rows) {
        return Workbooks.zipped(Workbooks.parts(shared, "name='S'|" + rows)).bytes();
    }

    private static Arguments file(String name, Supplier<byte[]> bytes, String outcome) {
        return arguments(name, bytes, outcome);
    }

    static Stream<Arguments> pastTheLimits() {
        return Stream.of(
                file("one byte too many", () -> new byte[UserFile.MOST_BYTES + 1], "limit of 50 MB"),
                file(
                        "one operation too many",
                        () -> ("job,machine,time\n" + "A,Saw,1\n".repeat(200_001)).getBytes(UTF_8),
                        "more than 200,000 operations"),
                file(
                        "short rows",
                        () -> repeated("job,machine,time,€\n", index -> "A,M,1\n", ""),
                        "A shop can have 200,000 operations"),
                file(
                        "a job in each row",
                        () -> repeated(
                                "job,machine,time,due,€\n", index -> index + ",M,1,9," + "x".repeat(40) + "\n", ""),
                        "200,000 operations"),
                file("one row", () -> repeated("", index -> "\"\n\",", ""), "the row has more than"),
                file(
                        "orders times routings",
                        () -> ("part,machine,time\n" + "P,M,1\n".repeat(100_000) + "\norder,part\n"
                                        + IntStream.range(0, 100_000)
                                                .mapToObj(order -> "O" + order + ",P\n")
                                                .collect(joining()))
                                .getBytes(UTF_8),
                        "more than 200,000 operations"),
                file(
                        "a document",
                        () -> repeated("{\"name\":\"€\",\"jobs\":[", index -> "{\"a\":1},", "1]}"),
                        "200,000 operations"),
                file(
                        "one benchmark line",
                        () -> repeated("1 1\n", index -> "0 1 ", "\n"),
                        "A shop can have 200,000 operations"),
                file(
                        "many benchmark lines",
                        () -> repeated("99999999 1\n", index -> "0 1\n", ""),
                        "A shop can have 200,000 operations"),
                file("a zip bomb", () -> workbook("", " ".repeat(60 << 20)), "once unzipped"),
                file(
                        "one text in many cells",
                        () -> workbook(
                                "<si><t>" + "x".repeat(30_000) + "</t></si>",
                                Workbooks.row("<c t='s'><v>0</v></c>").repeat(100_000)),
                        "once unzipped"),
                file(
                        "far columns",
                        () -> workbook(
                                "", Workbooks.row("<c r='XFD1'><v>1</v></c>").repeat(500_000)),
                        "once unzipped"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastTheLimits")
    void isRefused(String name, Supplier<byte[]> bytes, String message) throws Exception {
        assertThat(convert(bytes.get())).as(name).isEqualTo(2);
        assertThat(folder.resolve("err")).content(UTF_8).contains(message);
    }

    @ParameterizedTest
    @EnumSource(FileFormat.class)
    void theLargestShopIsRead(FileFormat format) throws Exception {
        Shop shop = Shops.of(IntStream.range(0, 50_000)
                .mapToObj(job -> Shops.job(
                        "Order " + job,
                        job,
                        IntStream.range(0, 4)
                                .mapToObj(step -> new Operation("Fräse " + (job + step) % 50, job % 97 + 0.5))
                                .toArray(Operation[]::new)))
                .toArray(Job[]::new));
        assertThat(convert(Imports.exported(shop, format).bytes())).isZero();
        assertThat(Files.readString(folder.resolve("out")).equals(ShopDocument.write(shop)))
                .isTrue();
    }

    /** In one lab, since each start takes long. */
    @Test
    void aLabOutlivesTheLargestRunsAndPages() throws Exception {
        try (LabProcess lab = new LabProcess(folder, Map.of("SHOPLAB_WORKERS", "4"))) {
            runTheMostCellsUnderTheMostPolicies(lab);
            openEveryPageOfTheLargestShopAtOnce(lab);
            assertThat(lab.output()).doesNotContain("ERROR", "out of memory");
        }
    }

    private static void runTheMostCellsUnderTheMostPolicies(LabProcess lab) throws IOException {
        Script script = lab.script();
        String run = script.addRun(script.addScenario(
                script.addShop("/teams/1", LargeShops.of(3, 2, 2)),
                "'replications': 5, %s, 'conditions': {%s, %s}"
                        .formatted(
                                LargeShops.policies(40),
                                LargeShops.values("cv", 25),
                                LargeShops.values("dueFactor", 20))));

        assertThat(LargeShops.smallPage(lab.site(), run).select("#winners tbody td"))
                .hasSize(500);
        assertThat(script.request().get(run + "/results?format=csv").asString()).hasLineCount(1 + 500 * 40);
    }

    private static void openEveryPageOfTheLargestShopAtOnce(LabProcess lab) throws IOException {
        Script script = lab.script();
        Site site = lab.site();
        String shop = script.addShop("/teams/1", LargeShops.of(20_000, 10, 50));
        String run = script.addRun(script.addScenario(
                shop, "'replications': 2, 'conditions': {'cv': 0.3}, 'policies': ['edd', 'spt', 'fcfs', 'atc']"));
        script.put(shop, ShopDocument.write(LargeShops.of(20_000, 10, 49)));
        String twice = "?runs=%1$s,%1$s".formatted(Site.id(run));
        site.page("/teams/1");

        List<CompletableFuture<Document>> pages = Stream.of(
                        shop,
                        shop + "/plan",
                        shop + "/edit",
                        shop + "/versions/2?page=1000",
                        run,
                        run + "/cells/1/replications/1",
                        run + "/cells/1/replications/2?schedules=2&job=Order+19999",
                        "/comparisons/replications/1" + twice)
                .map(path -> CompletableFuture.supplyAsync(
                        () -> LargeShops.smallPage(site, path), work -> new Thread(work).start()))
                .toList();

        assertThat(pages)
                .allSatisfy(page -> assertThat(page.join().select("h1")).hasSize(1));
    }

    private int convert(byte[] bytes) throws IOException, InterruptedException {
        return new ProcessBuilder(
                        LabProcess.JAVA,
                        "-Xmx512m",
                        "-jar",
                        "target/shoplab.jar",
                        "convert",
                        Files.write(folder.resolve("shop"), bytes).toString())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start()
                .waitFor();
    }
}
