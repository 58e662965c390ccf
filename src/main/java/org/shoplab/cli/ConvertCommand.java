package org.shoplab.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Writes a shop's files in one of our own formats. */
@Command(
        name = "convert",
        description = "Print any readable shop file as a shop document, or write it as CSV or xlsx.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class ConvertCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    ShopArgument shopArgument = new ShopArgument();

    @Mixin
    FileOutput output = new FileOutput();

    private ConvertCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandSpec create(Terminal terminal) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new ConvertCommand(terminal));
        ShopArgument.addFlagsTo(command, true);
        return command;
    }

    @Override
    public Integer call() throws IOException {
        output.write(shopArgument.read(command, terminal), terminal);
        return CommandLine.ExitCode.OK;
    }
}
