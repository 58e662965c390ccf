package org.shoplab.lab.items;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.shoplab.lab.web.Dialog;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/**
 * The page that renames an item.
 *
 * @param item reads it afresh, since someone else may change it meanwhile
 */
public record RenameDialog(String title, String text, Supplier<About> item) {
    public TemplateInstance blank() {
        return page(new FormValues().set("name", item.get().name()));
    }

    public Response submit(FormValues form, Consumer<Change> renamer) {
        Optional<String> name = form.readName();
        return form.submit(
                () -> {
                    renamer.accept(Change.renaming(name.orElseThrow(), form.version()));
                    return Pages.seeOther(item.get().url());
                },
                () -> page(form));
    }

    private TemplateInstance page(FormValues form) {
        About about = item.get();
        return new Dialog(title, text, about.url(), about.teamId())
                .asking(form.form(
                        about.url() + "/rename",
                        "Save",
                        form.field("name", "Name", ""),
                        form.versionField(about.version())));
    }
}
