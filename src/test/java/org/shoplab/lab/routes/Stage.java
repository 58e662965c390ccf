package org.shoplab.lab.routes;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;
import org.shoplab.testing.Sql;

/** A new team, and whatever else one route's request names, each made when it is first needed. */
final class Stage {
    /** Every name here is markup, so that a page that fails to escape one shows. */
    static final String MARKUP = "<img src=x>\"'&";

    static final String FILE_NAME = "<img src=x>.csv";
    static final String TABLE = "job,machine,time,due,%1$s\n%1$s,%1$s,5,9,%1$s\n".formatted(MARKUP);

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    private final Map<Actor, Account> cast;
    private final Account spare;
    private final Script owner;
    private final Map<String, String> made = new HashMap<>();
    final String path;
    final String body;

    Stage(Route route, Map<Actor, Account> cast, Account spare) {
        this.cast = cast;
        this.spare = spare;
        owner = cast.get(Actor.OWNER).script();
        path = fill(route.path() + route.query());
        boolean needsArchiving = route.body().equals("archived");
        body = needsArchiving
                ? ""
                : fill(route.body().substring(route.query().length()).strip());
        if (needsArchiving) {
            owner.patch(path.replaceAll("^/api/v1|/delete$", ""), "{'archived': true}");
        }
        if (path.endsWith("/reconnection")) {
            Sql.run("update users set sso_subject = 'issuer ' || id where id = " + value("userId"));
        }
        if (path.contains("/link")) {
            value("linkSecret");
        }
        if (!route.changes() && route.belongsToATeam()) {
            // So that the lists have something in them.
            value("commentId");
            value("invitationId");
        }
        if (!route.changes() && route.path().matches(".*(/batches.*|/flags|/teams/\\{teamId})")) {
            value("firingId");
        }
        if (!route.changes() && route.path().endsWith("}/comparisons")) {
            value("comparisonId");
        }
    }

    private String fill(String text) {
        return PLACEHOLDER.matcher(text).replaceAll(match -> Matcher.quoteReplacement(value(match.group(1))));
    }

    private String value(String name) {
        if (!made.containsKey(name)) {
            made.put(name, make(name));
        }
        return made.get(name);
    }

    private String make(String name) {
        Account viewer = cast.get(Actor.VIEWER);
        Script administrator = cast.get(Actor.ADMINISTRATOR).script();
        String named = Script.json(Map.of("name", MARKUP));
        return switch (name) {
            case "teamId" -> newTeam(named);
            case "shopId", "subjectId" ->
                idOf(owner.addShop(
                        fill("/teams/{teamId}"), Fixtures.shop(Fixtures.CELL).named(MARKUP)));
            case "scenarioId" -> idOf(owner.addScenario(fill("/shops/{shopId}")));
            case "runId" -> idOf(owner.addRun(fill("/scenarios/{scenarioId}")));
            case "commentId" ->
                viewer.script()
                        .post(fill("/runs/{runId}/comments"), Script.json(Map.of("text", MARKUP)))
                        .get("id")
                        .asText();
            case "otherRunId" -> newRunOfAVariant();
            case "comparisonId" ->
                owner.post(
                                fill("/teams/{teamId}/comparisons"),
                                fill("{'name': %s, 'runIds': [{runId}, {otherRunId}]}")
                                        .formatted(Script.json(MARKUP)))
                        .get("id")
                        .asText();
            case "batchId" ->
                owner.post(
                                fill("/teams/{teamId}/batches"),
                                fill("{batchDocument}").replace("'N'", Script.json(MARKUP)))
                        .get("id")
                        .asText();
            case "firingId" -> newFailedFiring();
            case "batchDocument" ->
                fill("{'name': 'N', 'cron': '0 2 * * *', 'timeZone': 'UTC', 'scenarioIds': [{scenarioId}]}");
            case "batchForm" -> fill("name=N&mode=days&time=02:00&day=Monday&timeZone=UTC&scenario={scenarioId}");
            case "linkSecret" -> secretOf(owner.put(fill("/runs/{runId}/link"), ""));
            case "memberId" ->
                Long.toString(spare.joining(fill("/teams/{teamId}"), "viewer", cast.get(Actor.OWNER))
                        .id());
            case "invitationId" -> newInvitationWithMarkup();
            case "invitationSecret" -> secretOf(invite(Lab.newEmail()));
            case "administratorsInvitation" ->
                invite(cast.get(Actor.ADMINISTRATOR).email()).get("url").asText();
            case "resetSecret" -> secretOf(administrator.post("/users/" + spare.id() + "/reset-links", ""));
            case "tokenId" ->
                viewer.script()
                        .post(fill("/users/{userId}/tokens"), named)
                        .get("id")
                        .asText();
            case "userId" -> Long.toString(viewer.id());
            case "userEmail" -> viewer.email();
            case "spareEmail" -> spare.email();
            case "newEmail" -> Lab.newEmail();
            case "password" -> Lab.PASSWORD;
            case "setupSecret" -> "none";
            case "cell", "number", "version" -> "1";
            case "policy" -> "2";
            case "format" -> "csv";
            case "kind" -> "shop";
            case "shopDocument" -> ShopDocument.write(Fixtures.shop(Fixtures.CELL));
            case "scenarioForm" -> "name=N&replications=2&seed=1&policy=p1&p1=spt&distribution=fixed";
            default -> throw new IllegalArgumentException("Stage cannot make {" + name + "}");
        };
    }

    /** Its jobs, groups and cells are not all those of the first run. */
    private String newRunOfAVariant() {
        Shop shop =
                Shops.of(Shops.job(MARKUP, 1, new Operation(MARKUP, 5)), Shops.job("J1", 1, new Operation(MARKUP, 5)));
        return idOf(owner.addRun(owner.addScenario(
                owner.addShop(fill("/teams/{teamId}"), shop.named(MARKUP)),
                "'replications': 2, 'policies': ['atc', 'spt'], 'conditions': {'cv': [0, 0.3], 'speed': {%s: 2}}"
                        .formatted(Script.json(MARKUP)))));
    }

    /** Its scenario is archived meanwhile, so that it is flagged without a run to wait for. */
    private String newFailedFiring() {
        String firings = fill("/batches/{batchId}/firings");
        owner.patch(fill("/scenarios/{scenarioId}"), "{'archived': true}");
        String id = owner.post(firings, "").get("id").asText();
        owner.patch(fill("/scenarios/{scenarioId}"), "{'archived': false}");
        return id;
    }

    private String newTeam(String named) {
        String id = owner.post("/teams", named).get("id").asText();
        cast.get(Actor.VIEWER).joining("/teams/" + id, "viewer", cast.get(Actor.OWNER));
        cast.get(Actor.EDITOR).joining("/teams/" + id, "editor", cast.get(Actor.OWNER));
        return id;
    }

    /** The lab takes no such address today, but may have stored one. */
    private String newInvitationWithMarkup() {
        String id = invite(Lab.newEmail()).get("id").asText();
        Sql.run("update invitations set email = '<img>' || email where id = " + id);
        return id;
    }

    private JsonNode invite(String email) {
        return owner.post(fill("/teams/{teamId}/invitations"), Script.json(Map.of("email", email, "role", "viewer")));
    }

    private static String idOf(String path) {
        return Long.toString(Site.id(path));
    }

    private static String secretOf(JsonNode link) {
        return link.get("url").asText().replaceFirst(".*/", "");
    }
}
