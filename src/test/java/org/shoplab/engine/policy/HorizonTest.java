package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.rollout.Priorities;
import org.shoplab.engine.rollout.Rollout;
import org.shoplab.engine.rollout.Situation;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class HorizonTest {
    @Property(seed = "1", tries = 100)
    void oneThatCoversTheShopChangesNothing(@ForAll long seed) {
        ShopModel model = Shops.randomModel(seed);
        double[] durations = new DurationSampler(model, seed).durations(1);
        int horizon = Math.max(2, model.layout().operationCount());

        Map.of(
                        "bc(c=10,horizon=%s)",
                        "bc(c=10)",
                        "wc(c=10,horizon=%s)",
                        "wc(c=10)",
                        "lookahead(futures=4,horizon=%s)",
                        "lookahead(futures=4,trials=0,training=0)")
                .forEach((limited, plain) -> assertThat(
                                Policies.slots(Policies.play(limited.formatted(horizon), model, durations)))
                        .as(plain)
                        .isEqualTo(Policies.slots(Policies.play(plain, model, durations))));
    }

    /** Delayed is held up on the saw. The mill could take Ready in its place, but that is the fourth thing left to do. */
    @ParameterizedTest
    @CsvSource({"bc(horizon=3), 41", "bc(horizon=4), 26", "wc(horizon=3), 41", "wc(horizon=4), 26"})
    void aReplacementBeyondItIsNotWeighed(String policy, double readysCompletion) {
        Shop shop = Shops.of(
                Shops.job("Warm-up", 99, new Operation("Mill", 10)),
                Shops.job(
                        "Delayed",
                        99,
                        new Operation("Saw", 5),
                        new Operation("Saw", 3),
                        new Operation("Saw", 3),
                        new Operation("Mill", 10)),
                new Job("Ready", 12, 33.0, 1, List.of(new Operation("Mill", 10))));
        ShopModel model = new ShopModel(shop, Conditions.DEFAULT.with(Factor.CV, 0.1));

        assertThat(Policies.play(policy, model, new double[] {16, 15, 3, 3, 10, 10})
                        .completion(2))
                .isEqualTo(readysCompletion);
    }

    @Test
    void lookaheadWeighsOnlyWhatItsBaseWouldSoonStart() {
        ShopModel model = Shops.model(IntStream.range(0, 6)
                .mapToObj(job -> Shops.job("J" + job, 0, new Operation("Mill", 10 + job, 2.0)))
                .toArray(Job[]::new));
        String policy = "lookahead(futures=4,horizon=%s)";

        assertThat(Policies.decisions(policy.formatted(2), model, model.meanDurations())
                        .get(0)
                        .options())
                .map(Decision.Option::operation)
                .containsExactly(0, 1);
        assertThat(Policies.decisions(policy.formatted(6), model, model.meanDurations())
                        .get(0)
                        .options())
                .map(Decision.Option::operation)
                .contains(0, 1, 2, 3, 4, 5);
    }

    /** No job could be late. Those that the horizon cuts short still make the mill's time worth something. */
    @Test
    void lookaheadPricesTheTimeThatJobsBeyondItNeed() {
        ShopModel model = Shops.model(
                Shops.job("A", 999, new Operation("Mill", 10), new Operation("Saw", 1)),
                Shops.job("B", 999, new Operation("Mill", 20), new Operation("Saw", 1)),
                Shops.job("C", 999, new Operation("Mill", 30), new Operation("Mill", 30)));
        Situation situation = new Situation(model, 1);
        Rollout rollout = new Rollout(situation, Priorities.of(new TrainedBase(0).carryOut(model, StopSignal.NEVER)));
        assertThat(rollout.play(0, Rollout.AS_BASE)).isZero();

        rollout.narrowTo(1);

        assertThat(rollout.play(0, Rollout.AS_BASE)).isPositive();
    }

    @Test
    void itLetsWcTakeAShopThatIsOtherwiseTooLarge() {
        Shop shop = Shops.of(IntStream.range(0, 2500)
                .mapToObj(job -> Shops.job("J" + job, 0, new Operation("Mill", 1)))
                .toArray(Job[]::new));

        assertThatThrownBy(() -> PolicySpec.parse("wc(horizon=1601)").checkFits(shop))
                .hasMessageContaining("Give it a horizon of at most 1600");
        PolicySpec.parse("wc(horizon=1600)").checkFits(shop);
        assertThat(PolicySpec.parse("wc(horizon=100)").seconds(shop))
                .isLessThan(PolicySpec.parse("wc").seconds(shop) / 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        bc(horizon=1)                        | Or enter all.
        wc(horizon=far)                      | Or enter all.
        lookahead(objective=tail,horizon=50) | applies only with objective=mean
        lookahead(horizon=50,trials=2)       | applies only with horizon=all
        """)
    void oneThatCannotWorkIsRefused(String policy, String advice) {
        assertThatThrownBy(() -> PolicySpec.parse(policy)).hasMessageContaining(advice);
    }
}
