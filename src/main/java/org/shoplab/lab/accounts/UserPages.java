package org.shoplab.lab.accounts;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.ReconnectionService.Reconnections;
import org.shoplab.lab.accounts.UserService.NewUser;
import org.shoplab.lab.accounts.UserService.UserChange;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** What administrators do to accounts. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class UserPages {
    private static final int USERS_ON_A_PAGE = 25;

    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance users(Listing<Person> users, boolean offersSingleSignOn);

        static native TemplateInstance reconnections(Reconnections outcome);
    }

    private final Visitor visitor;
    private final UserService users;
    private final PasswordLinkService links;
    private final ReconnectionService reconnections;
    private final AccessSettings settings;

    UserPages(
            Visitor visitor,
            UserService users,
            PasswordLinkService links,
            ReconnectionService reconnections,
            AccessSettings settings) {
        this.visitor = visitor;
        this.users = users;
        this.links = links;
        this.reconnections = reconnections;
        this.settings = settings;
    }

    @GET
    @Path("users")
    public TemplateInstance list(UriInfo uri) {
        return Templates.users(users.list(ListQuery.of(uri, USERS_ON_A_PAGE)), settings.singleSignOn() != null);
    }

    @GET
    @Path("users/new")
    public TemplateInstance blank() {
        return newUserPage(new FormValues());
    }

    @POST
    @Path("users/new")
    public Response create(FormValues form) {
        Optional<String> name = form.readName();
        Optional<String> email = AccountFields.readEmail(form);
        return form.submit(
                () -> resetLink(users.create(new NewUser(email.orElseThrow(), name.orElseThrow(), null, false))
                        .id()),
                () -> newUserPage(form));
    }

    private TemplateInstance newUserPage(FormValues form) {
        visitor.requireAdministrator();
        return new Dialog(
                        "Add a user",
                        "You get a link with which they choose a password. To bring someone into a team, invite them from its page instead.",
                        "/users")
                .asking(form.form(
                        "/users/new",
                        "Add the user",
                        AccountFields.name(form),
                        AccountFields.email(form, "Their login.")));
    }

    @POST
    @Path("users/{userId}/reset-links")
    public Response resetLink(@RestPath long userId) {
        NewLink link = links.createReset(userId);
        return new Dialog(
                        "A link for " + users.get(userId).name(),
                        "Send it to them yourself. It sets their password, and works once within %s hours."
                                .formatted(PasswordLinkService.LIFE.toHours()),
                        "/users/" + userId)
                .revealing(link.url());
    }

    @POST
    @Path("users/{userId}/reconnection")
    public Response allowReconnection(@RestPath long userId) {
        reconnections.allow(userId);
        return Pages.seeOther("/users/" + userId);
    }

    @POST
    @Path("reconnections")
    public TemplateInstance allowReconnections() {
        return Templates.reconnections(reconnections.allowEveryone());
    }

    @POST
    @Path("users/{userId}/rights")
    public Response setRights(
            @RestPath long userId, @RestForm @Nullable Boolean administrator, @RestForm @Nullable Boolean active) {
        visitor.requireAdministrator();
        users.change(userId, new UserChange(null, null, administrator, active));
        return Pages.seeOther("/users/" + userId + "?done=saved");
    }
}
