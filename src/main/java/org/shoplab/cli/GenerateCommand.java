package org.shoplab.cli;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.generator.RandomShop;
import org.shoplab.engine.input.Numbers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Writes a random shop. */
@Command(
        name = "generate",
        description = "Print a random shop, for when you have no data yet.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The same seed and numbers give the same shop. Default: 1.")
    String seed = "1";

    @Mixin
    FileOutput output = new FileOutput();

    private GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandSpec create(Terminal terminal) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new GenerateCommand(terminal));
        for (Knob knob : Knob.values()) {
            command.addOption(OptionSpec.builder(Flags.of(knob.key()))
                    .paramLabel("N")
                    .type(String.class)
                    .description("%s. %s Default: %s."
                            .formatted(knob.label(), knob.help(), Numbers.plain(knob.defaultValue())))
                    .build());
        }
        return command;
    }

    @Override
    public Integer call() throws IOException {
        Map<Knob, Double> knobs = new EnumMap<>(Knob.class);
        for (Knob knob : Knob.values()) {
            command.findOption(Flags.of(knob.key()))
                    .originalStringValues()
                    .forEach(text -> knobs.put(knob, knob.parse(text)));
        }
        output.write(RandomShop.of(knobs, Scenario.parseSeed(seed)), terminal);
        return CommandLine.ExitCode.OK;
    }
}
