package org.shoplab.lab.shops;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Pages;

/** The form that adds a shop from a file, or gives one a new name or a new file. */
public final class UploadForm {
    private final FormValues values;
    private final @Nullable SavedShop edited;

    UploadForm(FormValues values, @Nullable SavedShop edited) {
        this.values = values;
        this.edited = edited;
    }

    Response submit(@Nullable FileUpload file, Function<Shop, ShopEntry> save, Supplier<TemplateInstance> again) {

        ShopUpload upload = new ShopUpload(file, values.text("instance"));
        Optional<String> name = values.readOptionalName();
        Optional<Shop> shop =
                edited == null || upload.hasFile() ? values.check("file", upload::read) : Optional.of(edited.shop());
        return values.submit(
                () -> {
                    Shop read = shop.orElseThrow();
                    return Pages.seeOther(save.apply(name.map(read::named).orElse(read))
                            .about()
                            .url());
                },
                again);
    }

    public int mostMegabytes() {
        return TextFile.MOST_MEGABYTES;
    }

    public @Nullable String fileError() {
        return values.error("file");
    }

    public @Nullable String error() {
        return values.error(FormValues.WHOLE);
    }

    public Field name() {
        return values.field("name", edited == null ? "Name (optional)" : "Name", "In place of the name in the file.");
    }

    public Field instance() {
        return values.field(
                "instance", "Instance (optional)", "For a file of several shops: a name, or a number from 1.");
    }

    /** Absent for a new shop. */
    public @Nullable Field version() {
        return edited == null ? null : values.versionField(edited.about().version());
    }
}
