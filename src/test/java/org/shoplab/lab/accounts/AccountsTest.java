package org.shoplab.lab.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Race;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class AccountsTest {
    private static final String NEW_PASSWORD = " another password ";

    private final Lab lab = Lab.underTest();
    private final Script administrator = lab.administrator().script();
    private Account user;
    private String path;

    @BeforeEach
    void signIn() {
        user = lab.newAccount("User");
        path = "/users/" + user.id();
        assertThat(user.site().isSignedIn()).isTrue();
    }

    private boolean opens(String password) {
        return lab.stranger().signIn(user.email(), password).statusCode() == 303;
    }

    private String resetLink(Script maker) {
        return Lab.path(maker.post(path + "/reset-links", "").get("url").asText());
    }

    private Response changePassword(String current, String password, String repeat) {
        return user.site().post("/account/password", "current", current, "password", password, "repeat", repeat);
    }

    @Test
    void everyFormAndRouteThatTakesAnAddressRefusesOneWithAComma() {
        String email = "a,b@example.com";
        String team = user.newTeam();
        Site site = lab.administrator().site();

        assertThat(List.of(
                        administrator.refusal(400, "POST", "/users", "{'name': 'N', 'email': '" + email + "'}"),
                        administrator.refusal(400, "PATCH", path, "{'email': '" + email + "'}"),
                        user.script()
                                .refusal(
                                        400,
                                        "POST",
                                        team + "/invitations",
                                        "{'role': 'viewer', 'email': '" + email + "'}"),
                        Site.parse(site.post("/users/new", "name", "N", "email", email), 422)
                                .text(),
                        Site.parse(site.post(path, "name", "N", "email", email), 422)
                                .text(),
                        Site.parse(user.site().post(team + "/invitations/new", "role", "viewer", "email", email), 422)
                                .text()))
                .allSatisfy(message -> assertThat(message).contains("\"a,b@example.com\" holds a comma"));
    }

    @Test
    void anAccountStoredWithACommaInItsAddressStillWorksAndCanBeCorrected() {
        String stored = "a," + user.email();
        Sql.run("update users set email = '%s' where id = %s".formatted(stored, user.id()));
        Site site = lab.stranger();

        Site.location(site.signIn(stored, Lab.PASSWORD), 303);
        Site.location(site.submit(site.page(path), null, Map.of("name", List.of("Renamed"))), 303);
        Site.location(site.choosePassword(resetLink(administrator), Lab.PASSWORD), 303);
        assertThat(site.page(path).select("#invalid-email").text()).contains("Ask an administrator");
        Site administrators = lab.administrator().site();
        assertThat(administrators.page("/users?q=" + user.email()).text()).contains("needs correcting");

        Site.location(
                administrators.submit(administrators.page(path), null, Map.of("email", List.of(user.email()))), 303);

        assertThat(opens(Lab.PASSWORD)).isTrue();
        assertThat(site.page(path).select("#invalid-email")).isEmpty();
    }

    @Test
    void aNewPasswordEndsEveryOtherSession() {
        Site other = lab.stranger();
        other.signIn(user.email(), Lab.PASSWORD);
        Site stolen = user.site().at(lab);
        String link = resetLink(administrator);

        Site.location(changePassword(Lab.PASSWORD, NEW_PASSWORD, NEW_PASSWORD), 303);

        assertThat(List.of(user.site(), other, stolen)).map(Site::isSignedIn).containsExactly(true, false, false);
        assertThat(List.of(NEW_PASSWORD, NEW_PASSWORD.strip(), Lab.PASSWORD))
                .map(this::opens)
                .containsExactly(true, false, false);
        assertThat(other.get(link).statusCode()).isEqualTo(410);
        user.script()
                .put(
                        path + "/password",
                        Script.json(Map.of("currentPassword", NEW_PASSWORD, "password", Lab.PASSWORD)));
        assertThat(user.site().isSignedIn()).isFalse();
    }

    @Test
    void aChangeNeedsTheCurrentPasswordAndAGoodNewOne() {
        assertThat(Site.parse(changePassword(Lab.PASSWORD, "short", "other"), 422)
                        .select(".fault:not(:empty)")
                        .eachText())
                .containsExactly(
                        "The password has 5 characters. Use from 8 to 1000.",
                        "The two passwords differ. Enter them again.");
        for (int guess = 0; guess < 5; guess++) {
            assertThat(Site.parse(changePassword("guess", NEW_PASSWORD, NEW_PASSWORD), 422)
                            .text())
                    .contains("The current password is wrong.");
        }
        assertThat(changePassword(Lab.PASSWORD, NEW_PASSWORD, NEW_PASSWORD).statusCode())
                .isEqualTo(429);
    }

    @Test
    void aResetLinkWorksOnceAndShutsOutWhoeverHadTheAccount() {
        String replaced = resetLink(administrator);
        String link = resetLink(administrator);
        assertThat(Sql.everything()).doesNotContain(link.substring("/reset/".length()));
        IntStream.range(0, 5).forEach(guess -> opens("guess"));
        Site holder = lab.stranger();
        assertThat(holder.get(replaced).statusCode()).isEqualTo(410);

        Site.location(holder.choosePassword(link, NEW_PASSWORD), 303);

        assertThat(List.of(holder, user.site())).map(Site::isSignedIn).containsExactly(true, false);
        assertThat(user.script().refusal(401, "GET", "/me", "")).contains("revoked");
        assertThat(opens(NEW_PASSWORD)).isTrue();
        assertThat(holder.get("/users").statusCode()).isEqualTo(403);
        assertThat(holder.get(link).statusCode()).isEqualTo(410);
    }

    @Test
    void aTokenThatIsBeingRevokedByAResetCannotMakeAnother() {
        String link = resetLink(administrator);
        Site holder = lab.stranger();

        assertThat(Race.statuses(
                        "password_links",
                        () -> holder.choosePassword(link, NEW_PASSWORD),
                        () -> user.script().send("POST", path + "/tokens", "{'name': 'Late'}")))
                .containsExactly(303, 401);
    }

    @Test
    void aResetLinkEndsAfterADayOrWithItsMakersRights() {
        String old = resetLink(administrator);
        Sql.run("update password_links set expires_at = expires_at - interval '24 hours'");
        assertThat(lab.stranger().get(old).statusCode()).isEqualTo(410);

        Account deputy = lab.newAccount("Deputy");
        administrator.patch("/users/" + deputy.id(), "{'administrator': true}");
        String link = resetLink(deputy.script());
        administrator.patch("/users/" + deputy.id(), "{'administrator': false}");
        assertThat(lab.stranger().get(link).statusCode()).isEqualTo(410);
    }

    @Test
    void deactivatingShutsEveryDoorAndKeepsTheWork() {
        String shop = user.script().addShop(user.newTeam(), Shops.random(1));
        String link = resetLink(administrator);

        administrator.patch(path, "{'active': false}");

        assertThat(user.site().isSignedIn()).isFalse();
        assertThat(opens(Lab.PASSWORD)).isFalse();
        assertThat(lab.stranger().get(link).statusCode()).isEqualTo(410);
        assertThat(administrator.refusal(409, "POST", path + "/tokens", "{'name': 'N'}"))
                .contains("deactivated");
        assertThat(administrator.listed("/users?archived=true&q=" + user.email(), "name"))
                .containsExactly("User");
        assertThat(administrator.get(shop).at("/createdBy/name").asText())
                .as("the administrator has become the team's owner")
                .isEqualTo("User");

        administrator.patch(path, "{'active': true}");
        assertThat(opens(Lab.PASSWORD)).isTrue();
        assertThat(user.script().refusal(401, "GET", "/me", "")).contains("revoked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'administrator': true}",
                "{'active': false}",
                "{'name': 'Changed', 'email': 'boss@example.com'}"
            })
    void peopleChangeOnlyTheirOwnName(String change) {
        assertThat(user.script().refusal(403, "PATCH", path, change)).contains("administrator");
        assertThat(user.script().get("/me").get("name").asText()).isEqualTo("User");
    }

    @Test
    void theLabKeepsAnAdministratorAndOneAccountForAnAddress() {
        assertThat(administrator.refusal(409, "PATCH", "/users/1", "{'administrator': false}"))
                .contains("must keep an administrator");
        assertThat(administrator.refusal(409, "PATCH", "/users/1", "{'active': false}"))
                .contains("must keep an administrator");
        assertThat(administrator.refusal(409, "POST", "/users", "{'name': 'N', 'email': 'ADMIN@example.com'}"))
                .contains("already an account");
        assertThat(administrator.refusal(409, "PATCH", path, "{'email': 'admin@example.com'}"))
                .contains("already an account");
    }

    @Test
    void aTokenIsShownOnceStoredHashedAndRevoked() {
        Script script = new Script(
                lab,
                Site.parse(user.site().post(path + "/tokens/new", "name", "Export"), 200)
                        .expectFirst("#secret")
                        .text());
        assertThat(script.get("/me").get("id").asLong()).isEqualTo(user.id());
        JsonNode listed = user.script().get(path + "/tokens?q=export").at("/items/0");

        assertThat(listed.get("usedAt").isNull()).isFalse();
        assertThat(Sql.everything() + listed).doesNotContain(script.token().substring("shoplab_".length()));
        assertThat(administrator.refusal(404, "DELETE", "/users/1/tokens/" + listed.get("id"), ""))
                .contains("nothing at this address");
        user.script().delete(path + "/tokens/" + listed.get("id"));
        assertThat(script.refusal(401, "GET", "/me", "")).contains("revoked");
    }
}
