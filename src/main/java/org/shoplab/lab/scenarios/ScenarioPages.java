package org.shoplab.lab.scenarios;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.CopyDialog;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.web.FormReader;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The list of scenarios, and the form that creates and edits one. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ScenarioPages {
    private static final int SCENARIOS_ON_A_PAGE = 24;

    /** What happened just before the form was opened. */
    public record Arrival(
            @RestQuery boolean saved, @RestQuery boolean refused) {
        static final Arrival PLAIN = new Arrival(false, false);
    }

    @CheckedTemplate(basePath = "scenarios")
    static class Templates {
        static native TemplateInstance list(
                Membership team, Listing<SavedScenario> scenarios, boolean isWhole, List<String> misfits);

        static native TemplateInstance form(
                ScenarioForm form, @Nullable SavedScenario stored, boolean isEditable, Arrival arrival);
    }

    private final Visitor visitor;
    private final ScenarioService scenarios;
    private final ShopService shops;

    ScenarioPages(Visitor visitor, ScenarioService scenarios, ShopService shops) {
        this.visitor = visitor;
        this.scenarios = scenarios;
        this.shops = shops;
    }

    @GET
    @Path("teams/{teamId}/scenarios")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        return Templates.list(
                visitor.team(teamId),
                scenarios.list(teamId, null, ListQuery.of(uri, SCENARIOS_ON_A_PAGE)),
                true,
                List.of());
    }

    @GET
    @Path("shops/{shopId}/scenarios")
    public TemplateInstance listOfShop(@RestPath long shopId, UriInfo uri) {
        long teamId = shops.about(shopId, Role.VIEWER).teamId();
        return Templates.list(
                visitor.team(teamId),
                scenarios.list(teamId, shopId, ListQuery.of(uri, SCENARIOS_ON_A_PAGE)),
                false,
                scenarios.misfits(shopId));
    }

    @GET
    @Path("shops/{shopId}/scenarios/new")
    public TemplateInstance blank(@RestPath long shopId) {
        return unsaved(ScenarioForm.forNew(shops.get(shopId, Role.EDITOR)));
    }

    /** Shows the form as it stands and saves nothing: for adding a policy, and for checking it as it is typed. */
    @POST
    @Path("shops/{shopId}/scenarios/draft")
    public TemplateInstance draft(@RestPath long shopId, FormValues values) {
        return unsaved(submitted(shopId, values));
    }

    /** As {@link #draft}, with a plan's file taken into the form. */
    @POST
    @Path("shops/{shopId}/scenarios/plans")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance uploadPlan(@RestPath long shopId) {
        FormValues values = FormReader.submitted();
        return unsaved(ScenarioForm.withUpload(
                shops.at(shopId, ScenarioForm.pinIn(values), Role.EDITOR), values, this::plansOf));
    }

    private ScenarioForm submitted(long shopId, FormValues values) {
        return ScenarioForm.submitted(shops.at(shopId, ScenarioForm.pinIn(values), Role.EDITOR), values, this::plansOf);
    }

    private List<NamedPlan> plansOf(long scenarioId) {
        return scenarios.get(scenarioId).scenario().plans();
    }

    @POST
    @Path("shops/{shopId}/scenarios/new")
    public Response create(@RestPath long shopId, FormValues values) {
        ScenarioForm form = submitted(shopId, values);
        return values.submit(() -> afterSaving(values, scenarios.create(shopId, form.content())), () -> unsaved(form));
    }

    private static TemplateInstance unsaved(ScenarioForm form) {
        return Templates.form(form, null, true, Arrival.PLAIN);
    }

    @GET
    @Path("scenarios/{scenarioId}")
    public TemplateInstance edit(@RestPath long scenarioId, @BeanParam Arrival arrival) {
        SavedScenario stored = scenarios.get(scenarioId);
        boolean isEditable = stored.inUse() && visitor.canEdit(stored.about().teamId());
        return Templates.form(
                ScenarioForm.of(shops.at(stored.shopId(), stored.shopVersion(), Role.VIEWER), stored),
                stored,
                isEditable,
                arrival);
    }

    @POST
    @Path("scenarios/{scenarioId}")
    public Response update(@RestPath long scenarioId, FormValues values) {
        ScenarioForm form = submitted(scenarios.get(scenarioId, Role.EDITOR).shopId(), values);
        return values.submit(
                () -> afterSaving(values, scenarios.replace(scenarioId, form.content(), values.version())),
                () -> Templates.form(form, scenarios.get(scenarioId), true, Arrival.PLAIN));
    }

    /** A 307 makes the browser post again, this time to start the run. */
    private static Response afterSaving(FormValues values, SavedScenario saved) {
        return values.has("run")
                ? Pages.redirect(
                        Response.Status.TEMPORARY_REDIRECT, saved.about().url() + "/runs")
                : Pages.seeOther(saved.about().url() + "?saved=true");
    }

    @GET
    @Path("scenarios/{scenarioId}/scenario.json")
    @Produces(MediaType.WILDCARD)
    public Response download(@RestPath long scenarioId) {
        Scenario scenario = scenarios.get(scenarioId).scenario();
        return Pages.download(
                scenario.name(),
                FileFormat.JSON,
                out -> out.write(ScenarioDocument.write(scenario).getBytes(UTF_8)));
    }

    @GET
    @Path("scenarios/{scenarioId}/copies")
    public TemplateInstance askToCopy(@RestPath long scenarioId) {
        return copyDialog(scenarioId).blank();
    }

    @POST
    @Path("scenarios/{scenarioId}/copies")
    public Response copy(@RestPath long scenarioId, FormValues form) {
        return copyDialog(scenarioId)
                .submit(form, copy -> scenarios.copy(scenarioId, copy).about());
    }

    private CopyDialog copyDialog(long scenarioId) {
        return new CopyDialog(
                visitor,
                scenarios.get(scenarioId).about(),
                "Another team also gets the scenario's shop, unless it has an equal one. Runs are not copied.");
    }

    @POST
    @Path("scenarios/{scenarioId}/archive")
    public Response archive(@RestPath long scenarioId, @RestForm boolean archived) {
        return Pages.seeOther(
                scenarios.change(scenarioId, Change.archiving(archived)).about().url());
    }

    @POST
    @Path("scenarios/{scenarioId}/delete")
    public Response delete(@RestPath long scenarioId) {
        return Pages.seeOther(scenarios.delete(scenarioId).listUrl());
    }
}
