package org.shoplab.lab.shops;

import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.TextFile;

/** A shop's file as it was sent, with the choices that came with it. */
record ShopUpload(@Nullable FileUpload file, String instance) {
    boolean hasFile() {
        return file != null && file.fileName() != null && !file.fileName().isEmpty();
    }

    Shop read() {
        if (file == null || !hasFile()) {
            throw new InputException("no file was chosen. Choose one.");
        }
        return ShopFile.read(
                TextFile.read(file.uploadedFile(), file.fileName()), instance.isBlank() ? null : instance.strip());
    }
}
