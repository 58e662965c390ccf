package org.shoplab.formats.shops;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;

/** Reads a shop from a file of any supported format. */
public final class ShopFile {
    /** A comment or a Markdown fence is not JSON, but the JSON reader has the better words for it. */
    private static final Pattern JSON_START = Pattern.compile("\\s*+(?:[{\\[]|//|/\\*|```)");

    private ShopFile() {}

    /** The instance is the name, or the number from 1, of the shop to take from a file of several. */
    public static Shop read(TextFile file, @Nullable String instance) {
        if (JSON_START.matcher(file.text()).lookingAt()) {
            Shop shop = ShopDocument.read(file);
            return file.parse(text -> pick(List.of(new Instance(shop.name(), () -> shop)), instance));
        }
        return file.parse(text -> pick(OrLibrary.instances(text, file.title()), instance));
    }

    private static Shop pick(List<Instance> instances, @Nullable String wanted) {
        List<String> names = instances.stream().map(Instance::name).toList();
        if (wanted == null) {
            if (instances.size() > 1) {
                throw new InputException("the file holds %s instances: %s. Choose one by name or number."
                        .formatted(names.size(), Words.listed(names, "and")));
            }
            return instances.get(0).reader().get();
        }
        int position = names.indexOf(wanted);
        if (position < 0 && wanted.matches("\\d{1,9}")) {
            position = new Range(1, names.size()).checkWhole("the instance", Integer.parseInt(wanted)) - 1;
        }
        if (position < 0) {
            throw Words.unknown("instance", wanted, names);
        }
        return instances.get(position).reader().get();
    }
}
