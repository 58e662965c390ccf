package org.shoplab.lab.scenarios;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.lab.shops.SavedShop;
import org.shoplab.lab.shops.ShopService;
import org.shoplab.lab.shops.Suggestion;
import org.shoplab.lab.web.Listing;
import org.shoplab.lab.web.Pages;

/** The list of scenarios, and the form that creates and edits one. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class ScenarioPages {
    private static final int SCENARIOS_ON_A_PAGE = 24;

    @CheckedTemplate(basePath = "scenarios")
    static class Templates {
        static native TemplateInstance list(Listing<SavedScenario> scenarios, @Nullable Long shopId);

        static native TemplateInstance form(ScenarioForm form, @Nullable Long id, boolean wasSaved);
    }

    private final ScenarioService scenarios;
    private final ShopService shops;

    ScenarioPages(ScenarioService scenarios, ShopService shops) {
        this.scenarios = scenarios;
        this.shops = shops;
    }

    @GET
    @Path("scenarios")
    public TemplateInstance list(@RestQuery @Nullable Long shop, @RestQuery int page) {
        return Templates.list(scenarios.list(shop, page, SCENARIOS_ON_A_PAGE), shop);
    }

    @GET
    @Path("shops/{shopId}/scenarios/new")
    public TemplateInstance blank(@RestPath long shopId) {
        SavedShop shop = shops.get(shopId);
        Scenario start =
                Scenario.DEFAULT.withName("Policy comparison").withConditions(Suggestion.conditionsFor(shop.shop()));
        return Templates.form(ScenarioForm.of(shop, start), null, false);
    }

    /** Shows the form as it stands and saves nothing: for adding a policy, and for checking it as it is typed. */
    @POST
    @Path("shops/{shopId}/scenarios/draft")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public TemplateInstance draft(@RestPath long shopId, MultivaluedMap<String, String> fields) {
        return Templates.form(ScenarioForm.submitted(shops.get(shopId), fields), null, false);
    }

    @POST
    @Path("shops/{shopId}/scenarios/new")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response create(@RestPath long shopId, MultivaluedMap<String, String> fields) {
        ScenarioForm form = ScenarioForm.submitted(shops.get(shopId), fields);
        Experiment experiment = form.experiment();
        return experiment == null
                ? Pages.invalid(Templates.form(form, null, false))
                : afterSaving(form, scenarios.create(shopId, experiment.scenario()));
    }

    @GET
    @Path("scenarios/{id}")
    public TemplateInstance edit(@RestPath long id, @RestQuery boolean saved) {
        SavedScenario stored = scenarios.get(id);
        return Templates.form(ScenarioForm.of(shops.get(stored.shopId()), stored.scenario()), id, saved);
    }

    @POST
    @Path("scenarios/{id}")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response update(@RestPath long id, MultivaluedMap<String, String> fields) {
        ScenarioForm form = ScenarioForm.submitted(shops.get(scenarios.get(id).shopId()), fields);
        Experiment experiment = form.experiment();
        if (experiment == null) {
            return Pages.invalid(Templates.form(form, id, false));
        }
        scenarios.update(id, experiment.scenario());
        return afterSaving(form, id);
    }

    @GET
    @Path("scenarios/{id}/scenario.json")
    @Produces(Pages.JSON)
    public Response download(@RestPath long id) {
        Scenario scenario = scenarios.get(id).scenario();
        return Pages.download(
                scenario.name() + ".json", Pages.JSON, out -> out.write(ScenarioDocument.write(scenario)));
    }

    /** A 307 makes the browser post again, this time to start the run. */
    private static Response afterSaving(ScenarioForm form, long id) {
        return form.asksToRun()
                ? Pages.redirect(Response.Status.TEMPORARY_REDIRECT, "/scenarios/" + id + "/runs")
                : Pages.seeOther("/scenarios/" + id + "?saved=true");
    }
}
