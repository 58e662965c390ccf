package org.shoplab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.results.Detail;
import org.shoplab.formats.results.ResultDocument;
import org.shoplab.testing.Factories;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.ScheduleChecker;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Slot;

/** What must hold for every policy on any factory. */
class FactoryPropertiesTest {
    /** An actual time for each operation. Half of the shops get their nominal times, which tie with each other and with shifts. */
    private static double[] timesFor(ShopModel model, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean varies = random.nextBoolean();
        return IntStream.range(0, model.layout().operationCount())
                .mapToDouble(operation ->
                        model.layout().operation(operation).time() * (varies ? random.nextDouble(0.2, 2.5) : 1))
                .toArray();
    }

    @Property(seed = "1", tries = 500)
    void everyScheduleObeysTheLaws(@ForAll long seed) {
        ShopModel model = Shops.randomFactory(seed);
        // A plain shop runs in shop time, which the checker would take for the wall clock.
        Assume.that(!model.compiled().isPlain());
        double[] times = timesFor(model, seed);

        for (PolicySpec policy : Policies.FOR_FACTORIES) {
            List<Slot> slots = Policies.slots(Policies.play(policy, model, model.durationsFrom(times)));

            assertThat(ScheduleChecker.faults(model.layout().shop(), times, slots))
                    .as(policy.label())
                    .isEmpty();
        }
    }

    @Test
    void soDoesEveryScheduleOfTheMachineShop() {
        ShopModel model = new ShopModel(Fixtures.factory("machine-shop"), Conditions.DEFAULT.with(Factor.CV, 0.3));
        double[] times = Fixtures.numbers(
                Fixtures.golden("factory/machine-shop.replications.json").at("/cases/0/durations"));

        for (PolicySpec policy : Policies.parse("atc", "atcs", "family", "plan", "bc", "wc(horizon=40)")) {
            List<Slot> slots = Policies.slots(Policies.play(policy, model, model.durationsFrom(times)));

            assertThat(ScheduleChecker.faults(model.layout().shop(), times, slots))
                    .as(policy.label())
                    .isEmpty();
        }
    }

    /** Lengthens all work that is not over by some time, and expects the same starts before that time. */
    @Property(seed = "2", tries = 200)
    void noPolicySeesADrawnDuration(@ForAll long seed) {
        ShopModel model = Shops.randomFactory(seed);
        Layout layout = model.layout();
        double[] durations = new DurationSampler(model, seed).durations(1);
        SplittableRandom random = new SplittableRandom(seed);

        for (PolicySpec policy : Policies.FOR_FACTORIES) {
            Schedule original = Policies.play(policy, model, durations);
            double cut = original.clockMakespan() * random.nextDouble();
            double[] otherFuture = durations.clone();
            for (int option = 0; option < layout.optionCount(); option++) {
                int operation = layout.operationOf(option);
                if (!layout.isDone(operation)
                        && (original.clockEnd(operation) > cut || original.option(operation) != option)) {
                    otherFuture[option] += random.nextDouble(0.01, 3) * model.typicalTime();
                }
                if (option == operation && model.compiled().setups().exist() && original.clockStart(operation) > cut) {
                    otherFuture[model.setupFactorIndex(operation)] += random.nextDouble(3);
                }
            }

            assertThat(startsBefore(cut, Policies.play(policy, model, otherFuture)))
                    .as(policy.label())
                    .isEqualTo(startsBefore(cut, original));
        }
    }

    private static List<String> startsBefore(double time, Schedule schedule) {
        return schedule.model()
                .layout()
                .undoneOperations()
                .filter(operation -> schedule.clockStart(operation) < time)
                .mapToObj(operation ->
                        operation + " on " + schedule.machine(operation) + " at " + schedule.clockStart(operation))
                .toList();
    }

    @Property(seed = "3", tries = 40)
    void resultsDependOnNeitherThreadsNorChunksAndReplayFromTheirChoices(@ForAll long seed) {
        Experiment experiment = new Experiment(
                Factories.random(seed),
                new Scenario("All", 5, seed, Policies.FOR_FACTORIES, Sweep.DEFAULT.with(Factor.CV, List.of(0.4))));

        assertThat(everythingOf(LocalResults.run(experiment, round -> round.cutInto(2), 2, true, done -> {})))
                .isEqualTo(everythingOf(LocalResults.run(experiment, round -> round.cutInto(5), 1, true, done -> {})));
    }

    /** Writing the operations replays the stored choices, and checks them against the stored measures. */
    private static String everythingOf(Results results) {
        StringWriter text = new StringWriter();
        for (Detail detail : List.of(Detail.OPERATIONS, Detail.JOBS, Detail.GROUPS)) {
            assertThatNoException().isThrownBy(() -> ResultDocument.write(results, detail, text));
        }
        return text.toString();
    }

    /** A job that is all done makes a shop a factory, and changes nothing else. */
    @Property(seed = "4", tries = 200)
    void onAPlainShopTheFactorysWayOfChoosingGivesTheSameSchedule(@ForAll long seed) {
        ShopModel plain = Shops.randomModel(seed);
        Shop shop = plain.layout().shop();
        Operation done = new Operation(
                shop.groups().get(0).name(), 1, null, 0, List.of(), null, null, 0, When.START, List.of(), 1, null);
        List<Job> jobs = Stream.concat(shop.jobs().stream(), Stream.of(Shops.job("Done", 0, done)))
                .toList();
        ShopModel factory = new ShopModel(new Shop(shop.name(), null, shop.groups(), jobs), plain.conditions());

        assertThat(factory.compiled().isPlain()).isFalse();
        for (PolicySpec policy :
                Policies.parse("fcfs", "spt", "edd", "atc", "slack", "mod", "covert", "plan", "bc", "wc")) {
            assertThat(Policies.slots(Policies.play(policy, factory, new DurationSampler(factory, seed).durations(1))))
                    .as(policy.label())
                    .startsWith(
                            Policies.slots(Policies.play(policy, plain, new DurationSampler(plain, seed).durations(1)))
                                    .toArray(Slot[]::new));
        }
    }

    @Test
    void aPolicyThatWaitsForEverIsCaughtThoughTheShiftsGoOn() {
        ShopModel model = new ShopModel(Fixtures.factory("shifts"), Conditions.DEFAULT);

        assertThatThrownBy(() -> new Simulator(model).run((floor, starter) -> {}, model.meanDurations()))
                .hasMessageContaining("left every machine idle");
    }
}
