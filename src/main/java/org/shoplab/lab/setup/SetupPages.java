package org.shoplab.lab.setup;

import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.shoplab.engine.input.Names;
import org.shoplab.lab.access.Open;
import org.shoplab.lab.accounts.AccountFields;
import org.shoplab.lab.accounts.PasswordLinkService;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** Where the link that a new lab prints leads. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
@Open
public class SetupPages {
    private final PasswordLinkService links;
    private final SetupService setup;

    SetupPages(PasswordLinkService links, SetupService setup) {
        this.links = links;
        this.setup = setup;
    }

    @GET
    @Path("setup/{setupSecret}")
    public TemplateInstance show(@RestPath String setupSecret) {
        return page(setupSecret, new FormValues().set("team", SetupService.TEAM_NAME));
    }

    @POST
    @Path("setup/{setupSecret}")
    public Response create(@RestPath String setupSecret, FormValues form) {
        Optional<String> name = form.readName();
        Optional<String> email = AccountFields.readEmail(form);
        Optional<String> password = AccountFields.readNewPassword(form);
        Optional<String> team = form.read("team", text -> Names.check("the team's name", text));
        return form.submit(
                () -> {
                    setup.setUpFromLink(
                            setupSecret,
                            email.orElseThrow(),
                            name.orElseThrow(),
                            password.orElseThrow(),
                            team.orElseThrow());
                    return Pages.seeOther("/");
                },
                () -> page(setupSecret, form));
    }

    private TemplateInstance page(String secret, FormValues form) {
        links.checkSetup(secret);
        return new Dialog(
                        "Welcome to Shoplab",
                        "Create your account. It will be the lab's administrator, and own a team with an example to run.",
                        "")
                .asking(form.form(
                        "/setup/" + secret,
                        "Create the account",
                        AccountFields.name(form),
                        AccountFields.email(
                                        form,
                                        "Your login. If the lab is set up to send mail, the alerts of batches that you follow go to it.")
                                .as(Field.Input.LOGIN),
                        AccountFields.newPassword(form),
                        AccountFields.repeatedPassword(form),
                        form.field("team", "Team", "You can rename it and add others later.")));
    }
}
