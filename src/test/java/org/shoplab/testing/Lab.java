package org.shoplab.testing;

import static io.restassured.RestAssured.given;

import io.restassured.RestAssured;
import io.restassured.specification.RequestSpecification;
import java.net.URI;
import java.util.Map;
import java.util.UUID;
import java.util.function.Supplier;

/** A running lab, and the accounts that tests use it with. */
public final class Lab {
    public static final String PASSWORD = "correct ${horse} battery";
    public static final String ADMINISTRATOR_EMAIL = "admin@example.com";
    public static final String ADMINISTRATOR_TOKEN = "the-administrators-token";
    public static final Map<String, String> ADMINISTRATOR_SETTINGS = Map.of(
            "SHOPLAB_ADMIN_EMAIL",
            ADMINISTRATOR_EMAIL,
            "SHOPLAB_ADMIN_PASSWORD",
            PASSWORD,
            "SHOPLAB_ADMIN_TOKEN",
            ADMINISTRATOR_TOKEN);

    /** Its port is known only once a test has begun. */
    private static final Lab UNDER_TEST = new Lab(() -> "http://127.0.0.1:" + RestAssured.port);

    /** A user with a browser, which signs in when it is first used, and a token. */
    public record Account(long id, String name, String email, Site site, Script script) {
        /** Returns its path, which is the same in the pages and the API. */
        public String newTeam() {
            return "/teams/" + script.post("/teams", "{'name': 'A team'}").get("id");
        }

        public Account joining(String team, String role, Account owner) {
            owner.script.put(team + "/members/" + id, "{'role': '" + role + "'}");
            return this;
        }
    }

    private final Supplier<String> root;
    private final Account administrator;

    Lab(Supplier<String> root) {
        this.root = root;
        administrator = new Account(
                1,
                "admin",
                ADMINISTRATOR_EMAIL,
                new Site(this, ADMINISTRATOR_EMAIL),
                new Script(this, ADMINISTRATOR_TOKEN));
    }

    /** The application that Quarkus runs inside the test. */
    public static Lab underTest() {
        return UNDER_TEST;
    }

    public String address() {
        return root.get();
    }

    /** The owner of team 1, which has the examples. */
    public Account administrator() {
        return administrator;
    }

    /** A browser that is not signed in. */
    public Site stranger() {
        return new Site(this, null);
    }

    public Account newAccount(String name) {
        String email = newEmail();
        long id = administrator
                .script
                .post("/users", Script.json(Map.of("email", email, "name", name, "password", PASSWORD)))
                .get("id")
                .asLong();
        String token = administrator
                .script
                .post("/users/" + id + "/tokens", "{'name': 'Tests'}")
                .get("token")
                .asText();
        return new Account(id, name, email, new Site(this, email), new Script(this, token));
    }

    public static String newEmail() {
        return UUID.randomUUID() + "@example.com";
    }

    /** A request with no cookie or token, whose path is sent as it is written. */
    public RequestSpecification request() {
        return given().redirects()
                .follow(false)
                .urlEncodingEnabled(false)
                .baseUri(address())
                .port(URI.create(address()).getPort());
    }

    /** The path of a link to this lab. */
    public static String path(String url) {
        return url.replaceFirst("^https?://[^/]+", "");
    }
}
