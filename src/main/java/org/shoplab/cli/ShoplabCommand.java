package org.shoplab.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.shoplab.engine.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root command: it assembles the others, and turns every failure into a message and an exit status. */
@Command(
        name = "shoplab",
        description = "A lab for scheduling job shops under uncertainty. With no command, it serves the lab.",
        synopsisSubcommandLabel = "[COMMAND]")
public final class ShoplabCommand {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    /** A command that needs no database. */
    private record Tool(String name, Function<Terminal, CommandSpec> factory) {}

    private static final List<Tool> TOOLS = List.of(
            new Tool("simulate", SimulateCommand::create),
            new Tool("rank", RankCommand::create),
            new Tool("plan", PlanCommand::create),
            new Tool("bounds", BoundsCommand::create),
            new Tool("convert", ConvertCommand::create),
            new Tool("generate", GenerateCommand::create));

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private ShoplabCommand() {}

    /**
     * Runs a command line and returns its exit status.
     *
     * @param labCommands {@code serve} and the others that need a database, which live with the server
     */
    public static int execute(Terminal terminal, List<Callable<Integer>> labCommands, String... arguments) {
        CommandLine commands = new CommandLine(new ShoplabCommand());
        Optional<Tool> asked = TOOLS.stream()
                .filter(tool -> arguments.length > 0 && tool.name().equals(arguments[0]))
                .findFirst();
        // Reading a command's flags takes longer than a small simulation, so a tool is set up without the others.
        if (asked.isEmpty()) {
            labCommands.forEach(commands::addSubcommand);
        }
        for (Tool tool : asked.map(List::of).orElse(TOOLS)) {
            commands.addSubcommand(tool.factory().apply(terminal));
        }
        commands.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setOut(new PrintWriter(terminal.out()))
                .setErr(terminal.err())
                .setParameterExceptionHandler((fault, given) -> refuse(fault, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
        try {
            return commands.execute(arguments.length == 0 ? new String[] {"serve"} : arguments);
        } catch (OutOfMemoryError exhausted) {
            terminal.err()
                    .println(
                            "shoplab: out of memory. Ask for less detail or fewer replications, or raise -Xmx in JAVA_OPTS.");
            return FAILED;
        }
    }

    private static int refuse(ParameterException fault, Terminal terminal) {
        terminal.err().println("shoplab: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, terminal.err());
        terminal.err().println("See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int report(Exception failure, Terminal terminal) {
        // A reader such as `head` that has seen enough needs no complaint.
        if (!"Broken pipe".equals(failure.getMessage())) {
            terminal.err()
                    .println("shoplab: "
                            + requireNonNullElse(failure.getMessage(), failure.toString())
                                    .replace("\n", "\nshoplab: "));
        }
        return failure instanceof InputException ? BAD_INPUT : FAILED;
    }
}
