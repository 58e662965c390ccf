package org.shoplab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

/** From a planner's own spreadsheet to a variant's run, in Chromium. */
class PlannerIT {
    @TempDir
    static Path folder;

    private static LabInBrowser lab;
    private final Tab tab = lab.first;
    private final Page page = tab.page();

    @BeforeAll
    static void start() throws IOException {
        lab = new LabInBrowser(folder);
        lab.first.page().locator("#user-menu").waitFor();
    }

    @AfterAll
    static void stop() {
        lab.close();
    }

    @AfterEach
    void theConsoleStayedClean() {
        Assertions.assertThat(lab.complaints).isEmpty();
    }

    private void drop(String name, byte[] bytes) {
        tab.field("Files").waitFor();
        page.evaluate("""
                ([name, base64]) => {
                  const dataTransfer = new DataTransfer();
                  dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
                  document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
                }""", List.of(name, Base64.getEncoder().encodeToString(bytes)));
    }

    @Test
    void aSpreadsheetIsCheckedSavedVariedAndBothAreRun() {
        page.navigate("/");
        tab.follow("Add your shop");
        drop("Wochenplan Süd.xlsx", Imports.sample("weekly-plan.xlsx").bytes());
        assertThat(page.locator("#problems"))
                .containsText("Wochenplan Süd.xlsx, sheet Plan KW 2, row 3: the column \"Priority\"");
        tab.follow("Go there");
        page.locator("select:focus").selectOption(new SelectOption().setLabel("Weight"));
        assertThat(page.locator("#problems")).containsText("needs a start");
        tab.field("Start").fill("2027-01-04 06:00");
        page.keyboard().press("Tab");
        page.keyboard().type("Mon-Fri 6-");
        // The preview that arrives meanwhile may or may not have seen the half-typed hours.
        assertThat(page.locator("#outcome")).not().containsText("needs a start");
        page.keyboard().type("14");
        page.keyboard().press("Enter");
        assertThat(page.locator("#outcome")).containsText("14 jobs with 57 operations");
        assertThat(page.locator("#preview #calendar")).containsText("Mon-Fri 06:00-14:00");
        tab.assertFitsAPhone();
        tab.press("Save the shop");

        assertThat(page.locator("#calendar")).containsText("Mon-Fri 06:00-14:00");
        assertThat(page.locator("#groups .finding")).containsText("Hobber is the bottleneck");
        String shop = page.url();
        tab.follow("New scenario");
        tab.press("Save and run");
        assertThat(page.locator(".verdict")).isVisible();

        page.navigate(shop);
        tab.follow("Make a variant");
        tab.field("Machines of group Hobber").fill("2");
        tab.assertFitsAPhone();
        tab.press("Save the variant");
        assertThat(page.locator("h1")).hasText("Wochenplan Süd (variant)");
        assertThat(page.locator("#groups .finding")).containsText("Grinder is the bottleneck");
        tab.press("Run Policy comparison");
        assertThat(page.locator(".verdict")).isVisible();
        page.navigate(page.url() + "/cells/1/replications/1");
        assertThat(page.locator("#jobs tbody td").first()).hasText("Fri 8 Jan 2027");
        Assertions.assertThat(page.evaluate("""
                async () => {
                  const { moment } = await import('/static/js/charts/dates.js');
                  const data = JSON.parse(document.querySelector('[data-chart]').dataset.json);
                  return [moment(0, data), moment(40, data, { isEnd: true }), moment(40, data), moment(41.5, data)].join();
                }"""))
                .isEqualTo("Mon 4 Jan 06:00,Fri 8 Jan 14:00,Mon 11 Jan 06:00,Mon 11 Jan 07:30");
    }

    @Test
    void aLargeShopIsEditedAPageAtATime() {
        Shop large = Shops.tenStepFlow(200);
        page.navigate("/teams/1/imports");
        drop("large.csv", Imports.exported(large, FileFormat.CSV).bytes());
        tab.press("Save the shop");
        tab.follow("Edit");
        assertThat(page.locator("#jobs tbody tr")).hasCount(20);

        tab.press("Remove: group M1");
        assertThat(page.locator("#status")).containsText("in the routing of job J1");
        tab.field("Name of group M0").fill("Saw");
        tab.press("Remove: job J2");
        tab.press("Undo");
        tab.press("Remove: job J3");
        tab.field("Search the jobs").fill("J150");
        page.getByText("Routing of job J150").locator("..").click();
        tab.press("Add an operation");
        tab.field("Group of operation 11").selectOption(new SelectOption().setLabel("M4"));
        tab.field("Search the jobs").fill("");
        tab.press("Save");

        page.locator("[data-path]").click();
        assertThat(tab.field("Time of operation 11")).isFocused();
        assertThat(tab.field("Time of operation 11")).hasAttribute("aria-invalid", "true");
        page.keyboard().type("7");
        page.keyboard().press("Enter");
        tab.press("Save");
        assertThat(page.locator("#authors")).containsText("version 2");
        page.navigate(page.url() + "/versions/2");
        assertThat(page.locator(".edits tbody tr"))
                .containsText(
                        new String[] {"Group Saw name M0 Saw", "Job J150 operation 11 added M4 7", "Job J3 removed"});
        assertThat(page.locator(".edits tbody tr")).hasCount(3);
    }
}
