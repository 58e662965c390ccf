package org.shoplab.lab.batches;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.activity.Kind;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.web.Link;
import org.shoplab.lab.web.Pages;

/** A team's batches, and one batch with its history. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class BatchPages {
    private static final int BATCHES_ON_A_PAGE = 20;
    private static final int FIRINGS_ON_A_PAGE = 10;

    /** What a batch's page shows. The trend is of the scenario at {@code charted}, and is absent until that has results. */
    public record BatchView(
            BatchEntry batch,
            List<SavedScenario> scenarios,
            int charted,
            @Nullable Trend trend,
            Listing<FiringEntry> firings,
            List<FailedMail> failedMail,
            boolean isBusy,
            boolean canMail) {
        public Link link() {
            Link link = Link.to(batch.about().url()).at("scenario", charted);
            return trend == null
                    ? link
                    : link.at("cell", trend.cell())
                            .with("measure", trend.measure().key());
        }
    }

    @CheckedTemplate(basePath = "batches")
    static class Templates {
        static native TemplateInstance list(
                Membership team, Listing<BatchEntry> batches, List<HistoryService.Standing> standings);

        static native TemplateInstance batch(BatchView view);
    }

    private final Visitor visitor;
    private final BatchService batches;
    private final HistoryService history;
    private final ScenarioService scenarios;
    private final FiringMail mail;

    BatchPages(
            Visitor visitor, BatchService batches, HistoryService history, ScenarioService scenarios, FiringMail mail) {
        this.visitor = visitor;
        this.batches = batches;
        this.history = history;
        this.scenarios = scenarios;
        this.mail = mail;
    }

    @GET
    @Path("teams/{teamId}/batches")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        Listing<BatchEntry> listing = batches.list(teamId, ListQuery.of(uri, BATCHES_ON_A_PAGE));
        return Templates.list(visitor.team(teamId), listing, history.standings(listing.items()));
    }

    @GET
    @Path("batches/{batchId}")
    public TemplateInstance batch(
            @RestPath long batchId,
            @RestQuery @DefaultValue("1") int scenario,
            @RestQuery @DefaultValue("1") int cell,
            @RestQuery @Nullable String measure,
            UriInfo uri) {
        BatchEntry batch = batches.get(batchId, Role.VIEWER);
        int charted = Pages.position(scenario, batch.scenarioIds().size());
        // Asked first, so that a page that stops polling has the firing's results.
        boolean isBusy = isBusy(batchId);
        return Templates.batch(new BatchView(
                batch,
                scenarios.withIds(batch.about().teamId(), batch.scenarioIds()),
                charted,
                history.trend(batchId, batch.scenarioIds().get(charted), cell, measure)
                        .orElse(null),
                history.firings(batchId, ListQuery.of(uri, FIRINGS_ON_A_PAGE)),
                history.failedMail(batchId),
                isBusy,
                mail.isEnabled()));
    }

    /** What an open page polls. Once the firing has been reviewed, it makes that page load again. */
    @GET
    @Path("batches/{batchId}/progress")
    public Response progress(@RestPath long batchId) {
        return Response.noContent()
                .header("HX-Refresh", isBusy(batchId) ? null : "true")
                .build();
    }

    private boolean isBusy(long batchId) {
        return history.firings(batchId, ListQuery.first(1)).items().stream()
                .anyMatch(firing -> firing.finding() == Finding.RUNNING);
    }

    @POST
    @Path("batches/{batchId}/firings")
    public Response fire(@RestPath long batchId) {
        batches.fireNow(batchId);
        return show(batchId);
    }

    @POST
    @Path("batches/{batchId}/pause")
    public Response pause(@RestPath long batchId, @RestForm boolean paused) {
        batches.change(batchId, new Change(null, null, null), paused);
        return show(batchId);
    }

    @POST
    @Path("batches/{batchId}/subscription")
    public Response subscribe(@RestPath long batchId, @RestForm boolean subscribed) {
        batches.subscribe(batchId, subscribed);
        return show(batchId);
    }

    @POST
    @Path("batches/{batchId}/archive")
    public Response archive(@RestPath long batchId, @RestForm boolean archived) {
        batches.change(batchId, Change.archiving(archived), null);
        return show(batchId);
    }

    @POST
    @Path("batches/{batchId}/delete")
    public Response delete(@RestPath long batchId) {
        return Pages.seeOther(batches.delete(batchId).listUrl());
    }

    private static Response show(long batchId) {
        return Pages.seeOther(Kind.BATCH.url(batchId));
    }
}
