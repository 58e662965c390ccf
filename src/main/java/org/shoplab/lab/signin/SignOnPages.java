package org.shoplab.lab.signin;

import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.access.Cookies;
import org.shoplab.lab.access.Open;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.RequestOrigin;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.web.Pages;

/** The way to the single sign-on provider and back. Without a provider, these addresses do not exist. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class SignOnPages {
    private static final String CALLBACK = "/login/sso/callback";

    private final Visitor visitor;
    private final AccessSettings settings;
    private final RequestOrigin origin;
    private final Cookies cookies;
    private final SignOnAccounts accounts;
    private final Discovery discovery;

    SignOnPages(
            Visitor visitor,
            AccessSettings settings,
            RequestOrigin origin,
            Cookies cookies,
            SignOnAccounts accounts,
            Discovery discovery) {
        this.visitor = visitor;
        this.settings = settings;
        this.origin = origin;
        this.cookies = cookies;
        this.accounts = accounts;
        this.discovery = discovery;
    }

    @GET
    @Path("login/sso")
    @Open
    public Response begin(@RestQuery @Nullable String next) {
        return Pages.seeOther(client().authorizationUrl(SignOnAttempt.begin(cookies, 0, Destination.of(next))));
    }

    /** Sent by htmx, because the content security policy lets no form end up on another site. */
    @POST
    @Path("account/sso")
    public Response connect() {
        Destination account = Destination.of("/users/" + visitor.id() + "?done=connected");
        return Pages.seeOther(client().authorizationUrl(SignOnAttempt.begin(cookies, visitor.id(), account)));
    }

    @GET
    @Path(CALLBACK)
    @Open
    public Response finish(
            @RestQuery @DefaultValue("") String state,
            @RestQuery @DefaultValue("") String code,
            @RestQuery @Nullable String error,
            @RestQuery("error_description") @Nullable String description) {
        OidcClient client = client();
        Optional<SignOnAttempt> attempt = SignOnAttempt.resume(cookies, state)
                .filter(begun ->
                        begun.connecting() == 0 || (visitor.isSignedIn() && begun.connecting() == visitor.id()));
        // The provider's reason counts even if the attempt has expired meanwhile.
        if (error != null || (attempt.isPresent() && code.isBlank())) {
            SignOnLog.refusedByProvider(error, description);
            throw Refusal.forbidden(
                    "The provider did not sign you in. Start again, or sign in with a password. The server's log has the provider's reason.");
        }
        if (attempt.isEmpty()) {
            SignOnLog.notBegunHere();
            throw Refusal.forbidden("This sign-on took too long, or was not begun in this browser. Start again.");
        }
        return Pages.seeOther(admit(client.identify(attempt.get(), code), attempt.get()));
    }

    /** Says where the browser goes next. */
    private String admit(Identity identity, SignOnAttempt attempt) {
        try {
            if (attempt.connecting() == 0) {
                return accounts.signIn(
                        identity, attempt.destination(), provider().domains());
            }
            accounts.connect(identity);
            return attempt.destination().path();
        } catch (Refusal refusal) {
            SignOnLog.refused(identity, refusal.getMessage());
            throw refusal;
        } catch (InputException fault) {
            SignOnLog.refused(identity, fault.sentence());
            throw fault;
        }
    }

    private OidcClient client() {
        return new OidcClient(provider(), discovery, origin.url(CALLBACK));
    }

    private AccessSettings.SingleSignOn provider() {
        return Optional.ofNullable(settings.singleSignOn()).orElseThrow(NotFoundException::new);
    }
}
