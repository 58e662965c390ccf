package org.shoplab.browser;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shoplab.testing.Lab;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.MockProvider;

/** A new lab from the packaged jar, set up in Chromium from the link that it prints. Every complaint of the console is noted. */
final class LabInBrowser implements AutoCloseable {
    private static final List<String> BROWSER_NAMES = List.of("chromium", "chromium-browser", "google-chrome");

    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** Signed in as the administrator. */
    final Tab first;

    final Lab lab;
    final List<String> complaints = new ArrayList<>();

    /** The addresses of the pages that asked before they were left. */
    final List<String> unsavedPages = new ArrayList<>();

    private final LabProcess process;
    private final Playwright playwright;
    private final Browser browser;
    private final MockProvider provider = new MockProvider();

    LabInBrowser(Path folder) throws IOException {
        Path chromium = findChromium();
        playwright = Playwright.create();
        browser = playwright.chromium().launch(new BrowserType.LaunchOptions().setExecutablePath(chromium));
        PlaywrightAssertions.setDefaultAssertionTimeout((double) PATIENCE.toMillis());
        Map<String, String> settings = new HashMap<>(LabProcess.NO_ADMINISTRATOR);
        settings.putAll(MockProvider.settings(provider.issuer()));
        process = new LabProcess(folder, settings);
        lab = process.lab();
        first = newBrowser();
        first.page().navigate(process.link());
        first.field("Email address").fill(Lab.ADMINISTRATOR_EMAIL);
        first.chooseNameAndPassword("Administrator");
        first.press("Create the account");
    }

    /** One with cookies of its own. */
    Tab newBrowser() {
        BrowserContext context = browser.newContext(new Browser.NewContextOptions().setBaseURL(lab.address()));
        context.setDefaultTimeout((double) PATIENCE.toMillis());
        context.onWebError(error -> complaints.add(error.error()));
        context.onConsoleMessage(message -> {
            // Chromium logs the status of each page that refuses something.
            if (!message.text().matches(".*status of 4\\d\\d.*")
                    || message.location().matches(".*\\.(js|css|svg):.*")) {
                complaints.add(message.text());
            }
        });
        context.onDialog(dialog -> {
            if (dialog.type().equals("beforeunload")) {
                unsavedPages.add(Lab.path(dialog.page().url()));
            } else if (!dialog.type().equals("confirm")) {
                complaints.add("a script ran: " + dialog.message());
            }
            dialog.accept();
        });
        return new Tab(context.newPage());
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

    @Override
    public void close() {
        try (provider;
                process) {
            playwright.close();
        }
    }
}
