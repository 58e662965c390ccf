package org.shoplab.lab.teams;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.access.Open;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.accounts.AccountFields;
import org.shoplab.lab.platform.AccessSettings;
import org.shoplab.lab.web.Form;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** Where an invitation's link leads. Opening it changes nothing, since chat programs open links to preview them. */
@Path("/")
@Produces(Pages.HTML)
@Blocking
@Open
public class JoinPages {
    @CheckedTemplate(basePath = "teams")
    static class Templates {
        static native TemplateInstance join(
                InvitationEntry invitation, String url, @Nullable Form form, boolean offersSingleSignOn);
    }

    private final Visitor visitor;
    private final InvitationService invitations;
    private final AccessSettings settings;

    JoinPages(Visitor visitor, InvitationService invitations, AccessSettings settings) {
        this.visitor = visitor;
        this.invitations = invitations;
        this.settings = settings;
    }

    @GET
    @Path("join/{invitationSecret}")
    public TemplateInstance show(@RestPath String invitationSecret) {
        return page(invitationSecret, new FormValues());
    }

    @POST
    @Path("join/{invitationSecret}")
    public Response join(@RestPath String invitationSecret, FormValues form) {
        if (visitor.isSignedIn()) {
            return Pages.seeOther(invitations.accept(invitationSecret).url());
        }
        Optional<String> name = form.readName();
        Optional<String> password = AccountFields.readNewPassword(form);
        return form.submit(
                () -> Pages.seeOther(invitations
                        .register(invitationSecret, name.orElseThrow(), password.orElseThrow())
                        .url()),
                () -> page(invitationSecret, form));
    }

    private TemplateInstance page(String secret, FormValues form) {
        InvitationEntry invitation = invitations.read(secret);
        String url = InvitationService.PATH + secret;
        Form registration = invitations.isForAnAccount(secret)
                ? null
                : form.form(
                        url,
                        "Join the team",
                        AccountFields.givenEmail(form, invitation.email()),
                        AccountFields.name(form),
                        AccountFields.newPassword(form),
                        AccountFields.repeatedPassword(form));
        return Templates.join(invitation, url, registration, settings.singleSignOn() != null);
    }
}
