package org.shoplab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.DurationsDocument;
import org.shoplab.formats.plans.PlanFile;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.HorizonNote;
import org.shoplab.formats.results.PrecisionNote;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.formats.results.ResultSheets;
import org.shoplab.formats.results.ResultTable;
import org.shoplab.formats.sheets.CsvWriter;
import org.shoplab.formats.text.TextFile;
import org.shoplab.formats.text.UserFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a scenario in this process. */
@Command(
        name = "simulate",
        description = {
            "Compare policies on a shop, here and now.",
            "Policies and conditions take lists separated by commas, and the conditions are crossed into cells.",
            "The flags of convert correct how the shop is read."
        },
        abbreviateSynopsis = true,
        sortOptions = false)
final class SimulateCommand implements Callable<Integer> {

    enum Format {
        TABLE,
        JSON,
        CSV
    }

    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Mixin
    ShopArgument shopArgument = new ShopArgument();

    @Mixin
    ScenarioFlags scenarioFlags = new ScenarioFlags();

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description =
                    "A plan of your own, as a plan document or a dispatch list. Policies name it start=own:NAME, after the file; if none does, plan(start=own:NAME) is added.")
    List<Path> plans = new ArrayList<>();

    @Option(
            names = "--durations",
            paramLabel = "FILE",
            description =
                    "Actual times to play in place of drawn ones: a JSON list of replications, each a list of times for the operations in file order.")
    @Nullable
    Path durations;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table, json or csv. Default: table.")
    Format format = Format.TABLE;

    @Option(
            names = "--detail",
            paramLabel = "DETAIL",
            description = "summary, replications, operations, jobs, groups or crews. Default: summary.")
    Detail detail = Detail.SUMMARY;

    @Mixin
    Threads threads = new Threads();

    private SimulateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandSpec create(Terminal terminal) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new SimulateCommand(terminal));
        ConditionFlags.addTo(command);
        ShopArgument.addFlagsTo(command, false);
        PolicyHelp.addTo(command);
        return command;
    }

    @Override
    public Integer call() throws IOException {

        Experiment experiment = experiment();
        if (!experiment.isRandom() && experiment.replications() > 1) {
            terminal.err()
                    .println(
                            "shoplab: warning: nothing here is random, so every replication is the same. Try --cv 0.3, or --replications 1.");
        }
        LocalResults results;
        try (ProgressBar progress = new ProgressBar(terminal, experiment.totalReplications())) {
            results = threads.run(experiment, detail != Detail.SUMMARY, progress);
        }
        String ending = PrecisionNote.of(results.experiment(), results.missedPrecision());
        if (!ending.isEmpty()) {
            terminal.err().println("shoplab: " + (results.missedPrecision() ? "warning: " : "note: ") + ending);
        }
        // The other two formats say so themselves.
        String horizons = format == Format.CSV ? HorizonNote.of(experiment, 0) : "";
        if (!horizons.isEmpty()) {
            terminal.err().println("shoplab: note: " + horizons);
        }
        switch (format) {
            case TABLE -> ResultTable.write(results, detail, terminal.out());
            case JSON -> ResultDocument.write(results, detail, terminal.out());
            case CSV -> CsvWriter.write(terminal.out(), tables -> ResultSheets.write(results, detail, tables));
        }
        terminal.out().flush();
        return CommandLine.ExitCode.OK;
    }

    private Experiment experiment() {
        Shop shop = shopArgument.read(command, terminal);
        Scenario scenario = scenarioFlags.read(
                command,
                Scenario.DEFAULT,
                cell -> plans.stream()
                        .map(file -> PlanFile.readNamed(UserFile.read(file), new Layout(cell.equip(shop))))
                        .toList());
        if (durations == null) {
            return new Experiment(shop, scenario);
        }
        List<double[]> given = DurationsDocument.read(TextFile.read(durations), new Layout(shop));
        if (scenarioFlags.precision != null) {
            throw new InputException("--precision needs replications that are drawn. Leave it or --durations out.");
        }
        if (scenarioFlags.replications != null && scenario.replications() != given.size()) {
            throw new InputException("--replications is %s, but %s holds %s. Leave the flag out."
                    .formatted(scenario.replications(), durations, given.size()));
        }
        return Experiment.withDurations(shop, scenario, given);
    }
}
