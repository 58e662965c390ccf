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
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.lists.ListQuery;
import org.shoplab.lab.lists.Listing;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** A person's API tokens. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class TokenPages {
    private static final int TOKENS_ON_A_PAGE = 10;

    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance tokens(Person person, Listing<TokenService.TokenEntry> tokens);
    }

    private final UserService users;
    private final TokenService tokens;

    TokenPages(UserService users, TokenService tokens) {
        this.users = users;
        this.tokens = tokens;
    }

    @GET
    @Path("users/{userId}/tokens")
    public TemplateInstance list(@RestPath long userId, UriInfo uri) {
        return Templates.tokens(users.get(userId), tokens.list(userId, ListQuery.of(uri, TOKENS_ON_A_PAGE)));
    }

    @GET
    @Path("users/{userId}/tokens/new")
    public TemplateInstance blank(@RestPath long userId) {
        return page(userId, new FormValues());
    }

    @POST
    @Path("users/{userId}/tokens/new")
    public Response create(@RestPath long userId, FormValues form) {
        Optional<String> name = form.readName();
        Dialog made = new Dialog(
                "The new token",
                "Send it in the header \"Authorization: Bearer TOKEN\". It works until it is revoked.",
                "/users/" + userId);
        return form.submit(
                () -> made.revealing(tokens.create(userId, name.orElseThrow()).token()), () -> page(userId, form));
    }

    private TemplateInstance page(long userId, FormValues form) {
        return new Dialog(
                        "New API token",
                        "A script that has it can do all that %s can."
                                .formatted(users.get(userId).name()),
                        "/users/" + userId)
                .asking(form.form(
                        "/users/" + userId + "/tokens/new",
                        "Create the token",
                        form.field("name", "Name", "What it is for, such as \"ERP export\".")));
    }

    @POST
    @Path("users/{userId}/tokens/{tokenId}/revoke")
    public Response revoke(@RestPath long userId, @RestPath long tokenId) {
        tokens.revoke(userId, tokenId);
        return Pages.seeOther("/users/" + userId + "?done=revoked");
    }
}
