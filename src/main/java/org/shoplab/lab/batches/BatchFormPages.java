package org.shoplab.lab.batches;

import static java.util.stream.Collectors.toMap;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.About;
import org.shoplab.lab.scenarios.Difference;
import org.shoplab.lab.scenarios.SavedScenario;
import org.shoplab.lab.scenarios.ScenarioService;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The form that makes or edits a batch. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class BatchFormPages {
    @CheckedTemplate(basePath = "batches")
    static class Templates {
        static native TemplateInstance form(
                Membership team, BatchForm form, @Nullable About stored, List<Difference> differences);
    }

    private final Visitor visitor;
    private final BatchService batches;
    private final ScenarioService scenarios;
    private final Clock clock;

    BatchFormPages(Visitor visitor, BatchService batches, ScenarioService scenarios, Clock clock) {
        this.visitor = visitor;
        this.batches = batches;
        this.scenarios = scenarios;
        this.clock = clock;
    }

    @GET
    @Path("teams/{teamId}/batches/new")
    public TemplateInstance blank(@RestPath long teamId, @RestQuery List<String> scenario) {
        return page(teamId, form(teamId, BatchForm.blank().set("scenario", scenario)), null);
    }

    /** Shows the form as it stands and saves nothing, for its next firings as it is typed. */
    @POST
    @Path("teams/{teamId}/batches/draft")
    public TemplateInstance draft(@RestPath long teamId, FormValues values) {
        return page(teamId, form(teamId, values), null);
    }

    @POST
    @Path("teams/{teamId}/batches/new")
    public Response create(@RestPath long teamId, FormValues values) {
        BatchForm form = form(teamId, values);
        Optional<BatchPlan> plan = form.read();
        return values.submit(
                () -> Pages.seeOther(
                        batches.create(teamId, plan.orElseThrow()).about().url()),
                () -> page(teamId, form, null));
    }

    @GET
    @Path("batches/{batchId}/edit")
    public TemplateInstance edit(@RestPath long batchId) {
        BatchEntry batch = batches.get(batchId, Role.EDITOR);
        long teamId = batch.about().teamId();
        return page(teamId, form(teamId, BatchForm.of(batch.plan())), batch.about());
    }

    @POST
    @Path("batches/{batchId}/edit")
    public Response update(@RestPath long batchId, FormValues values) {
        long teamId = batches.get(batchId, Role.EDITOR).about().teamId();
        BatchForm form = form(teamId, values);
        Optional<BatchPlan> plan = form.read();
        return values.submit(
                () -> Pages.seeOther(batches.replace(batchId, plan.orElseThrow(), values.version())
                        .about()
                        .url()),
                () -> refused(batches.get(batchId, Role.EDITOR), form, plan));
    }

    /** If someone has saved since the form was loaded, it shows their values beside the typed ones. */
    private TemplateInstance refused(BatchEntry stored, BatchForm form, Optional<BatchPlan> typed) {
        long teamId = stored.about().teamId();
        List<Difference> differences = typed.filter(plan -> !form.values()
                        .text("version")
                        .equals(Integer.toString(stored.about().version())))
                .map(plan -> differences(teamId, stored.plan(), plan))
                .orElse(List.of());
        return Templates.form(visitor.team(teamId), form, stored.about(), differences);
    }

    private List<Difference> differences(long teamId, BatchPlan stored, BatchPlan typed) {
        List<Long> ids = Stream.concat(stored.scenarioIds().stream(), typed.scenarioIds().stream())
                .toList();
        Map<Long, String> names = scenarios.withIds(teamId, ids).stream()
                .collect(toMap(SavedScenario::id, saved -> saved.about().name() + " on " + saved.shopName()));
        return stored.differencesTo(typed, id -> names.getOrDefault(id, "a deleted scenario"));
    }

    private BatchForm form(long teamId, FormValues values) {
        visitor.requireEditable(teamId);
        return new BatchForm(values, scenarios.toChooseFrom(teamId, BatchForm.scenarioIdsIn(values)), clock.instant());
    }

    private TemplateInstance page(long teamId, BatchForm form, @Nullable About stored) {
        return Templates.form(visitor.team(teamId), form, stored, List.of());
    }
}
