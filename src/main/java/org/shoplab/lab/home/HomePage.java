package org.shoplab.lab.home;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.UserService;
import org.shoplab.lab.activity.ActivityEntry;
import org.shoplab.lab.activity.ActivityService;
import org.shoplab.lab.batches.BatchService;
import org.shoplab.lab.batches.FlagList;
import org.shoplab.lab.batches.HistoryService;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.runs.RunEntry;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.runs.RunStatus;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.shops.ShopEntry;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.Pages;

/** What a team's batches have flagged, what is running, what ran last, what can be run, and what its members did lately. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class HomePage {
    private static final ListQuery ACTIVE = ListQuery.first(20);
    private static final ListQuery RECENT = ListQuery.first(6);

    @CheckedTemplate(basePath = "")
    static class Templates {
        static native TemplateInstance home(
                Membership team,
                List<RunEntry> active,
                List<RunEntry> recent,
                List<SavedScenario> scenarios,
                List<ShopEntry> shops,
                List<ActivityEntry> activity,
                FlagList flags,
                List<HistoryService.Standing> batches);
    }

    private final Visitor visitor;
    private final UserService users;
    private final RunService runs;
    private final ScenarioService scenarios;
    private final ShopService shops;
    private final ActivityService activity;
    private final Examples examples;
    private final BatchService batches;
    private final HistoryService history;

    HomePage(
            Visitor visitor,
            UserService users,
            RunService runs,
            ScenarioService scenarios,
            ShopService shops,
            ActivityService activity,
            Examples examples,
            BatchService batches,
            HistoryService history) {
        this.visitor = visitor;
        this.users = users;
        this.runs = runs;
        this.scenarios = scenarios;
        this.shops = shops;
        this.activity = activity;
        this.examples = examples;
        this.batches = batches;
        this.history = history;
    }

    @GET
    public Response lastTeam() {
        Membership team = visitor.teamInView(null);
        return Pages.seeOther(team == null ? "/teams" : team.url());
    }

    @GET
    @Path("teams/{teamId}")
    public TemplateInstance home(@RestPath long teamId) {
        Membership team = visitor.team(teamId);
        users.rememberTeam(team);
        return Templates.home(
                team,
                runs.list(teamId, null, statuses(true), ACTIVE).items(),
                runs.list(teamId, null, statuses(false), RECENT).items(),
                scenarios.list(teamId, null, RECENT).items(),
                shops.list(teamId, RECENT).items(),
                activity.list(teamId, null, null, RECENT).items(),
                FlagList.onTheFirstPage(team, history.flagged(teamId, RECENT)),
                history.standings(batches.list(teamId, RECENT).items()));
    }

    private static List<RunStatus> statuses(boolean active) {
        return Stream.of(RunStatus.values())
                .filter(status -> status.isActive() == active)
                .toList();
    }

    @POST
    @Path("teams/{teamId}/examples")
    public Response addExamples(@RestPath long teamId) {
        examples.addTo(teamId);
        return Pages.seeOther("/teams/" + teamId);
    }
}
