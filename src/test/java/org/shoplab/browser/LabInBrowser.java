package org.shoplab.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Site;

/** A new lab from the packaged jar, and a page of Chromium on it that notes every complaint of its console. */
final class LabInBrowser implements AutoCloseable {
    private static final List<String> BROWSER_NAMES = List.of("chromium", "chromium-browser", "google-chrome");

    final Page page;
    final Site site;
    final List<String> complaints = new ArrayList<>();

    private final LabProcess lab;
    private final Playwright playwright;

    LabInBrowser(Path folder) throws IOException {
        Path chromium = findChromium();
        playwright = Playwright.create();
        Browser browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
        lab = new LabProcess(folder, Map.of());
        site = lab.site();
        page = browser.newPage(new Browser.NewPageOptions().setBaseURL(site.address()));
        page.setDefaultTimeout((double) Site.PATIENCE.toMillis());
        PlaywrightAssertions.setDefaultAssertionTimeout((double) Site.PATIENCE.toMillis());
        page.onPageError(complaints::add);
        page.onConsoleMessage(message -> {
            // Chromium logs the status of a form that comes back with its errors.
            if (!message.text().contains("status of 422")) {
                complaints.add(message.text());
            }
        });
    }

    private static Path findChromium() {
        String given = System.getProperty("shoplab.chromium");
        Stream<Path> places = given != null
                ? Stream.of(Path.of(given))
                : Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .flatMap(folder -> BROWSER_NAMES.stream().map(name -> Path.of(folder, name)));
        return places.filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(
                        "No Chromium was found. Put it on the PATH, or pass -Dshoplab.chromium=FILE."));
    }

    void press(String button) {
        page.getByRole(
                        AriaRole.BUTTON,
                        new Page.GetByRoleOptions().setName(button).setExact(true))
                .click();
    }

    void follow(String link) {
        page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(link))
                .first()
                .click();
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    @Override
    public void close() {
        try (lab) {
            playwright.close();
        }
    }
}
