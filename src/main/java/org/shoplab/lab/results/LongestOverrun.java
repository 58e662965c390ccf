package org.shoplab.lab.results;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.Figures;

/** Words the worst of a replication's luck. It goes by the work done, since a bar also holds a set-up and pauses. */
final class LongestOverrun {
    private record Run(int option, double time) {}

    private LongestOverrun() {}

    /** Takes one schedule for each of these policies, which may be only some of the run's. */
    static String sentence(List<Schedule> schedules, List<PolicySpec> policies, boolean areAll) {
        ShopModel model = schedules.get(0).model();
        Layout layout = model.layout();
        Optional<Run> longest = schedules.stream()
                .flatMap(LongestOverrun::runs)
                .max(Comparator.comparingDouble(run -> run.time - model.mean(run.option)));
        if (longest.isEmpty()) {
            return "No operation was left to do.";
        }
        Run worst = longest.get();
        if (worst.time - model.mean(worst.option) <= Ties.TOLERANCE) {
            return "No %s took longer than expected.".formatted(model.compiled().isPlain() ? "operation" : "run");
        }
        // Another policy may have used another group, or loaded it with a longer operation.
        List<String> metBy = IntStream.range(0, schedules.size())
                .filter(policy -> runs(schedules.get(policy)).anyMatch(run -> run.option == worst.option))
                .mapToObj(policy -> policies.get(policy).label())
                .toList();
        return "The longest overrun was %s, on %s%s: %s took %s where %s was expected."
                .formatted(
                        layout.operationName(layout.operationOf(worst.option)),
                        layout.option(worst.option).group(),
                        metBy.size() == schedules.size()
                                        && (areAll || model.compiled().isPlain())
                                ? ""
                                : " under " + Words.listed(metBy, "and"),
                        model.compiled().isPlain() ? "it" : "its run",
                        Figures.amount(worst.time, layout.shop().timeUnit()),
                        Figures.single(model.mean(worst.option)));
    }

    /** A load counts once, as the member whose run it took. */
    private static Stream<Run> runs(Schedule schedule) {
        ShopModel model = schedule.model();
        int[] optionByLeader = new int[model.layout().operationCount()];
        Arrays.fill(optionByLeader, Layout.NONE);
        model.layout().undoneOperations().forEach(operation -> {
            int leader = schedule.leaderOf(operation);
            int option = schedule.option(operation);
            optionByLeader[leader] =
                    optionByLeader[leader] == Layout.NONE ? option : model.longerOf(optionByLeader[leader], option);
        });
        return IntStream.range(0, optionByLeader.length)
                .filter(leader -> optionByLeader[leader] != Layout.NONE)
                .mapToObj(leader -> new Run(optionByLeader[leader], schedule.run(leader)));
    }
}
