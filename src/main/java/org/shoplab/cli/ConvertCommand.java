package org.shoplab.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.shoplab.formats.documents.ShopDocument;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Prints a shop file as a shop document. */
@Command(name = "convert", description = "Print any readable shop file as a shop document.", abbreviateSynopsis = true)
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    ShopArgument shopArgument = new ShopArgument();

    ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        terminal.out().write(ShopDocument.write(shopArgument.read()));
        terminal.out().flush();
        return CommandLine.ExitCode.OK;
    }
}
