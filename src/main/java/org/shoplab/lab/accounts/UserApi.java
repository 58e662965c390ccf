package org.shoplab.lab.accounts;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.ReconnectionService.Reconnections;
import org.shoplab.lab.accounts.TokenService.NewToken;
import org.shoplab.lab.accounts.TokenService.TokenEntry;
import org.shoplab.lab.accounts.UserService.NewUser;
import org.shoplab.lab.accounts.UserService.UserChange;
import org.shoplab.lab.api.Api;
import org.shoplab.lab.api.ApiList;
import org.shoplab.lab.api.ApiLists;
import org.shoplab.lab.api.ApiRequest;
import org.shoplab.lab.api.ListParameters;

/** Accounts, passwords and tokens, for scripts. */
@Path(Api.ROOT)
@Produces(Api.JSON)
@Tag(name = "Users")
@Blocking
public class UserApi {
    public record PasswordChange(String currentPassword, String password) implements ApiRequest {}

    public record TokenRequest(String name) implements ApiRequest {}

    private final Visitor visitor;
    private final UserService users;
    private final PasswordService passwords;
    private final PasswordLinkService links;
    private final TokenService tokens;
    private final ReconnectionService reconnections;
    private final ApiLists lists;

    UserApi(
            Visitor visitor,
            UserService users,
            PasswordService passwords,
            PasswordLinkService links,
            TokenService tokens,
            ReconnectionService reconnections,
            ApiLists lists) {
        this.visitor = visitor;
        this.users = users;
        this.passwords = passwords;
        this.links = links;
        this.tokens = tokens;
        this.reconnections = reconnections;
        this.lists = lists;
    }

    @GET
    @Path("me")
    @Operation(summary = "Read the token's own account")
    public Person me() {
        return visitor.person();
    }

    @GET
    @Path("users")
    @Operation(summary = "List the active accounts, or with archived=true the deactivated (administrator)")
    public ApiList<Person> list(@BeanParam ListParameters parameters) {
        return lists.answer(parameters, users::list);
    }

    @POST
    @Path("users")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create an account (administrator)")
    public Person create(NewUser user) {
        return users.create(user);
    }

    @GET
    @Path("users/{userId}")
    @Operation(summary = "Read an account (that user or an administrator)")
    public Person get(@RestPath long userId) {
        return users.get(userId);
    }

    @PATCH
    @Path("users/{userId}")
    @Consumes(Api.JSON)
    @Operation(summary = "Rename an account (that user), or change any of its fields (administrator)")
    public Person change(@RestPath long userId, UserChange change) {
        return users.change(userId, change);
    }

    @PUT
    @Path("users/{userId}/password")
    @Consumes(Api.JSON)
    @Operation(summary = "Change a password, which ends the user's sessions (that user)")
    public void changePassword(@RestPath long userId, PasswordChange change) {
        passwords.change(userId, change.currentPassword(), change.password());
    }

    @POST
    @Path("users/{userId}/reset-links")
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Make a link that sets a user's password (administrator)")
    public NewLink createResetLink(@RestPath long userId) {
        return links.createReset(userId);
    }

    @POST
    @Path("users/{userId}/reconnection")
    @Operation(summary = "Let a new sign-on with the user's address replace their connected one (administrator)")
    public Person allowReconnection(@RestPath long userId) {
        return reconnections.allow(userId);
    }

    @POST
    @Path("reconnections")
    @Operation(summary = "Let every connected user reconnect, and list those who need a password to (administrator)")
    public Reconnections allowReconnections() {
        return reconnections.allowEveryone();
    }

    @GET
    @Path("users/{userId}/tokens")
    @Operation(summary = "List a user's tokens (that user or an administrator)")
    public ApiList<TokenEntry> listTokens(@RestPath long userId, @BeanParam ListParameters parameters) {
        return lists.answer(parameters, query -> tokens.list(userId, query));
    }

    @POST
    @Path("users/{userId}/tokens")
    @Consumes(Api.JSON)
    @ResponseStatus(Api.CREATED)
    @Operation(summary = "Create a token, which is shown once (that user or an administrator)")
    public NewToken createToken(@RestPath long userId, TokenRequest request) {
        return tokens.create(userId, request.name());
    }

    @DELETE
    @Path("users/{userId}/tokens/{tokenId}")
    @Operation(summary = "Revoke a token (that user or an administrator)")
    public void revokeToken(@RestPath long userId, @RestPath long tokenId) {
        tokens.revoke(userId, tokenId);
    }
}
