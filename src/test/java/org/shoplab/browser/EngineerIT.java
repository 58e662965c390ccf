package org.shoplab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** "Is a second hobber worth it, and has that changed?", in Chromium. */
class EngineerIT {
    @TempDir
    Path folder;

    private Tab tab;
    private Page page;

    @Test
    void aWhatIfIsRunWatchedByABatchAndComparedWithItsEarlierSelf() throws IOException {
        try (LabInBrowser lab = new LabInBrowser(folder)) {
            tab = lab.first;
            page = tab.page();
            page.locator("#user-menu").waitFor();
            askTheQuestion();
            watchIt();
            compare();
            Assertions.assertThat(lab.complaints).isEmpty();
        }
    }

    private void askTheQuestion() {
        page.navigate("/shops/1/scenarios/new");
        tab.field("Name").fill("Is the hobber worth it?");
        tab.press("Remove wc");
        tab.field("Repair factor").fill("1, 3");
        tab.field("Group").selectOption("Hobber");
        tab.field("Machines").fill("1, 2");
        tab.press("Change another group");
        assertThat(page.locator(".group-row")).hasCount(2);
        tab.press("Save and run");

        assertThat(page.locator("#findings"))
                .containsText(Pattern.compile(
                        "With 2 Hobber machines, the mean tardiness is [\\d.]+ minutes lower \\(95% interval"));
        assertThat(page.locator("#what-if canvas")).isVisible();
        assertThat(page.locator("#winners td a")).hasCount(4);
        page.locator("#orders-2").click();
        assertThat(page.locator("#orders .finding")).containsText("Under bc(c=2)");
        tab.field("How likely is a tardiness above").fill("100");
        tab.press("Show");
        assertThat(page.locator("#chances tbody tr")).hasCount(2);
        assertThat(page.locator("#orders .finding")).containsText("Under bc(c=2)");
        tab.assertFitsAPhone();
    }

    private void watchIt() {
        tab.follow("Batches");
        tab.follow("New batch");
        tab.field("Time zone").selectOption("Europe/Berlin");
        assertThat(page.locator("#outline")).containsText("Every night at 02:00, Europe/Berlin time");
        page.getByLabel("Is the hobber worth it?").check();
        tab.assertFitsAPhone();
        tab.press("Save");
        tab.press("Run now");
        assertThat(page.locator("#firings .badge")).hasText("first");

        page.navigate("/shops/1/edit");
        tab.field("Repair time of group Press").fill("240");
        tab.press("Save");
        page.waitForURL(Pattern.compile("/shops/1(\\?.*)?$"));
        page.navigate("/batches/1");
        tab.press("Run now");
        assertThat(page.locator("#firings .badge.changed")).isVisible();
        assertThat(page.locator("#trend canvas")).isVisible();
        tab.assertFitsAPhone();

        page.navigate("/");
        assertThat(page.locator("#flagged")).containsText("The shop has gone from version 1 to 2");
    }

    private void compare() {
        tab.field("Compare run 3").check();
        tab.follow("All runs");
        page.getByLabel("Search the runs").waitFor();
        tab.field("Compare run 1").check();
        assertThat(page.locator("[data-ticked]")).hasText("Runs 1 and 3 are ticked.");
        assertThat(page.locator(".sections [aria-current]")).hasText("Runs");
        tab.press("Compare");
        assertThat(page.locator(".sections [aria-current]")).hasText("Comparisons");
        assertThat(page.locator(".pairing")).containsText("Paired: run 3 met the same luck as run 1");
        assertThat(page.locator("#inputs tbody")).containsText("repair time");
        tab.assertFitsAPhone();

        tab.follow("Its worst showing");
        assertThat(page.locator("[data-schedule] canvas")).hasCount(2);
        tab.press("J3");
        assertThat(page).hasURL(Pattern.compile("job=J3"));
    }
}
