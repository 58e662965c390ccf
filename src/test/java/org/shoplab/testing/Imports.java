package org.shoplab.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.UserFile;

/** Reads shop files in tests. A correction is written as "key=value". */
public final class Imports {
    public static final Path SAMPLES = Path.of("src/test/resources/imports");

    private Imports() {}

    public static UserFile file(String name, String text) {
        return new UserFile(name, text.getBytes(UTF_8));
    }

    public static UserFile sample(String name) {
        return UserFile.read(SAMPLES.resolve(name), name);
    }

    public static UserFile exported(Shop shop, FileFormat format) {
        return new UserFile("export", ShopExport.bytesOf(shop, format));
    }

    /** A file "f.csv", in which " / " stands for a line end. */
    public static Reading read(String lines, String... corrections) {
        return read(List.of(file("f.csv", lines.replaceAll(" /(?= )", "\n").replace("\n ", "\n") + "\n")), corrections);
    }

    public static Reading read(List<UserFile> files, String... corrections) {
        return ShopFile.read(
                files,
                Corrections.of(correction -> Stream.of(corrections)
                        .filter(given -> given.startsWith(correction.key() + "="))
                        .map(given -> given.substring(given.indexOf('=') + 1))
                        .toList()));
    }

    /** Refuses with every fault, each with the key of its correction in brackets. */
    public static Shop shop(Reading reading) {
        return reading.require(fix -> "[" + fix.key() + "]");
    }

    /** Such as "A: Saw 5, Mill 7; B: Saw 2". */
    public static String routes(Shop shop) {
        return shop.jobs().stream()
                .map(job -> job.name() + ": "
                        + job.operations().stream()
                                .map(operation -> operation.group() + " " + Numbers.plain(operation.time()))
                                .collect(joining(", ")))
                .collect(joining("; "));
    }
}
