package org.shoplab.lab.signin;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Open;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.AccountFields;
import org.shoplab.lab.accounts.PasswordLinkService;
import org.shoplab.lab.accounts.PasswordService;
import org.shoplab.lab.accounts.SessionService;
import org.shoplab.lab.accounts.UserService;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.Form;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** Signing in with a password, setting one through a link, and signing out. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
@Open
public class LoginPages {
    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance login(Form form, @Nullable String singleSignOn, boolean isSetUp);
    }

    private final Visitor visitor;
    private final UserService users;
    private final PasswordService passwords;
    private final PasswordLinkService links;
    private final SessionService sessions;
    private final AccessSettings settings;

    LoginPages(
            Visitor visitor,
            UserService users,
            PasswordService passwords,
            PasswordLinkService links,
            SessionService sessions,
            AccessSettings settings) {
        this.visitor = visitor;
        this.users = users;
        this.passwords = passwords;
        this.links = links;
        this.sessions = sessions;
        this.settings = settings;
    }

    @GET
    @Path("login")
    public Response show(@RestQuery @Nullable String next) {
        Destination destination = Destination.of(next);
        return visitor.isSignedIn()
                ? Pages.seeOther(destination.path())
                : Response.ok(loginPage(new FormValues(), destination)).build();
    }

    @POST
    @Path("login")
    public Response signIn(@RestQuery @Nullable String next, FormValues form) {
        Destination destination = Destination.of(next);
        return form.submit(
                () -> {
                    passwords.signIn(form.text("email"), form.text("password"));
                    return Pages.seeOther(destination.path());
                },
                () -> loginPage(form, destination));
    }

    private TemplateInstance loginPage(FormValues form, Destination destination) {
        return Templates.login(
                form.form(
                        destination.via("/login"),
                        "Sign in",
                        AccountFields.email(form, "").as(Field.Input.LOGIN),
                        form.field("password", "Password", "").as(Field.Input.PASSWORD)),
                settings.singleSignOn() == null ? null : destination.via("/login/sso"),
                users.areThereAny());
    }

    @POST
    @Path("logout")
    public Response signOut(@RestForm @Nullable String next) {
        sessions.close();
        return Pages.seeOther(Destination.of(next).path());
    }

    @GET
    @Path("reset/{resetSecret}")
    public TemplateInstance showReset(@RestPath String resetSecret) {
        return resetPage(resetSecret, new FormValues());
    }

    @POST
    @Path("reset/{resetSecret}")
    public Response reset(@RestPath String resetSecret, FormValues form) {
        // Before the slow hashing, so that only a link's holder can cause any.
        links.emailOf(resetSecret);
        Optional<String> password = AccountFields.readNewPassword(form);
        return form.submit(
                () -> {
                    links.redeem(resetSecret, password.orElseThrow());
                    return Pages.seeOther("/");
                },
                () -> resetPage(resetSecret, form));
    }

    private TemplateInstance resetPage(String secret, FormValues form) {
        String email = links.emailOf(secret);
        return new Dialog(
                        "Choose a password",
                        "This signs the account out everywhere else, and revokes any API tokens that it has.",
                        "")
                .asking(form.form(
                        "/reset/" + secret,
                        "Set the password",
                        AccountFields.givenEmail(form, email),
                        AccountFields.newPassword(form),
                        AccountFields.repeatedPassword(form)));
    }
}
