package org.shoplab.lab.accounts;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.shoplab.lab.access.Person;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.UserService.UserChange;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.Form;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** One person's account, as they or an administrator see it. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
public class AccountPages {
    @CheckedTemplate(basePath = "accounts")
    static class Templates {
        static native TemplateInstance account(
                Person person, Form details, boolean isOwn, boolean offersSingleSignOn, String done);
    }

    private final Visitor visitor;
    private final UserService users;
    private final PasswordService passwords;
    private final AccessSettings settings;

    AccountPages(Visitor visitor, UserService users, PasswordService passwords, AccessSettings settings) {
        this.visitor = visitor;
        this.users = users;
        this.passwords = passwords;
        this.settings = settings;
    }

    @GET
    @Path("users/{userId}")
    public TemplateInstance show(@RestPath long userId, @RestQuery @DefaultValue("") String done) {
        Person person = users.get(userId);
        return page(person, new FormValues().set("name", person.name()).set("email", person.email()), done);
    }

    @POST
    @Path("users/{userId}")
    public Response save(@RestPath long userId, FormValues form) {
        Person person = users.get(userId);
        Optional<String> name = form.readName();
        // A stored address that would be refused today must not stand in the way of a new name.
        Optional<String> email =
                form.text("email").equals(person.email()) ? Optional.of(person.email()) : AccountFields.readEmail(form);
        return form.submit(
                () -> {
                    users.change(userId, new UserChange(name.orElseThrow(), email.orElseThrow(), null, null));
                    return Pages.seeOther("/users/" + userId + "?done=saved");
                },
                () -> page(person, form, ""));
    }

    private TemplateInstance page(Person person, FormValues form, String done) {
        Field email = visitor.person().administrator()
                ? AccountFields.email(form, "The login, and where mail goes.")
                : AccountFields.givenEmail(form, person.email());
        return Templates.account(
                person,
                form.form("/users/" + person.id(), "Save", AccountFields.name(form), email),
                person.id() == visitor.id(),
                settings.singleSignOn() != null,
                done);
    }

    @GET
    @Path("account/password")
    public TemplateInstance password() {
        return passwordPage(new FormValues());
    }

    @POST
    @Path("account/password")
    public Response changePassword(FormValues form) {
        Optional<String> replacement = AccountFields.readNewPassword(form);
        return form.submit(
                () -> {
                    passwords.change(visitor.id(), form.text("current"), replacement.orElseThrow());
                    return Pages.seeOther("/users/" + visitor.id() + "?done=password");
                },
                () -> passwordPage(form));
    }

    private TemplateInstance passwordPage(FormValues form) {
        return new Dialog(
                        "Change your password",
                        "This signs you out of every other browser. Your API tokens keep working.",
                        "/users/" + visitor.id())
                .asking(form.form(
                        "/account/password",
                        "Change the password",
                        AccountFields.givenEmail(form, visitor.person().email()),
                        form.field("current", "Current password", "").as(Field.Input.PASSWORD),
                        AccountFields.newPassword(form),
                        AccountFields.repeatedPassword(form)));
    }
}
