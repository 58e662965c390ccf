package org.shoplab.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import org.shoplab.testing.Lab;

/** A page of Chromium, used by what its controls are called. */
record Tab(Page page) {
    /** Unlike a person, Playwright can act before a page's scripts have run, or before htmx has wired up what it swapped in. */
    private Locator whenReady(Locator control) {
        control.waitFor();
        page.waitForLoadState();
        page.locator(".htmx-added, .htmx-settling, [inert]")
                .first()
                .waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        return control;
    }

    void press(String button) {
        whenReady(page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true)))
                .click();
    }

    void follow(String link) {
        whenReady(page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                        .first())
                .click();
    }

    Locator field(String label) {
        return whenReady(page.getByLabel(label, new Page.GetByLabelOptions().setExact(true)));
    }

    void chooseNameAndPassword(String name) {
        field("Name").fill(name);
        field("New password").fill(Lab.PASSWORD);
        field("New password again").fill(Lab.PASSWORD);
    }

    void signIn(String email) {
        page.navigate("/login");
        field("Email address").fill(email);
        field("Password").fill(Lab.PASSWORD);
        press("Sign in");
        page.locator("#user-menu").waitFor();
    }

    void assertFitsAPhone() {
        page.setViewportSize(390, 800);
        page.waitForCondition(() -> (Boolean) page.evaluate("document.documentElement.scrollWidth <= innerWidth"));
        page.setViewportSize(1280, 900);
    }
}
