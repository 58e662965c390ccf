package org.shoplab.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.shoplab.testing.Shops.job;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Simulator;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class DispatchingRuleTest {
    private static String firstOnTheSaw(String policy, Job... jobs) {
        ShopModel model = Shops.model(jobs);
        return jobs[
                model.layout()
                        .jobOf(Policies.play(policy, model, model.meanDurations())
                                .startedAt(0))].name();
    }

    /**
     * The queue's mean time is 6. With k = 3 and b = 2, the priorities are -ln 2 - 98/18 = -6.1, -ln 6 - 14/18 = -2.6
     * and -ln 10 - 0 = -2.3. With b = 0 the last has 10/18 less, and with k = 1000 only the times count.
     */
    @ParameterizedTest
    @CsvSource({"spt, Short", "edd, Early", "slack, Tight", "atc, Tight", "atc(b=0), Early", "atc(k=1000), Short"})
    void eachRuleHasItsOwnFavourite(String policy, String first) {
        assertThat(firstOnTheSaw(
                        policy,
                        job("Short", 100, new Operation("Saw", 2)),
                        job("Early", 20, new Operation("Saw", 6)),
                        job("Tight", 50, new Operation("Saw", 10), new Operation("Mill", 30))))
                .isEqualTo(first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"spt", "edd", "slack", "atc"})
    void aTieGoesToTheEarlierJob(String policy) {
        assertThat(firstOnTheSaw(
                        policy,
                        job("First", 9, new Operation("Saw", 2)),
                        job("Second", 9 - 1e-10, new Operation("Saw", 2 - 1e-10))))
                .isEqualTo("First");
    }

    /** The second job joins the queue first. With a far due date, ATC weighs slack too. */
    @ParameterizedTest
    @CsvSource({"spt, 0", "edd, 0", "atc, 0", "atc, 999"})
    void aTieGoesToTheEarlierJobThoughItCameLater(String policy, double due) {
        ShopModel model = Shops.model(
                new Job("First", 2, due, 1, List.of(new Operation("Saw", 2))),
                new Job("Second", 1, due, 1, List.of(new Operation("Saw", 2))),
                job("Blocker", due, new Operation("Saw", 5)));

        assertThat(Policies.completions(Policies.play(policy, model, model.meanDurations())))
                .containsExactly(7, 9, 5);
    }

    @Property(seed = "1", tries = 400)
    void atcTakesTheHighestPriorityWithOrWithoutItsShortcut(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        ApparentTardinessCost atc = new ApparentTardinessCost(model, ApparentTardinessCost.Tuning.USUAL);
        Policy checked = Policies.choosing((floor, machine) -> {
            int group = model.layout().groupOfMachine(machine);
            int[] queue = floor.queueInFileOrder(group);
            atc.compare(queue.length, floor.queuedWork(group));
            double[] priorities = Arrays.stream(queue)
                    .mapToDouble(operation -> atc.priorityAt(floor.now(), operation))
                    .toArray();
            double highest = Arrays.stream(priorities).max().orElseThrow();
            int first = IntStream.range(0, queue.length)
                    .filter(position -> priorities[position] >= highest - Ties.TOLERANCE)
                    .findFirst()
                    .orElseThrow();
            assertThat(atc.pick(floor, group)).isEqualTo(queue[first]);
            return queue[first];
        });

        new Simulator(model).run(checked, new DurationSampler(model, seed).durations(1));
    }

    @Test
    void atcFavoursWeight() {
        assertThat(firstOnTheSaw(
                        "atc",
                        job("Light", 0, new Operation("Saw", 2)),
                        new Job("Heavy", 0, 0.0, 3, List.of(new Operation("Saw", 5)))))
                .isEqualTo("Heavy");
    }

    @Test
    void atcTakesNoTimeFirstHoweverRelaxed() {
        assertThat(firstOnTheSaw(
                        "atc",
                        job("Late", 0, new Operation("Saw", 1)),
                        job("Instant", 1e9, new Operation("Saw", 0)),
                        job("Too", 0, new Operation("Saw", 0))))
                .isEqualTo("Instant");
    }

    @Test
    void atcDoesNotUnderflowOnFarDueDates() {
        assertThat(firstOnTheSaw(
                        "atc", job("Later", 2e6, new Operation("Saw", 1)), job("Sooner", 1e6, new Operation("Saw", 1))))
                .isEqualTo("Sooner");
    }
}
