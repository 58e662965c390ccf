package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;

/** Shops that use a factory's fields. */
public final class FactoryFiles {
    public static final Path MACHINE_SHOP = Path.of("src/main/resources/examples/machine-shop.json");

    /** Small, and no field has its default everywhere. */
    public static final Path EVERY_FIELD = Imports.SAMPLES.resolve("every-field.json");

    private FactoryFiles() {}

    public static List<Path> files() throws IOException {
        try (Stream<Path> golden = Files.list(Fixtures.GOLDEN.resolve("factory"))) {
            return Stream.concat(
                            Stream.of(MACHINE_SHOP, EVERY_FIELD),
                            golden.filter(file -> file.getFileName().toString().matches("[^.]+\\.json"))
                                    .sorted())
                    .toList();
        }
    }

    public static Shop everyField() {
        return Fixtures.shop(EVERY_FIELD);
    }

    /** With each occurrence of a text in its file replaced. */
    public static Shop everyFieldWith(String text, String replacement) {
        String document = TextFile.read(EVERY_FIELD).text();
        assertThat(document).contains(text);
        return ShopDocument.read(new TextFile("shop.json", document.replace(text, replacement)));
    }
}
