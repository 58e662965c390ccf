package org.shoplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.tables.Meaning;
import org.shoplab.formats.text.UserFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Parameters;

/** The files of the shop that a command works on, and a flag for each correction of how they are read. */
final class ShopArgument {
    @Parameters(
            paramLabel = "SHOP",
            arity = "1..*",
            description = "A shop document (JSON), a benchmark instance, or one or more tables as CSV, TSV or xlsx.")
    List<Path> files = new ArrayList<>();

    static void addFlagsTo(CommandSpec command, boolean listsAll) {
        for (Correction correction : Correction.values()) {
            if (correction.needsACurrentVersion()) {
                continue;
            }
            String meanings = correction == Correction.COLUMN
                    ? " The meanings are " + String.join(", ", Meaning.keys()) + "."
                    : "";
            command.addOption(OptionSpec.builder(flag(correction))
                    .paramLabel(correction.syntax())
                    .type(String[].class)
                    .hideParamSyntax(true)
                    .description(correction.help() + meanings)
                    .hidden(!listsAll && correction != Correction.INSTANCE)
                    .build());
        }
    }

    private static String flag(Correction correction) {
        return Flags.of(correction.key());
    }

    /** Prints what was assumed, and refuses with every fault. */
    Shop read(CommandSpec command, Terminal terminal) {
        return read(
                files,
                Corrections.of(correction -> correction.needsACurrentVersion()
                        ? List.of()
                        : command.findOption(flag(correction)).originalStringValues()),
                terminal);
    }

    static Shop read(List<Path> paths, Corrections corrections, Terminal terminal) {
        Reading reading = ShopFile.read(UserFile.readAll(paths, UserFile::read), corrections);
        reading.findings().notes().forEach(note -> terminal.err().println("shoplab: note: " + note));
        return reading.require(fix -> "(%s %s)".formatted(flag(fix), fix.syntax()));
    }
}
