package org.shoplab.browser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Script;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Site;

/** The pages behind the sign-in that post to their own address, by routes.txt, so that a new one is among them. */
final class FormPages {
    private FormPages() {}

    /** Makes a team of the administrator's with one of everything, and returns the paths of the pages in it. */
    static List<String> inANewTeam(Lab lab) throws IOException {
        Site site = lab.administrator().site();
        Document made = Site.parse(site.post("/users/1/tokens/new", "name", "Forms"), 200);
        Script script = new Script(lab, made.expectFirst("#secret").text());
        String team = "/teams/" + script.post("/teams", "{'name': 'Forms'}").get("id");
        String shop = script.addShop(team, Shops.random(1));
        String scenario = script.addScenario(shop);
        String run = script.addRun(scenario);
        String runs = Site.id(run) + "," + Site.id(script.addRun(scenario));
        String batch = "{'name': 'N', 'cron': '0 2 * * *', 'timeZone': 'UTC', 'scenarioIds': [%s]}";
        Map<String, Object> ids = Map.of(
                "userId", 1,
                "teamId", Site.id(team),
                "shopId", Site.id(shop),
                "scenarioId", Site.id(scenario),
                "runId", Site.id(run),
                "commentId", script.post(run + "/comments", "{'text': 'T'}").get("id"),
                "batchId",
                        script.post(team + "/batches", batch.formatted(Site.id(scenario)))
                                .get("id"),
                "comparisonId",
                        script.post(team + "/comparisons", "{'name': 'N', 'runIds': [" + runs + "]}")
                                .get("id"));

        List<String> routes = Files.readAllLines(Path.of("src/test/resources/routes.txt")).stream()
                .filter(line -> !line.matches("#.*|.* /api/.*|.*\\| anyone .*"))
                .map(line -> line.replaceFirst(" *\\|.*", ""))
                .toList();
        return routes.stream()
                .filter(route -> route.startsWith("GET ") && routes.contains(route.replace("GET ", "POST ")))
                .map(route -> Pattern.compile("\\{(\\w+)}")
                        .matcher(route.replace("GET ", ""))
                        .replaceAll(name -> String.valueOf(ids.get(name.group(1)))))
                .map(path -> path.endsWith("/comparisons/new") ? path + "?runs=" + runs : path)
                .toList();
    }
}
