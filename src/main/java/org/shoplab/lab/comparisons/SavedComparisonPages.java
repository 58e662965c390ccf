package org.shoplab.lab.comparisons;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Role;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.Change;
import org.shoplab.lab.items.RenameDialog;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Link;
import org.shoplab.lab.web.Pages;

/** Saving a comparison, and the ones that a team has saved. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class SavedComparisonPages {
    private static final int COMPARISONS_ON_A_PAGE = 20;

    @CheckedTemplate(basePath = "comparisons")
    static class Templates {
        static native TemplateInstance list(Membership team, Listing<ComparisonEntry> comparisons);
    }

    private final Visitor visitor;
    private final ComparisonService comparisons;

    SavedComparisonPages(Visitor visitor, ComparisonService comparisons) {
        this.visitor = visitor;
        this.comparisons = comparisons;
    }

    @GET
    @Path("teams/{teamId}/comparisons")
    public TemplateInstance list(@RestPath long teamId, UriInfo uri) {
        return Templates.list(visitor.team(teamId), comparisons.list(teamId, ListQuery.of(uri, COMPARISONS_ON_A_PAGE)));
    }

    @GET
    @Path("teams/{teamId}/comparisons/new")
    public TemplateInstance blank(@RestPath long teamId, @BeanParam ComparisonParameters parameters) {
        return savePage(teamId, parameters, new FormValues());
    }

    @POST
    @Path("teams/{teamId}/comparisons/new")
    public Response save(@RestPath long teamId, @BeanParam ComparisonParameters parameters, FormValues form) {
        Optional<String> name = form.readName();
        return form.submit(
                () -> show(comparisons.save(
                        teamId,
                        new NewComparison(
                                name.orElseThrow(),
                                parameters.runIds(),
                                parameters.measure(),
                                parameters.cell(),
                                parameters.policy()))),
                () -> savePage(teamId, parameters, form));
    }

    private TemplateInstance savePage(long teamId, ComparisonParameters parameters, FormValues form) {
        Membership team = visitor.requireEditable(teamId);
        Link link = Focus.of(comparisons.open(parameters.runIds()), parameters).link();
        return new Dialog(
                        "Save the comparison",
                        "Everyone in %s will find it under Comparisons. Its runs are kept for as long as it is."
                                .formatted(team.name()),
                        link.toString(),
                        teamId)
                .asking(form.form(
                        link.under(team.url() + "/comparisons/new").toString(),
                        "Save",
                        form.field("name", "Name", "Such as the question that it answers.")));
    }

    @GET
    @Path("comparisons/{comparisonId}")
    public TemplateInstance saved(@RestPath long comparisonId, @BeanParam ComparisonParameters parameters) {
        ComparisonEntry saved = comparisons.get(comparisonId, Role.VIEWER);
        ComparedRuns runs = comparisons.open(saved.runIds());
        Focus focus = parameters.namesAView()
                ? Focus.of(runs, parameters)
                : new Focus(runs, Pages.measure(saved.measure(), runs.experiment(0)), saved.cell(), saved.policy());
        return ComparisonPages.Templates.comparison(new ComparisonView(focus, saved.about(), parameters.page()));
    }

    @GET
    @Path("comparisons/{comparisonId}/rename")
    public TemplateInstance name(@RestPath long comparisonId) {
        return renaming(comparisonId).blank();
    }

    @POST
    @Path("comparisons/{comparisonId}/rename")
    public Response rename(@RestPath long comparisonId, FormValues form) {
        return renaming(comparisonId).submit(form, change -> comparisons.change(comparisonId, change));
    }

    private RenameDialog renaming(long comparisonId) {
        return new RenameDialog(
                "Rename the comparison",
                "",
                () -> comparisons.get(comparisonId, Role.EDITOR).about());
    }

    @POST
    @Path("comparisons/{comparisonId}/archive")
    public Response archive(@RestPath long comparisonId, @RestForm boolean archived) {
        return show(comparisons.change(comparisonId, Change.archiving(archived)));
    }

    @POST
    @Path("comparisons/{comparisonId}/delete")
    public Response delete(@RestPath long comparisonId) {
        return Pages.seeOther(comparisons.delete(comparisonId).listUrl());
    }

    private static Response show(ComparisonEntry saved) {
        return Pages.seeOther(saved.about().url());
    }
}
