package org.shoplab.lab.items;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shoplab.lab.access.Refusal;
import org.shoplab.lab.access.Visitor;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The page that duplicates a shop or scenario, or copies it to another of the visitor's teams. */
public final class CopyDialog {
    private final Visitor visitor;
    private final About original;
    private final String text;

    public CopyDialog(Visitor visitor, About original, String text) {
        this.visitor = visitor;
        this.original = original;
        this.text = text;
    }

    public TemplateInstance blank() {
        return page(new FormValues().set("teamId", original.teamId()));
    }

    public Response submit(FormValues form, Function<Copy, About> copier) {
        Optional<String> name = form.readOptionalName();
        return form.submit(
                () -> Pages.seeOther(copier.apply(new Copy(form.whole("teamId"), name.orElse(null)))
                        .url()),
                () -> page(form));
    }

    private TemplateInstance page(FormValues form) {
        List<Field.Choice> teams = visitor.editableTeams().stream()
                .map(team -> new Field.Choice(Long.toString(team.id()), team.name()))
                .toList();
        if (teams.isEmpty()) {
            throw Refusal.forbidden(
                    "A copy needs a team in which you are an editor. You can create one under All teams.");
        }
        return new Dialog("Copy " + original.name(), text, original.url(), original.teamId())
                .asking(form.form(
                        original.url() + "/copies",
                        "Copy",
                        form.field("teamId", "To the team", "Those in which you are an editor or owner.")
                                .choosing(teams),
                        form.field(
                                "name",
                                "Name (optional)",
                                "Otherwise it keeps its name, with \"(copy)\" after it in the same team.")));
    }
}
