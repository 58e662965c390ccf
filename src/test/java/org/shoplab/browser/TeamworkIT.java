package org.shoplab.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.Cookie;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;

/** Several people at once, each in a browser of their own. */
class TeamworkIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)></script></textarea>&\"'{x}";

    @TempDir
    static Path folder;

    private static LabInBrowser lab;
    private static Tab owner;

    @BeforeAll
    static void open() throws IOException {
        lab = new LabInBrowser(folder);
        owner = lab.first;
    }

    @AfterAll
    static void close() {
        if (lab != null) {
            lab.close();
        }
    }

    @AfterEach
    void theConsoleStaysClean() {
        List<String> complaints = List.copyOf(lab.complaints);
        lab.complaints.clear();
        lab.unsavedPages.clear();
        Assertions.assertThat(complaints).isEmpty();
    }

    /** Returns the new team's path. */
    private static String newTeam(Tab tab, String name) {
        tab.page().navigate("/teams/new");
        tab.field("Name").fill(name);
        tab.press("Create the team");
        tab.page().waitForURL(Pattern.compile("/teams/\\d+$"));
        return Lab.path(tab.page().url());
    }

    private static Tab invite(String team, String role, String name, String email) {
        owner.page().navigate(team + "/members");
        owner.follow("Invite someone");
        owner.field("Email address").fill(email);
        owner.field("Role").selectOption(role);
        owner.press("Create the link");
        Tab guest = lab.newBrowser();
        guest.page().navigate(owner.page().locator("#secret").textContent());
        owner.page().reload();
        assertThat(owner.page().locator("#invitations")).containsText(email);
        guest.chooseNameAndPassword(name);
        guest.press("Join the team");
        guest.page().waitForURL("**" + team);
        return guest;
    }

    @Test
    void twoEditOneScenarioAndAThirdCannotTellThatItExists() {
        Tab editor = invite("/teams/1", "editor", "Editor", Lab.newEmail());
        Tab outsider = invite(newTeam(owner, "Other plant"), "owner", "Outsider", Lab.newEmail());
        owner.page().locator("#team-menu summary").click();
        owner.follow("My team owner");
        owner.follow("Edit Quick comparison");
        editor.follow("Edit Quick comparison");

        owner.field("Replications").fill("20");
        owner.press("Save");
        assertThat(owner.page().locator(".notice.good")).isVisible();
        editor.field("Seed").fill("7");
        editor.press("Save and run");

        assertThat(editor.page().locator("#conflict")).containsText("Administrator changed the scenario");
        assertThat(editor.page().locator("#conflict tbody tr")).hasText(new String[] {"Replications20200", "Seed17"});
        assertThat(editor.field("Seed")).hasValue("7");
        editor.assertFitsAPhone();
        editor.field("Replications").fill("20");
        editor.press("Save and run");
        assertThat(editor.page().locator("#cell header small").first())
                .containsText(Pattern.compile("20 replications.*seed 7"));

        owner.follow("Activity");
        owner.field("Search the activity").fill("editor seed");
        assertThat(owner.page().locator(".feed li > span"))
                .hasText(new String[] {"Editor changed the scenario Quick comparison · seed from 1 to 7"});

        outsider.page().navigate("/scenarios/999");
        String missing = Site.withoutFormIds(outsider.page().locator("body").innerHTML());
        Assertions.assertThat(outsider.page().navigate("/scenarios/2").status()).isEqualTo(404);
        Assertions.assertThat(
                        Site.withoutFormIds(outsider.page().locator("body").innerHTML()))
                .isEqualTo(missing);
    }

    @Test
    void aViewerReadsAScenarioButIsOfferedNoChange() {
        Tab viewer = invite("/teams/1", "viewer", "Viewer", Lab.newEmail());
        assertThat(viewer.page().locator("main button:not(#ticked button)")).hasCount(0);

        // The home page shows only the newest few, and other tests add theirs.
        viewer.follow("All scenarios");
        viewer.follow("The report's study");

        assertThat(viewer.field("Seed")).isDisabled();
        assertThat(viewer.page().locator("main button:not(#ticked button):visible"))
                .hasCount(0);
    }

    @Test
    void whatWasTypedSurvivesTheEndOfASession() {
        String email = Lab.newEmail();
        Tab editor = invite("/teams/1", "editor", "Editor", email);
        editor.page().navigate("/shops/1/scenarios/new");
        editor.page().waitForResponse("**/draft", () -> editor.field("Name").fill("Typed while signed out"));
        editor.page().context().clearCookies();

        editor.press("Save");
        assertThat(editor.page().locator("#signed-out")).isVisible();
        new Tab(editor.page().context().newPage()).signIn(email);
        assertThat(editor.page().locator("#signed-out")).isHidden();
        editor.press("Save");

        assertThat(editor.page().locator("h1")).hasText("Typed while signed out");
    }

    @Test
    void everyFormKeepsWhatWasTypedWhenSignedOutAndAsksBeforeItIsLeft() throws IOException {
        Tab tab = lab.newBrowser();
        tab.signIn(Lab.ADMINISTRATOR_EMAIL);
        Page page = tab.page();
        List<Cookie> session = page.context().cookies();
        Path orders = Files.writeString(folder.resolve("orders.csv"), "job,machine,time\nA,Saw,5\n");
        List<String> typedInto = new ArrayList<>();

        for (String path : FormPages.inANewTeam(lab.lab)) {
            Assertions.assertThat(page.navigate(path).status()).as(path).isEqualTo(200);
            assertThat(page.locator("[inert]")).hasCount(0);
            if (page.locator("#file").count() > 0) {
                page.waitForResponse("**/preview", () -> tab.field("Files").setInputFiles(orders));
            }
            Locator field = page.locator("main :is(form[method=post] :is(input, textarea), select[form])"
                            + ":not([readonly], [type=password], [type=file], [type=checkbox]):visible")
                    .first();
            if (field.count() == 0) {
                continue;
            }
            if (field.getAttribute("form") == null) {
                field.click();
                field.fill("viewer");
            } else {
                page.locator("h1").click();
                field.selectOption("viewer");
            }
            page.context().clearCookies();

            page.waitForResponse(
                    answer -> answer.status() == 401
                            && answer.url().replaceFirst("\\?.*", "").endsWith(path.replaceFirst("\\?.*", "")),
                    () -> field.evaluate("field => field.form.requestSubmit()"));

            assertThat(page.locator("#signed-out")).isVisible();
            assertThat(field).hasValue("viewer");
            page.context().addCookies(session);
            typedInto.add(path);
        }
        page.navigate("/teams");

        Assertions.assertThat(typedInto).hasSizeGreaterThan(20);
        Assertions.assertThat(lab.unsavedPages).isEqualTo(typedInto);
    }

    @Test
    void aScenarioAsksBeforeItIsLeftWithAnUploadedPlanOrARefusalButNotOnceSaved() throws IOException {
        Page page = owner.page();
        String plan = lab.lab.administrator().site().get("/shops/1/plan.csv").asString();
        page.navigate("/shops/1/scenarios/new");
        page.locator("#own-plan summary").click();
        page.locator("#planFile").setInputFiles(Files.writeString(folder.resolve("plan.csv"), plan));
        assertThat(page.locator("#own-plan .notice.good")).isVisible();
        page.reload();
        Assertions.assertThat(lab.unsavedPages).hasSize(1);

        owner.field("Seed").fill("x");
        owner.press("Save");
        assertThat(page.locator("#unsaved")).isVisible();
        page.reload();
        Assertions.assertThat(lab.unsavedPages).hasSize(2);

        page.navigate("/teams/new");
        owner.field("Name").fill("Not wanted");
        owner.follow("Cancel");
        assertThat(page.locator("h1")).not().hasText("New team");
        newTeam(owner, "Wanted");
        Assertions.assertThat(lab.unsavedPages).hasSize(2);
    }

    @Test
    void oneSaveChangesSeveralRolesOrNone() {
        String team = newTeam(owner, "Handed over");
        invite(team, "viewer", "Heir", Lab.newEmail());
        invite(team, "viewer", "Clerk", Lab.newEmail());
        Page page = owner.page();
        page.navigate(team + "/members");
        owner.field("Role of Administrator").selectOption("viewer");
        owner.field("Role of Clerk").selectOption("editor");
        owner.press("Save the roles");
        assertThat(page.locator("#refused")).containsText("only owner");
        Assertions.assertThat(lab.lab
                        .administrator()
                        .site()
                        .page(team + "/members")
                        .select("#members [selected]")
                        .eachText())
                .containsExactly("owner", "viewer", "viewer");

        owner.field("Role of Heir").selectOption("owner");
        owner.press("Save the roles");

        assertThat(page.locator(".notice.good")).hasText("The roles are saved.");
        assertThat(page.locator("#members td:nth-of-type(2)")).hasText(new String[] {"viewer", "owner", "editor"});
        Assertions.assertThat(lab.unsavedPages).isEmpty();
    }

    @Test
    void whatWasTypedSurvivesTheDeletionOfItsScenario() {
        owner.page().navigate("/scenarios/1/copies");
        owner.field("Name (optional)").fill("Short-lived");
        owner.press("Copy");
        assertThat(owner.page().locator("h1")).hasText("Short-lived");
        Tab other = new Tab(owner.page().context().newPage());
        other.page().navigate(owner.page().url());
        other.field("Seed").fill("77");
        owner.page().locator(".heading summary").click();
        owner.press("Archive");
        owner.press("Delete");
        assertThat(owner.page().locator("h1")).hasText("Scenarios");

        other.press("Save");
        assertThat(other.page().locator("#refused")).containsText("Nothing was saved");
        other.press("Save as new");

        assertThat(other.page().locator(".notice.good")).isVisible();
        assertThat(other.field("Seed")).hasValue("77");
    }

    @Test
    void someoneAddedToTwoTeamsStaysInOneWithoutLosingInputAndLeavesTheOther() {
        String token = Site.parse(lab.lab.administrator().site().post("/users/1/tokens/new", "name", "N"), 200)
                .expectFirst("#secret")
                .text();
        Script script = new Script(lab.lab, token);
        String email = Lab.newEmail();
        String account = Script.json(Map.of("name", "Added", "email", email, "password", Lab.PASSWORD));
        long id = script.post("/users", account).get("id").asLong();
        for (String name : List.of("Wanted", "Unwanted")) {
            long team =
                    script.post("/teams", "{'name': '" + name + "'}").get("id").asLong();
            script.put("/teams/" + team + "/members/" + id, "{'role': 'viewer'}");
        }
        Tab added = lab.newBrowser();
        added.signIn(email);
        added.assertFitsAPhone();
        added.page().navigate("/teams/new");
        added.field("Name").fill("Half typed");

        added.press("Stay in Wanted");
        assertThat(added.page().locator(".addition")).hasCount(1);
        assertThat(added.field("Name")).hasValue("Half typed");
        added.field("Name").clear();
        added.press("Leave the team Unwanted");

        assertThat(added.page().locator(".tile b")).hasText("Wanted");
        assertThat(added.page().locator(".addition")).hasCount(0);
    }

    @Test
    void singleSignOnLeadsToThePageThatWasAskedFor() {
        Tab planner = lab.newBrowser();
        planner.page().navigate("/teams/new");
        planner.follow("Use single sign-on");
        assertThat(planner.page().locator("h1")).hasText("New team");

        planner.page().locator("#user-menu summary").click();
        planner.follow("Account and API tokens");
        planner.press("Connect another sign-on");
        assertThat(planner.page().locator(".notice.good")).containsText("single sign-on");

        planner.page().locator("#user-menu summary").click();
        planner.press("Sign out");
        assertThat(planner.page().locator("h1")).hasText("Sign in");
    }

    @Test
    void namesFullOfMarkupStayText() throws IOException {
        String team = newTeam(owner, MARKUP);
        Tab tab = invite(team, "owner", MARKUP, "&lt'{x}@example.com");
        Page page = tab.page();
        Shop plain = Shops.of(Shops.job(MARKUP, 1, new Operation(MARKUP, 10)));
        page.navigate(team + "/imports");
        tab.field("Files")
                .setInputFiles(Files.writeString(
                        folder.resolve("shop.json"),
                        ShopDocument.write(new Shop(MARKUP, MARKUP, plain.groups(), plain.jobs()))));
        tab.press("Save the shop");
        assertThat(page).hasTitle(MARKUP + " · Shoplab");
        String shop = page.url();
        tab.follow("New scenario");
        tab.field("Name").fill(MARKUP);
        tab.press("Save and run");
        tab.field("Your comment").fill(MARKUP);
        tab.press("Comment");
        assertThat(page.locator(".comment p")).hasText(MARKUP);
        String run = page.url();
        Assertions.assertThat(page.waitForDownload(() -> tab.follow("Every replication as CSV"))
                        .suggestedFilename())
                .matches("img-src-x-onerror-alert-1-script-textarea-x-run-\\d+-replications.csv");
        page.locator(".comment a").click();
        assertThat(tab.field("Your comment")).hasValue(MARKUP);

        for (String url : List.of(
                shop,
                shop + "/copies",
                shop + "/edit",
                run,
                team,
                team + "/scenarios",
                team + "/runs?q=%3Cimg",
                team + "/activity",
                team + "/members",
                "/teams")) {
            page.navigate(url);
            assertThat(page.locator("main .loading")).hasCount(0);
            assertThat(page.locator("main")).containsText(MARKUP);
            assertThat(page.locator("img")).hasCount(1);
            tab.assertFitsAPhone();
        }

        page.navigate(run + "/link");
        tab.press("Create a link");
        Page guest = lab.newBrowser().page();
        guest.navigate(page.locator("#secret").textContent() + "/cells/1/replications/1");
        assertThat(guest.locator("#jobs tbody th")).hasText(MARKUP);
        Locator chart = guest.locator("[data-schedule] canvas").first();
        BoundingBox box = chart.boundingBox();
        chart.hover(new Locator.HoverOptions().setPosition(box.width / 2, 32));
        assertThat(guest.locator(".tooltip b")).hasText(MARKUP + ", operation 1");
        chart.click(new Locator.ClickOptions().setPosition(box.width / 2, 32));
        assertThat(guest.locator("[data-highlight]")).hasValue("0");
        assertThat(guest.locator("img")).hasCount(1);

        tab.press("Revoke the link");
        assertThat(page.locator("#no-link")).isVisible();
        Assertions.assertThat(guest.reload().status()).isEqualTo(404);
    }
}
