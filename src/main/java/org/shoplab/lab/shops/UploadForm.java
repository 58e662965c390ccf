package org.shoplab.lab.shops;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import java.util.Optional;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.TextFile;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The form that adds a shop from a file. */
public final class UploadForm {
    private final FormValues values = new FormValues(Map.of());

    UploadForm(@Nullable String name, @Nullable String instance) {
        values.set("name", requireNonNullElse(name, ""));
        values.set("instance", requireNonNullElse(instance, ""));
    }

    /** The shop, unless the form now has errors. */
    Optional<Shop> read(@Nullable FileUpload upload) {
        Optional<String> name = values.text("name").isBlank()
                ? Optional.empty()
                : values.read("name", text -> Names.check("the name", text));
        Optional<Shop> shop = values.check("file", () -> readFile(upload));
        return values.hasErrors()
                ? Optional.empty()
                : shop.map(read -> name.map(read::named).orElse(read));
    }

    private Shop readFile(@Nullable FileUpload upload) {
        if (upload == null || upload.fileName() == null || upload.fileName().isEmpty()) {
            throw new InputException("no file was chosen. Choose one.");
        }
        String instance = values.text("instance").strip();
        return ShopFile.read(
                TextFile.read(upload.uploadedFile(), upload.fileName()), instance.isEmpty() ? null : instance);
    }

    public int mostMegabytes() {
        return TextFile.MOST_MEGABYTES;
    }

    public @Nullable String fileError() {
        return values.error("file");
    }

    public Field name() {
        return values.field("name", "Name (optional)", "In place of the name in the file.");
    }

    public Field instance() {
        return values.field(
                "instance", "Instance (optional)", "For a file of several shops: a name, or a number from 1.");
    }
}
