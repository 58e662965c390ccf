package org.shoplab.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.shops.ShopExport;
import picocli.CommandLine.Option;

/** Where a command writes a shop or a plan, and as what. */
final class FileOutput {
    /** Gives the file's bytes. */
    @FunctionalInterface
    interface Content {
        byte[] as(FileFormat format) throws IOException;
    }

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "json, csv or xlsx. Default: the output's extension, or json.")
    @Nullable
    FileFormat format;

    @Option(names = "--output", paramLabel = "FILE", description = "A new file to write, in place of standard output.")
    @Nullable
    Path file;

    void write(Shop shop, Terminal terminal) throws IOException {
        write(terminal, chosen -> ShopExport.bytesOf(shop, chosen));
        if (chosenFormat() != FileFormat.JSON) {
            ShopExport.warning(shop).ifPresent(warning -> terminal.err().println("shoplab: warning: " + warning));
        }
    }

    private FileFormat chosenFormat() {
        return format != null
                ? format
                : Stream.of(FileFormat.values())
                        .filter(known ->
                                String.valueOf(file).toLowerCase(Locale.ROOT).endsWith("." + known.key()))
                        .findFirst()
                        .orElse(FileFormat.JSON);
    }

    void write(Terminal terminal, Content content) throws IOException {
        FileFormat chosen = chosenFormat();
        if (file == null && chosen == FileFormat.XLSX) {
            throw new InputException("xlsx is not text. Name a file for it with --output.");
        }
        byte[] bytes = content.as(chosen);
        if (file == null) {
            terminal.out().write(new String(bytes, UTF_8));
            terminal.out().flush();
            return;
        }
        try {
            Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException taken) {
            throw new InputException("the file exists. Remove it, or name another.").inFile(file.toString());
        } catch (NoSuchFileException | AccessDeniedException unwritable) {
            throw new InputException(
                            "the file cannot be written. Check that its folder exists and that you may write there.")
                    .inFile(file.toString());
        }
    }
}
