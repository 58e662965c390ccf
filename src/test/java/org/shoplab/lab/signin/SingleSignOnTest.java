package org.shoplab.lab.signin;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.MockProvider;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SingleSignOnTest {
    private final Lab lab = Lab.underTest();
    private final Script administrator = lab.administrator().script();
    private final Site site = lab.stranger();
    private final Map<String, Object> claims = new HashMap<>(Map.of(
            "sub",
            UUID.randomUUID().toString(),
            "email",
            UUID.randomUUID() + "@" + MockProvider.OPEN_DOMAIN,
            "email_verified",
            true,
            "name",
            "Planner"));

    /** Visits the provider, and returns the path that it sends the browser back to. */
    private String authorize(String url, String quirk) {
        String visit = url + "&quirk=" + quirk + "&claims=" + URLEncoder.encode(Script.json(claims), UTF_8);
        return Lab.path(Site.location(
                given().redirects().follow(false).urlEncodingEnabled(false).get(visit), 302));
    }

    private Response signOn(Site browser, String next, String quirk) {
        return browser.get(authorize(Site.location(browser.get("/login/sso?next=" + next), 303), quirk));
    }

    private void assertRefused(Response response, int status, String reason) {
        assertThat(Site.parse(response, status).text()).contains(reason);
        assertThat(site.isSignedIn()).isFalse();
    }

    private static String accountOf(Site browser) {
        return browser.page("/teams").expectFirst("#user-menu a").attr("href");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "terse"})
    void someoneFromAnOpenDomainGetsAnAccountWithNoRightsAndKeepsIt(String quirk) {
        assertThat(Site.location(signOn(site, "/teams/new", quirk), 303)).isEqualTo("/teams/new");
        claims.put("email", Lab.newEmail());
        Site later = lab.stranger();
        assertThat(Site.location(signOn(later, "//other.example", quirk), 303)).isEqualTo("/");

        assertThat(accountOf(later)).isEqualTo(accountOf(site));
        assertThat(administrator.get(accountOf(site)).toString())
                .contains("\"name\":\"Planner\"", "\"administrator\":false", "\"hasPassword\":false");
        assertThat(site.get("/teams/1").statusCode()).isEqualTo(404);
    }

    @Test
    void othersNeedAnInvitationToTheirAddress() {
        claims.put("email_verified", false);
        assertRefused(signOn(site, "/", ""), 403, "has no account");
        claims.putAll(Map.of("email", Lab.newEmail(), "email_verified", true));
        assertRefused(signOn(site, "/", ""), 403, "has no account");
        Account owner = lab.newAccount("Owner");
        String team = owner.newTeam();
        Function<Object, String> invite = email -> Lab.path(owner.script()
                .post(team + "/invitations", "{'role': 'viewer', 'email': '" + email + "'}")
                .get("url")
                .asText());
        assertRefused(signOn(site, invite.apply(Lab.newEmail()), ""), 403, "The invitation is for");

        assertThat(Site.location(signOn(site, invite.apply(claims.get("email")), ""), 303))
                .isEqualTo(team);

        assertThat(owner.script().listed(team + "/members", "name")).containsExactly("Owner", "Planner");
    }

    @Test
    void aVerifiedAddressFindsTheAccountThatAnAdministratorMade() {
        Account user = lab.newAccount("User");
        claims.putAll(Map.of("email", user.email(), "email_verified", false));
        assertRefused(signOn(site, "/", ""), 403, "is not connected");
        claims.put("email_verified", true);

        signOn(site, "/", "");
        assertThat(accountOf(site)).isEqualTo("/users/" + user.id());

        administrator.patch("/users/" + user.id(), "{'active': false}");
        assertRefused(signOn(site, "/", ""), 403, "deactivated");
        claims.put("sub", "a later holder of the address");
        assertRefused(signOn(site, "/", ""), 403, "is not connected");
    }

    @Test
    void anAddressThatSomeoneOnlyClaimedMustBeConnectedFromInside() {
        Account owner = lab.newAccount("Owner");
        Site claimant = lab.stranger();
        String invitation = "{'role': 'viewer', 'email': '" + claims.get("email") + "'}";
        claimant.choosePassword(
                owner.script()
                        .post(owner.newTeam() + "/invitations", invitation)
                        .get("url")
                        .asText(),
                Lab.PASSWORD);
        assertRefused(signOn(site, "/", ""), 403, "is not connected");

        Site.location(claimant.get(authorize(claimant.post("/account/sso").header("Location"), "")), 303);
        signOn(site, "/", "");

        assertThat(accountOf(site)).isEqualTo(accountOf(claimant));
        assertThat(Site.parse(
                                owner.site()
                                        .get(authorize(
                                                owner.site()
                                                        .post("/account/sso")
                                                        .header("Location"),
                                                "")),
                                409)
                        .text())
                .contains("another account");
    }

    @ParameterizedTest
    @ValueSource(strings = {"forged", "unsigned"})
    void aTokenWithoutTheProvidersSignatureIsRefused(String quirk) {
        assertRefused(signOn(site, "/", quirk), 502, "could not be trusted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"iss", "aud", "nonce", "exp"})
    void soIsOneForAnotherIssuerClientAttemptOrTime(String claim) {
        claims.put(claim, claim.equals("exp") ? 1000 : "other");

        assertRefused(signOn(site, "/", ""), 502, "could not be trusted");
    }

    @Test
    void onlyTheBrowserThatBeganCanFinish() {
        String othersCallback = authorize(Site.location(lab.stranger().get("/login/sso"), 303), "");
        site.get("/login/sso");

        assertRefused(site.get(othersCallback), 403, "not begun in this browser");
        assertRefused(signOn(site, "/", "denies"), 403, "did not sign you in");
    }
}
