package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.policy.ExplainingPolicy;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.rollout.Priorities;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.MachineByMachine;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** Policies for tests. */
public final class Policies {
    /** Every entry of the catalogue, and each other setting. The searches are short, since tests play these very often. */
    public static final List<PolicySpec> ALL = Stream.concat(
                    Catalogue.KINDS.stream().map(PolicyKind::name).filter(name -> !name.equals("lookahead")),
                    Stream.of(
                            "lookahead(futures=4,trials=1,training=5)",
                            "lookahead(objective=tail,futures=4,trials=0,training=5)",
                            "lookahead(futures=4,horizon=3)",
                            "bc(c=10,predecessors=on,horizon=5)",
                            "wc(c=10,review=idle,horizon=6)",
                            "atc(tuned,samples=2)",
                            "plan(start=search,iterations=60,samples=4)",
                            "bc(predecessors=on,start=search,iterations=60,samples=4)",
                            "wc(predecessors=on,candidates=one)",
                            "bc(c=0)",
                            "bc(c=10,review=idle)",
                            "bc(successors=off)",
                            "wc(c=10,review=idle)",
                            "wc(successors=off)"))
            .map(PolicySpec::parse)
            .toList();

    /** Those that take a factory. */
    public static final List<PolicySpec> FOR_FACTORIES =
            ALL.stream().filter(PolicySpec::takesFactories).toList();

    private Policies() {}

    /** Has each idle machine of a plain shop choose in this way. */
    public static Policy choosing(ToIntBiFunction<Floor, Integer> choice) {
        return new MachineByMachine() {
            @Override
            protected int choose(Floor floor, int machine) {
                return choice.applyAsInt(floor, machine);
            }
        };
    }

    /** Ranks by due date, and is so impatient that it never waits. */
    public static Priorities eddForRollouts(ShopModel model) {
        double[] rank = IntStream.range(0, model.layout().operationCount())
                .mapToDouble(operation -> model.due(model.layout().jobOf(operation)))
                .toArray();
        return new Priorities(rank, new double[rank.length], 0, 1e12);
    }

    public static List<PolicySpec> parse(String... policies) {
        return Stream.of(policies).map(PolicySpec::parse).toList();
    }

    public static Schedule play(PolicySpec policy, ShopModel model, double[] durations) {
        return new Simulator(model).run(policy.create(PolicyContext.of(model), StopSignal.NEVER), durations);
    }

    public static Schedule play(String policy, ShopModel model, double[] durations) {
        return play(PolicySpec.parse(policy), model, durations);
    }

    /** It also checks that listening changes nothing. */
    public static List<Decision> decisions(String policy, ShopModel model, double[] durations) {
        List<Decision> decisions = new ArrayList<>();
        ExplainingPolicy explaining =
                (ExplainingPolicy) PolicySpec.parse(policy).create(PolicyContext.of(model), StopSignal.NEVER);
        Schedule unheard = new Simulator(model).run(explaining, durations);
        explaining.explainTo((changedCourse, details) -> decisions.add(details.get()));
        assertThat(slots(new Simulator(model).run(explaining, durations))).isEqualTo(slots(unheard));
        return decisions;
    }

    public static double[] completions(Schedule schedule) {
        return IntStream.range(0, schedule.model().layout().jobCount())
                .mapToDouble(schedule::completion)
                .toArray();
    }

    /** Every operation's machine, start and end, in clock time, for comparing whole schedules. One that was done has none. */
    public static List<Slot> slots(Schedule schedule) {
        Layout layout = schedule.model().layout();
        return IntStream.range(0, layout.operationCount())
                .mapToObj(operation -> layout.isDone(operation)
                        ? null
                        : new Slot(
                                schedule.machine(operation),
                                schedule.clockStart(operation),
                                schedule.clockEnd(operation)))
                .toList();
    }
}
