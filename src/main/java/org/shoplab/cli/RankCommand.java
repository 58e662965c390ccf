package org.shoplab.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.results.Ranking;
import org.shoplab.formats.sheets.CsvWriter;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.UserFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs one scenario on several shops, and ranks its policies. */
@Command(
        name = "rank",
        description = {
            "Rank policies across several shops.",
            "It prints each policy's mean in each shop, and the geometric mean of its ratios to the first policy.",
            "Without --policies or --scenario it takes atc, then every other policy and the main variants."
        },
        abbreviateSynopsis = true,
        sortOptions = false)
final class RankCommand implements Callable<Integer> {
    private static final List<String> VARIANTS = List.of(
            "atc(tuned)",
            "plan(start=search)",
            "bc(start=search)",
            "bc(review=idle,start=search)",
            "wc(start=search)",
            "wc(review=idle)");

    enum Format {
        TABLE,
        CSV
    }

    private final Terminal terminal;

    @Spec
    CommandSpec command = CommandSpec.create();

    @Parameters(paramLabel = "SHOP", arity = "1..*", description = "Files that each hold a whole shop.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = {"--instances", "--instance"},
            paramLabel = "NAME",
            split = ",",
            description = "The shops to take from a file of several, by name or number.")
    List<String> instances = new ArrayList<>();

    @Mixin
    ScenarioFlags scenarioFlags = new ScenarioFlags();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table or csv. Default: table.")
    Format format = Format.TABLE;

    @Mixin
    Threads threads = new Threads();

    private RankCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    static CommandSpec create(Terminal terminal) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new RankCommand(terminal));
        ConditionFlags.addTo(command);
        return command;
    }

    @Override
    public Integer call() throws IOException {
        Scenario asked = scenarioFlags.read(command, Scenario.DEFAULT.withPolicies(everyPolicy()), cell -> List.of());
        Conditions cell = ConditionFlags.onlyCell(asked.conditions(), command);
        List<Shop> shops = files.stream().flatMap(this::shopsIn).toList();
        boolean hasAFactory = shops.stream()
                .anyMatch(shop -> !InputException.within(shop.name(), () -> new CompiledShop(cell.equip(shop)))
                        .isPlain());
        Scenario scenario =
                hasAFactory && asked.policies().equals(everyPolicy()) ? withoutPlainOnlyPolicies(asked) : asked;
        // All are checked before any is run, which can take minutes.
        List<Experiment> experiments = shops.stream()
                .map(shop -> InputException.within(shop.name(), () -> new Experiment(shop, scenario)))
                .toList();
        Ranking ranking = new Ranking(scenario.policies());
        try (ProgressBar progress = new ProgressBar(terminal, (long) experiments.size() * scenario.replications())) {
            experiments.forEach(experiment -> ranking.add(threads.run(experiment, false, progress)));
        }
        for (String shop : ranking.shopsWithoutRatios()) {
            terminal.err().printf("shoplab: note: the last column leaves out %s, where a policy's mean is 0.%n", shop);
        }
        switch (format) {
            case TABLE -> ranking.writeTable(terminal.out());
            case CSV -> CsvWriter.write(terminal.out(), ranking::writeSheet);
        }
        terminal.out().flush();
        return CommandLine.ExitCode.OK;
    }

    private Scenario withoutPlainOnlyPolicies(Scenario scenario) {
        terminal.err()
                .println("shoplab: note: lookahead and start=search are left out, since they cannot handle a factory.");
        return scenario.withPolicies(
                scenario.policies().stream().filter(PolicySpec::takesFactories).toList());
    }

    private static List<PolicySpec> everyPolicy() {
        return Stream.concat(Catalogue.KINDS.stream().map(PolicyKind::name), VARIANTS.stream())
                .map(PolicySpec::parse)
                .toList();
    }

    private Stream<Shop> shopsIn(Path file) {
        boolean picks = !instances.isEmpty() && (files.size() == 1 || holdsSeveral(file));
        return (picks ? instances.stream() : Stream.of(""))
                .map(name ->
                        Corrections.of(correction -> correction == Correction.INSTANCE ? List.of(name) : List.of()))
                .map(corrections -> ShopArgument.read(List.of(file), corrections, terminal));
    }

    private static boolean holdsSeveral(Path file) {
        return !ShopFile.read(List.of(UserFile.read(file)), Corrections.NONE)
                .instances()
                .isEmpty();
    }
}
