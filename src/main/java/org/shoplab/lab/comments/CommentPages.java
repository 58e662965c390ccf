package org.shoplab.lab.comments;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Membership;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.items.About;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.runs.RunService;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The comments on a run, which its page also shows. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class CommentPages {
    private static final int COMMENTS_ON_A_PAGE = 10;

    @CheckedTemplate(basePath = "runs")
    static class Templates {
        static native TemplateInstance comments(
                About run, Membership team, Listing<CommentEntry> comments, Field text, @Nullable String error);
    }

    private final Visitor visitor;
    private final RunService runs;
    private final CommentService comments;

    CommentPages(Visitor visitor, RunService runs, CommentService comments) {
        this.visitor = visitor;
        this.runs = runs;
        this.comments = comments;
    }

    @GET
    @Path("runs/{runId}/comments")
    public TemplateInstance list(@RestPath long runId, UriInfo uri) {
        return listPage(runId, uri, new FormValues());
    }

    @POST
    @Path("runs/{runId}/comments")
    public Response add(@RestPath long runId, @RestHeader(Pages.HTMX) boolean fromHtmx, UriInfo uri, FormValues form) {
        return form.submit(
                () -> {
                    comments.add(runId, form.text("text"));
                    return fromHtmx
                            ? Pages.done(listPage(runId, uri, new FormValues()))
                            : Pages.seeOther("/runs/" + runId + "/comments");
                },
                () -> listPage(runId, uri, form));
    }

    private TemplateInstance listPage(long runId, UriInfo uri, FormValues form) {
        About run = runs.get(runId).about();
        return Templates.comments(
                run,
                visitor.team(run.teamId()),
                comments.list(runId, ListQuery.of(uri, COMMENTS_ON_A_PAGE)),
                textField(form),
                form.error(FormValues.WHOLE));
    }

    @GET
    @Path("runs/{runId}/comments/{commentId}")
    public TemplateInstance show(@RestPath long runId, @RestPath long commentId) {
        return editPage(
                runId,
                commentId,
                new FormValues().set("text", comments.getOwn(runId, commentId).text()));
    }

    @POST
    @Path("runs/{runId}/comments/{commentId}")
    public Response edit(@RestPath long runId, @RestPath long commentId, FormValues form) {
        return form.submit(
                () -> Pages.seeOther(discussion(
                        comments.edit(runId, commentId, form.text("text")).runId())),
                () -> editPage(runId, commentId, form));
    }

    private TemplateInstance editPage(long runId, long commentId, FormValues form) {
        return new Dialog(
                        "Edit your comment",
                        "",
                        discussion(runId),
                        runs.get(runId).about().teamId())
                .asking(form.form("/runs/%s/comments/%s".formatted(runId, commentId), "Save", textField(form)));
    }

    @POST
    @Path("runs/{runId}/comments/{commentId}/delete")
    public Response delete(@RestPath long runId, @RestPath long commentId) {
        comments.delete(runId, commentId);
        return Pages.seeOther(discussion(runId));
    }

    private static Field textField(FormValues form) {
        return form.field("text", "Your comment", "The team can read it; holders of a read-only link cannot.")
                .as(Field.Input.LINES);
    }

    private static String discussion(long runId) {
        return "/runs/" + runId + "#discussion";
    }
}
