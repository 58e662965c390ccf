package org.shoplab.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.plans.DispatchList;
import org.shoplab.formats.plans.PlanFile;
import org.shoplab.formats.text.UserFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Writes the plan that a policy starts from. */
@Command(
        name = "plan",
        description = {
            "Make a plan, and write it as a plan document (json) or as a dispatch list for each machine (csv, xlsx).",
            "simulate --plan and bounds --plan read all three."
        },
        abbreviateSynopsis = true,
        sortOptions = false)
final class PlanCommand extends OneCellCommand {
    @Option(
            names = "--policy",
            paramLabel = "POLICY",
            description =
                    "The policy whose starting plan it is, such as plan(start=search). Default: plan, which is ATC's.")
    @Nullable
    String policy;

    @Option(
            names = "--plan",
            paramLabel = "FILE",
            description = "A plan to write in another format, in place of a policy's.")
    @Nullable
    Path planFile;

    @Mixin
    FileOutput output = new FileOutput();

    private PlanCommand(Terminal terminal) {
        super(terminal);
    }

    static CommandSpec create(Terminal terminal) {
        return new PlanCommand(terminal).toSpec();
    }

    @Override
    public Integer call() throws IOException {
        if (policy != null && planFile != null) {
            throw new InputException("--policy and --plan each name a plan. Leave one out.");
        }
        ShopModel model = readModel();
        output.write(terminal, format -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            list(model).write(format, bytes);
            return bytes.toByteArray();
        });
        return CommandLine.ExitCode.OK;
    }

    private DispatchList list(ShopModel model) {
        if (planFile != null) {
            return new DispatchList(
                    UserFile.titleOf(planFile.toString()),
                    model,
                    PlanFile.read(UserFile.read(planFile), model.layout()));
        }
        PolicySpec spec = PolicySpec.parse(requireNonNullElse(policy, "plan"));
        if (!StartingPlan.isUsedBy(spec)) {
            throw new InputException("the policy %s follows no plan. Use plan, bc or wc.".formatted(spec));
        }
        spec.checkFits(model.compiled());
        return new DispatchList(spec.label(), model, StartingPlan.of(spec, PolicyContext.of(model), StopSignal.NEVER));
    }
}
