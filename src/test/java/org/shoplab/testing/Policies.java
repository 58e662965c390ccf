package org.shoplab.testing;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** Policies for tests. */
public final class Policies {
    /** Every entry of the catalogue, and each other setting of the updating heuristic. */
    public static final List<PolicySpec> ALL = Stream.concat(
                    Catalogue.KINDS.stream().map(PolicyKind::name),
                    Stream.of(
                            "bc(c=0)",
                            "bc(c=10,review=idle)",
                            "bc(successors=off)",
                            "wc(c=10,review=idle)",
                            "wc(successors=off)"))
            .map(PolicySpec::parse)
            .toList();

    private Policies() {}

    public static List<PolicySpec> parse(String... policies) {
        return Stream.of(policies).map(PolicySpec::parse).toList();
    }

    public static Schedule play(PolicySpec policy, ShopModel model, double[] durations) {
        return new Simulator(model).run(policy.create(model, StopSignal.NEVER), durations);
    }

    public static Schedule play(String policy, ShopModel model, double[] durations) {
        return play(PolicySpec.parse(policy), model, durations);
    }

    public static double[] completions(Schedule schedule) {
        return IntStream.range(0, schedule.model().layout().jobCount())
                .mapToDouble(schedule::completion)
                .toArray();
    }

    /** Every operation's machine, start and end, for comparing whole schedules. */
    public static List<Slot> slots(Schedule schedule) {
        return IntStream.range(0, schedule.model().layout().operationCount())
                .mapToObj(operation ->
                        new Slot(schedule.machine(operation), schedule.start(operation), schedule.end(operation)))
                .toList();
    }
}
