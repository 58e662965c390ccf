package org.shoplab.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.plans.PlanFile;
import org.shoplab.formats.results.BoundsOutput;
import org.shoplab.formats.text.UserFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Prints both bounds of a plan. */
@Command(
        name = "bounds",
        description = "Print the best and worst case of a plan's expected tardiness.",
        abbreviateSynopsis = true,
        sortOptions = false)
final class BoundsCommand extends OneCellCommand {
    enum Format {
        TABLE,
        JSON
    }

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "A plan document or a dispatch list. Default: the plan that ATC makes.")
    @Nullable
    Path planFile;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table or json. Default: table.")
    Format format = Format.TABLE;

    private BoundsCommand(Terminal terminal) {
        super(terminal);
    }

    static CommandSpec create(Terminal terminal) {
        return new BoundsCommand(terminal).toSpec();
    }

    @Override
    public Integer call() throws IOException {
        ShopModel model = readModel();
        Plan plan = planFile == null ? InitialPlan.of(model) : PlanFile.read(UserFile.read(planFile), model.layout());
        Bounds bounds = Bounds.of(model, plan, StopSignal.NEVER);
        switch (format) {
            case TABLE -> BoundsOutput.writeTable(bounds, model.compiled(), terminal.out());
            case JSON -> BoundsOutput.writeJson(bounds, model.compiled(), terminal.out());
        }
        terminal.out().flush();
        return CommandLine.ExitCode.OK;
    }
}
