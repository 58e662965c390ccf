package org.shoplab.lab.signin;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.MockProvider;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;

/** Someone whom the {@link MockProvider} knows, at first with a verified address in the open domain. */
final class ProviderUser {
    private final Lab lab = Lab.underTest();
    private final Map<String, Object> claims = new HashMap<>(Map.of(
            "sub",
            UUID.randomUUID().toString(),
            "email",
            UUID.randomUUID() + "@" + MockProvider.OPEN_DOMAIN,
            "email_verified",
            true,
            "name",
            "Planner"));
    private final Map<String, String> behaviour = new HashMap<>();

    ProviderUser claiming(String claim, Object value) {
        claims.put(claim, value);
        return this;
    }

    /** Sets one of the mock's parameters, such as its quirk. */
    ProviderUser where(String parameter, String value) {
        behaviour.put(parameter, value);
        return this;
    }

    String subject() {
        return claims.get("sub").toString();
    }

    String email() {
        return claims.get("email").toString();
    }

    /** Visits the provider, and returns the path that it sends the browser back to. */
    String authorize(Response sentToProvider) {
        StringBuilder visit = new StringBuilder(Site.location(sentToProvider, 303));
        behaviour.put("claims", Script.json(claims));
        behaviour.forEach((name, value) -> visit.append("&" + name + "=" + URLEncoder.encode(value, UTF_8)));
        return Lab.path(Site.location(
                given().redirects().follow(false).urlEncodingEnabled(false).get(visit.toString()), 302));
    }

    Response signOn(Site browser, String next) {
        return browser.get(authorize(browser.get("/login/sso?next=" + next)));
    }

    /** Returns a new browser that is signed in. */
    Site signOn() {
        Site browser = lab.stranger();
        Site.location(signOn(browser, "/"), 303);
        return browser;
    }

    /** From the account's page of a browser that is signed in. */
    Response connect(Site browser) {
        return browser.get(authorize(browser.post("/account/sso")));
    }

    /** Expects to stay signed out, and returns the page's text. */
    String refusal(int status, String next) {
        Site browser = lab.stranger();
        String text = Site.parse(signOn(browser, next), status).text();
        assertThat(browser.isSignedIn()).isFalse();
        return text;
    }

    String refusal() {
        return refusal(403, "/");
    }

    /** Invites this address to a new team, and returns the link's path. */
    String invitationBy(Account owner) {
        return Lab.path(owner.script()
                .post(owner.newTeam() + "/invitations", Script.json(Map.of("role", "viewer", "email", email())))
                .get("url")
                .asText());
    }

    /** The path of the account that a browser is signed in to. */
    static String accountOf(Site browser) {
        return browser.page("/teams").expectFirst("#user-menu a").attr("href");
    }
}
