package org.shoplab.formats.shops;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.benchmarks.Benchmarks;
import org.shoplab.formats.benchmarks.Instance;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.text.TextFile;

/** The text formats in which one file holds whole shops. They are tried in this order, and any other text is a table. */
enum WholeShopFormat {
    DOCUMENT {
        @Override
        boolean isIn(String text) {
            return JsonReader.isJson(text);
        }

        @Override
        List<Instance> instances(TextFile file) {
            Shop shop = ShopDocument.read(file);
            return List.of(new Instance(shop.name(), label().orElseThrow(), () -> shop, FactoryNotes.on(shop)));
        }

        @Override
        Optional<String> label() {
            return Optional.of("Shop document");
        }
    },
    BENCHMARK {
        @Override
        boolean isIn(String text) {
            return Benchmarks.isIn(text);
        }

        @Override
        List<Instance> instances(TextFile file) {
            return Benchmarks.instances(file.text(), file.title());
        }
    };

    static Optional<WholeShopFormat> of(String text) {
        return Stream.of(values()).filter(format -> format.isIn(text)).findFirst();
    }

    abstract boolean isIn(String text);

    /** At least one. */
    abstract List<Instance> instances(TextFile file);

    /** What to call a file whose instances cannot be listed. */
    Optional<String> label() {
        return Optional.empty();
    }
}
