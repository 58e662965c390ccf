package org.shoplab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Site;

/** The editor's script keeps a factory's fields, and the names that they refer to. */
class FactoryEditorIT {
    @TempDir
    Path folder;

    @Test
    void aFactoryKeepsItsFieldsThroughRenamingAndCopying() throws IOException {
        try (LabInBrowser lab = new LabInBrowser(folder)) {
            Tab tab = lab.first;
            Page page = tab.page();
            page.locator("#user-menu").waitFor();
            Site site = lab.lab.administrator().site();
            String shop = site.addShop(FactoryFiles.everyField());
            page.navigate(shop + "/edit");
            assertThat(page.locator("#further-fields")).containsText("which the editor keeps");
            assertThat(tab.field("Machines of group Plating")).isDisabled();

            tab.press("Remove: group Mill");
            assertThat(page.locator("#status")).containsText("Mill is an alternative in job Shaft");
            tab.press("Remove: job Shaft");
            assertThat(page.locator("#status")).containsText("Job Gearbox needs Shaft");

            tab.field("Name of group Mill").fill("Router");
            tab.field("Name of job Shaft").fill("Axle");
            tab.press("Copy: job Shaft");
            tab.press("Save");
            page.waitForURL("**" + shop);

            Assertions.assertThat(site.page(shop + "/versions").text())
                    .contains(
                            "Group Router: name from Mill to Router; Job Axle: name from Shaft to Axle; Job Axle 2: added")
                    .doesNotContain("more change");
            assertThat(page.locator("#jobs tbody tr").nth(1)).containsText("or Router 55");
            assertThat(page.locator("#jobs tbody tr").nth(1).locator(".state")).hasCount(0);
            tab.assertFitsAPhone();
            readAFactorysChart(lab);
            Assertions.assertThat(lab.complaints).isEmpty();
        }
    }

    /** Here, since a lab takes long to start. */
    private static void readAFactorysChart(LabInBrowser lab) {
        Page page = lab.first.page();
        page.navigate(lab.lab.administrator().site().addShop(Fixtures.factory("everything-1")) + "/plan");

        assertThat(page.locator("[data-dates]")).containsText("Mon 1 Mar to");
        assertThat(page.locator("[data-key=setup]")).isVisible();
        assertThat(page.locator("[data-key=pause]")).isVisible();
        lab.first.press("Zoom in");
        assertThat(page.locator("[data-dates]")).containsText("of a schedule that runs to");
    }
}
