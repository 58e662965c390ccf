package org.shoplab.lab.web;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/**
 * A small page that asks for one thing, or shows one secret.
 *
 * @param back where to go instead; empty if there is nowhere
 * @param teamId the team that it belongs to, if any
 */
public record Dialog(
        String title, String text, String back, @Nullable Long teamId) {
    @CheckedTemplate(basePath = "dialogs")
    static class Templates {
        static native TemplateInstance ask(Dialog dialog, Form form);

        static native TemplateInstance reveal(Dialog dialog, String secret);
    }

    public Dialog(String title, String text, String back) {
        this(title, text, back, null);
    }

    public TemplateInstance asking(Form form) {
        return Templates.ask(this, form);
    }

    public Response revealing(String secret) {
        return Pages.done(Templates.reveal(this, secret));
    }
}
