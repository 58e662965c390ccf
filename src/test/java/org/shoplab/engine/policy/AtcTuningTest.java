package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.rules.ApparentTardinessCost.Tuning;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.statistics.Comparison;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Simulations;

class AtcTuningTest {
    /** Under k = 3 Short goes first for its length, and Tight is 1 late. A small k heeds the slack. */
    @Test
    void itFindsAPairThatAvoidsWhatTheUsualOneDoesNot() {
        ShopModel model = Shops.model(
                Shops.job("Short", 11, new Operation("Saw", 1)), Shops.job("Tight", 10, new Operation("Saw", 10)));
        assertThat(Policies.play("atc", model, model.meanDurations()).tardiness())
                .isEqualTo(1);
        assertThat(Policies.play("atc(tuned)", model, model.meanDurations()).tardiness())
                .isZero();
    }

    @Test
    void whereSetUpsMatterItWeighsThemApartAndIsThenAtcs() {
        ShopModel model = new ShopModel(Fixtures.factory("machine-shop"), Conditions.DEFAULT.with(Factor.CV, 0.3));
        Tuning tuning = AtcTuning.read(new AtcTuning(16).carryOut(model, StopSignal.NEVER));
        String named = "atcs(k=%s,b=%s,k2=%s)".formatted(tuning.lookAhead(), tuning.waiting(), tuning.setupScale());
        Comparison means = Simulations.run(
                        model.layout().shop(),
                        "'conditions': {'cv': 0.3}, 'replications': 50, 'policies': ['edd', 'atc(tuned,samples=16)', '%s']"
                                .formatted(named))
                .summary(0)
                .by(Measure.WEIGHTED_TARDINESS);

        assertThat(means.summary(1).mean())
                .isEqualTo(means.summary(2).mean())
                .isLessThan(0.25 * means.summary(0).mean());
    }

    @Test
    void whereNothingMattersItKeepsTheUsualPair() {
        ShopModel model = Shops.model(Shops.job("Alone", 0, new Operation("Saw", 5, 2.0)));
        assertThat(AtcTuning.read(new AtcTuning(16).carryOut(model, StopSignal.NEVER)))
                .isEqualTo(Tuning.USUAL);
    }

    @Test
    void theTunedPolicyIsAtcWithThePairThatItReportsWhateverTheSeed() {
        Shop shop = Fixtures.shop(Fixtures.CELL);
        String scenario = "'conditions': {'cv': 0.3}, 'seed': %s, 'policies': ['%s']";
        LocalResults tuned = Simulations.run(shop, scenario.formatted(1, "atc(tuned)"));
        Tuning pair =
                PolicySpec.parse("atc(tuned)").tuningAmong(tuned.prepared(0)).orElseThrow();

        LocalResults named = Simulations.run(
                shop, scenario.formatted(1, "atc(k=%s,b=%s)".formatted(pair.lookAhead(), pair.waiting())));
        LocalResults otherSeed = Simulations.run(shop, scenario.formatted(2, "atc(tuned)"));

        assertThat(tuned.samples(0, Measure.TARDINESS).get(0))
                .isEqualTo(named.samples(0, Measure.TARDINESS).get(0));
        assertThat(PolicySpec.parse("atc(tuned)").tuningAmong(otherSeed.prepared(0)))
                .contains(pair);
    }
}
