package org.shoplab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.TextFile;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The shop file that a command works on. */
final class ShopArgument {
    @Parameters(paramLabel = "SHOP", description = "A shop document (JSON) or an OR-Library file.")
    Path file = Path.of("");

    @Option(
            names = "--instance",
            paramLabel = "NAME",
            description = "Which shop of a file that holds several: its name, or its number from 1.")
    @Nullable
    String instance;

    Shop read() {
        return ShopFile.read(TextFile.read(file), instance);
    }
}
