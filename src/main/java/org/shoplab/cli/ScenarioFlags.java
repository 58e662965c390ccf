package org.shoplab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Precision;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** A scenario file, and the flags that override its fields. */
final class ScenarioFlags {
    /** Commas part policies, except inside parentheses. */
    private static final Pattern BETWEEN_POLICIES = Pattern.compile(",(?![^()]*+\\))");

    @Option(names = "--scenario", paramLabel = "FILE", description = "A scenario document. Flags override its fields.")
    @Nullable
    Path file;

    @Option(names = "--name", paramLabel = "TEXT", description = "The scenario's name.")
    @Nullable
    String name;

    @Option(
            names = {"--policies", "--policy"},
            paramLabel = "POLICY",
            description = "The policies to compare. Default: atc(k=3,b=2),bc(c=2),wc(c=2).")
    List<String> policies = new ArrayList<>();

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "How often to simulate each cell. Default: 100; with a precision, at most 10,000.")
    @Nullable
    String replications;

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same luck. Default: 1.")
    @Nullable
    String seed;

    @Option(
            names = "--measure",
            paramLabel = "MEASURE",
            description =
                    "What to judge by: tardiness, weightedTardiness, tardyJobs, makespan or flowTime. Default: weighted tardiness.")
    @Nullable
    String measure;

    @Option(
            names = "--precision",
            paramLabel = "X",
            description =
                    "Replicate until every paired difference is known to within this, such as 5 or 2%%. The replications are then the cap.")
    @Nullable
    String precision;

    /**
     * Reads the file, or starts from the defaults, and applies the flags.
     *
     * @param planReader gives the user's own plans, for a shop under these conditions
     */
    Scenario read(CommandSpec command, Scenario defaults, Function<Conditions, List<NamedPlan>> planReader) {
        Scenario scenario = file == null ? defaults : ScenarioDocument.read(TextFile.read(file));
        scenario = scenario.withConditions(ConditionFlags.applyTo(scenario.conditions(), command));
        scenario = withPolicies(
                scenario, planReader.apply(scenario.conditions().cells().get(0)));
        if (name != null) {
            scenario = scenario.withName(name);
        }

        if (measure != null) {
            scenario = scenario.withMeasure(Measure.parse(measure));
        }
        if (precision != null) {
            scenario = scenario.withPrecision(Precision.parse(precision))
                    .withReplications(file == null ? Precision.USUAL_CAP : scenario.replications());
        }
        if (replications != null) {
            scenario = scenario.withReplications(Scenario.parseReplications(replications));
        }
        if (seed != null) {
            scenario = scenario.withSeed(Scenario.parseSeed(seed));
        }
        return scenario;
    }

    /** A plan replaces the scenario's of the same name. One that no policy starts from gets a policy that keeps to it. */
    private Scenario withPolicies(Scenario scenario, List<NamedPlan> added) {
        List<PolicySpec> chosen = policies.isEmpty()
                ? scenario.policies()
                : policies.stream()
                        .flatMap(list -> Stream.of(BETWEEN_POLICIES.split(list, -1)))
                        .map(PolicySpec::parse)
                        .toList();
        Stream<PolicySpec> followers = added.stream()
                .filter(plan -> !StartingPlan.startsAny(plan, chosen))
                .map(plan -> StartingPlan.following(plan.name()));
        List<String> names = added.stream().map(NamedPlan::name).toList();
        Names.checkDistinct("plan", names);
        Stream<NamedPlan> kept = scenario.plans().stream().filter(plan -> !names.contains(plan.name()));
        return scenario.withPolicies(
                Stream.concat(chosen.stream(), followers).toList(),
                Stream.concat(kept, added.stream()).toList());
    }
}
