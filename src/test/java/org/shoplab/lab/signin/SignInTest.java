package org.shoplab.lab.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;
import org.shoplab.testing.TestDatabase;

@QuarkusTest
@QuarkusTestResource(TestDatabase.class)
class SignInTest {
    private final Lab lab = Lab.underTest();

    @AfterEach
    void forgetTheGuesses() {
        Sql.run("delete from password_attempts");
    }

    /** The first entry is the client's own claim, and the last the proxy's. */
    private Site from(String client) {
        return lab.stranger().sending("X-Forwarded-For", UUID.randomUUID() + ", " + client);
    }

    @Test
    void signingInLeadsBackAndReplacesTheCookie() {
        Site site = lab.stranger();
        Response form = site.get(Site.location(site.get("/teams/1/runs?q=a%20b&page=2"), 303));

        Response signedIn = site.submit(
                Site.parse(form, 200),
                null,
                Map.of("email", List.of(" Admin@Example.COM "), "password", List.of(Lab.PASSWORD)));

        assertThat(Site.location(signedIn, 303)).isEqualTo("/teams/1/runs?q=a%20b&page=2");
        assertThat(signedIn.header("Set-Cookie"))
                .contains("HTTPOnly", "SameSite=Lax")
                .doesNotContain("Secure", form.cookie("shoplab-session"));
        assertThat(Sql.everything())
                .doesNotContain(signedIn.cookie("shoplab-session"), Lab.PASSWORD, Lab.ADMINISTRATOR_TOKEN);
    }

    @ParameterizedTest
    @CsvSource({"X-Forwarded-Proto, https", "Forwarded, for=192.0.2.1;proto=https"})
    void aProxyThatReportsTlsGetsASecureCookie(String header, String value) {
        assertThat(lab.stranger().sending(header, value).get("/login").header("Set-Cookie"))
                .contains("Secure");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://other.example/",
                "//other.example",
                "/\\other.example",
                "/\t/other.example",
                "javascript:alert(1)",
                "/a\r\nSet-Cookie: x=1",
                "shops"
            })
    void nobodyIsSentToAnotherSite(String next) {
        String query = "?next=" + URLEncoder.encode(next, UTF_8);
        Site site = lab.stranger();

        assertThat(Site.location(
                        site.post("/login" + query, "email", Lab.ADMINISTRATOR_EMAIL, "password", Lab.PASSWORD), 303))
                .isEqualTo("/");
        assertThat(Site.location(site.get("/login" + query), 303)).isEqualTo("/");
        assertThat(Site.location(site.post("/logout", "next", next), 303)).isEqualTo("/");
    }

    @Test
    void aWrongPasswordAndAnUnknownAddressLookAlike() {
        Site site = lab.stranger();
        Document wrong = Site.parse(site.signIn(Lab.ADMINISTRATOR_EMAIL, "a wrong guess"), 422);

        assertThat(wrong.expectFirst("#email").val()).isEqualTo(Lab.ADMINISTRATOR_EMAIL);
        assertThat(wrong.html()).doesNotContain("a wrong guess");
        for (String email : List.of(Lab.newEmail(), "", "a\0b")) {
            assertThat(Site.parse(site.signIn(email, "a wrong guess"), 422).text())
                    .isEqualTo(wrong.text());
        }
    }

    @Test
    void guessesAreThrottledEvenInParallelWithoutLockingOutOtherClients() {
        Account user = lab.newAccount("User");

        List<Integer> statuses = IntStream.range(0, 8)
                .mapToObj(guess -> CompletableFuture.supplyAsync(
                        () -> from("192.0.2.1")
                                .signIn(user.email(), "guess " + guess)
                                .statusCode(),
                        work -> new Thread(work).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(statuses).containsExactlyInAnyOrder(422, 422, 422, 422, 422, 429, 429, 429);
        assertThat(Site.parse(from("192.0.2.1:5000").signIn(user.email(), Lab.PASSWORD), 429)
                        .text())
                .contains("Try again in 15 minutes");
        assertThat(from("192.0.2.2").signIn(user.email(), Lab.PASSWORD).statusCode())
                .isEqualTo(303);
        Sql.run("update password_attempts set made_at = made_at - interval '15 minutes'");
        assertThat(from("192.0.2.1").signIn(user.email(), Lab.PASSWORD).statusCode())
                .isEqualTo(303);
    }

    @ParameterizedTest
    @CsvSource({"50, email_hash, n::text", "100, n::text, client"})
    void soAreGuessesFromManyClientsOrAtManyAccounts(int limit, String account, String client) {
        String email = Lab.newEmail();
        from("192.0.2.3").signIn(email, "first");
        Sql.run(
                "insert into password_attempts (email_hash, client, made_at) select %s, %s, made_at from password_attempts, generate_series(3, %s) n"
                        .formatted(account, client, limit));

        assertThat(from("192.0.2.3").signIn(email, "last").statusCode()).isEqualTo(422);
        assertThat(from("192.0.2.3").signIn(email, "one more").statusCode()).isEqualTo(429);
    }

    @Test
    void signingOutEndsTheSessionOnTheServer() {
        Site site = lab.newAccount("User").site();
        assertThat(site.isSignedIn()).isTrue();
        Site copy = site.at(lab);

        site.post("/logout");

        assertThat(copy.isSignedIn()).isFalse();
        assertThat(copy.request().header("HX-Request", "true").get("/teams").statusCode())
                .isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({"29, 6, true", "31, 0, false", "8, 8, false"})
    void aSessionEndsWhenItIsOldOrIdle(int age, int idle, boolean lasts) {
        Account user = lab.newAccount("User");
        user.site().page("/teams");

        Sql.run(
                "update sessions set created_at = now() - interval '%s days', used_at = now() - interval '%s days' where user_id = %s"
                        .formatted(age, idle, user.id()));

        assertThat(user.site().isSignedIn()).isEqualTo(lasts);
    }
}
