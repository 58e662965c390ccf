package org.shoplab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.Fixtures;

/** The main job, in Chromium, as a new user would do it. */
class NewcomerIT {

    @TempDir
    static Path folder;

    private static LabInBrowser lab;
    private static Tab tab;
    private static Page page;

    @BeforeAll
    static void open() throws IOException {
        lab = new LabInBrowser(folder);
        tab = lab.first;
        page = tab.page();
    }

    @AfterAll
    static void close() {
        if (lab != null) {
            lab.close();
        }
    }

    @BeforeEach
    void goHome() {
        lab.complaints.clear();
        page.setViewportSize(1280, 900);
        page.navigate("/");
    }

    @AfterEach
    void theConsoleStaysClean() {
        Assertions.assertThat(lab.complaints).isEmpty();
    }

    @Test
    void theExampleLeadsFromRunToTheReasons() {
        tab.press("Run Quick comparison");
        assertThat(page.locator("#progress")).containsText(Pattern.compile("\\d+%, about .* left"));
        readTheResults(4);

        page.locator("#sort-3").click();
        assertThat(page.locator("th[aria-sort=descending]")).containsText("wc(c=2)");
        assertThat(page.locator("#measures a").last()).hasAttribute("href", Pattern.compile("sort=-3"));
        tab.follow("Next");
        assertThat(page.locator(".pager span")).hasText("16 to 30 of 200");
        page.reload();
        assertThat(page.locator(".pager span")).hasText("16 to 30 of 200");
        Assertions.assertThat(page.waitForDownload(() -> tab.follow("Every replication as CSV"))
                        .path())
                .content()
                .hasLineCount(1 + 4 * 200);
        tab.assertFitsAPhone();

        openAReplication(4);
        assertThat(page.locator("#decisions-4")).containsText("overruled its base policy");
        Locator charts = page.locator("[data-schedule]");
        List<String> plain = pictures();
        page.locator("[data-highlight]").selectOption("2");
        assertThat(page.locator("#jobs [aria-current=true] th")).hasText("J3");
        assertEveryChartChanged(plain);

        List<String> highlighted = pictures();
        charts.first().hover();
        page.keyboard().down("Control");
        page.mouse().wheel(0, -300);
        page.keyboard().up("Control");
        assertEveryChartChanged(highlighted);

        page.locator("#decisions-3-all").click();
        assertThat(page.locator("#decisions-3 tbody")).hasCount(8);
        tab.assertFitsAPhone();
    }

    @Test
    void anUploadedBenchmarkDoesTheSame() throws IOException {
        tab.follow("Add your shop");
        tab.field("Files").setInputFiles(Files.writeString(folder.resolve("cut.txt"), "2 2\n0 1 1"));
        assertThat(page.locator("#problems")).containsText("cut.txt, line 1");

        Path benchmark =
                Fixtures.findInstance("ft10").orElse(Files.writeString(folder.resolve("ft10"), Fixtures.OR_LIBRARY));
        tab.field("Files").setInputFiles(benchmark);
        tab.press("Save the shop");
        assertThat(page.locator("h1")).hasText("ft10");
        assertThat(page.locator("#plan canvas")).isVisible();
        assertThat(page).hasTitle("ft10 · Shoplab");
        tab.assertFitsAPhone();

        tab.follow("New scenario");
        tab.field("Variability (cv)").fill("0");
        assertThat(page.locator("#not-random")).isVisible();
        tab.field("Variability (cv)").fill("0.2");
        page.evaluate("['spt', 'wc'].forEach(kind => document.getElementById('add-' + kind).click())");
        assertThat(page.locator("#p5-fault")).containsText("already in the list");
        page.locator("#p5-c").fill("10");
        assertThat(page.locator("#p5-fault")).isEmpty();
        assertThat(page.locator("#outline")).containsText("5 policies × 1 cell × 100 replications");
        tab.press("Remove spt");
        page.keyboard().press("Enter");
        assertThat(page.locator("#outline")).containsText("3 policies × 1 cell × 100 replications");
        tab.assertFitsAPhone();

        tab.field("Replications").fill("-5");
        tab.press("Save and run");
        assertThat(page.locator("#unsaved")).isVisible();
        assertThat(page.locator("#replications-fault")).containsText("-5");
        assertThat(tab.field("Variability (cv)")).hasValue("0.2");
        tab.field("Replications").fill("30");
        assertThat(page.locator("#unsaved")).hasCount(0);
        tab.press("Save and run");
        readTheResults(3);
        openAReplication(3);
    }

    @Test
    void aDownloadedPlanComesBackAsAPolicy() throws IOException {
        page.navigate("/shops/1/scenarios/new");
        assertThat(page.locator("#p1-samples")).isHidden();
        page.locator("#p1-tuned").selectOption("on");
        assertThat(page.locator("#p1-samples")).isVisible();
        assertThat(page.locator("#p1-k")).isHidden();
        tab.press("Remove wc");
        page.getByText("More dispatching rules").click();
        tab.press("covert");
        assertThat(page.locator("#outline")).containsText("3 policies");

        page.getByText("Evaluate a plan of your own").click();
        Path plan = Files.copy(
                page.waitForDownload(() -> tab.follow("The ATC plan")).path(), folder.resolve("Monday.xlsx"));
        page.locator("#planFile").setInputFiles(plan);
        assertThat(page.locator("#own-plan")).containsText("The plan \"Monday\" is added");
        tab.assertFitsAPhone();
        tab.press("Save and run");

        readTheResults(4);
        assertThat(page.locator("#starts li"))
                .containsText(new String[] {"atc(tuned) was tuned to k =", "bc(c=2)", "plan(start=own:Monday)"});
    }

    @Test
    void aLongRunCanBeCancelled() {
        tab.press("Run The report's study");
        tab.press("Cancel");
        assertThat(page.locator(".finding")).containsText("This run was cancelled");
    }

    private static void readTheResults(int policies) {
        assertThat(page.locator("#verdict")).containsText("tardiness");
        assertThat(page.locator("#report-table tbody tr")).hasCount(policies);
        assertThat(page.locator("[data-chart=distribution] canvas")).isVisible();
    }

    private static void openAReplication(int policies) {
        tab.follow("Where the policies differ most");
        assertThat(page.locator("[data-schedule] canvas")).hasCount(policies);
        assertThat(page.locator("#decisions-2")).containsText("changed the plan");
        assertThat(page.locator("#decisions-3")).containsText("changed the plan");
    }

    private static List<String> pictures() {
        return page.locator("[data-schedule] canvas").all().stream()
                .map(canvas -> (String) canvas.evaluate("canvas => canvas.toDataURL()"))
                .toList();
    }

    private static void assertEveryChartChanged(List<String> before) {
        page.waitForCondition(() -> pictures().stream().noneMatch(before::contains));
    }
}
