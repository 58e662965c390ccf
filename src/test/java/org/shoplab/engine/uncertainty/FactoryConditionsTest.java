package org.shoplab.engine.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Factories;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Timetables;

class FactoryConditionsTest {
    private static final Shop SHOP = Factories.parse("""
            'crews': [{'name': 'Hands'}],
            'groups': [{'name': 'Saw', 'machines': 2, 'machineNames': ['Old', 'New'], 'crew': 'Hands', 'changeovers': [{'to': 'X', 'time': 4}]},
                       {'name': 'Plater', 'outside': true}],
            'jobs': [{'name': 'A', 'due': 9, 'operations': [{'group': 'Saw', 'time': 8, 'setup': 2, 'progress': 0.5, 'running': {'machine': 2}}]},
                     {'name': 'B', 'due': 20, 'family': 'X', 'operations': [{'group': 'Saw', 'time': 6}]}]""");

    private static String timetable(Variable condition, double value) {
        ShopModel model = new ShopModel(SHOP, Conditions.DEFAULT.with(condition, value));
        return Timetables.of(Policies.play("edd", model, model.meanDurations()));
    }

    @Test
    void aLargerCrewWorksMoreMachinesAtOnce() {
        assertThat(timetable(GroupSetting.CREW_SIZE.of("Hands"), 1)).isEqualTo("A on Saw New 0-4, B on Saw Old 4-14");
        assertThat(timetable(GroupSetting.CREW_SIZE.of("Hands"), 2)).isEqualTo("A on Saw New 0-4, B on Saw Old 0-10");
    }

    @Test
    void theSetUpFactorLeavesRunsAloneAndSpeedLeavesSetUpsAlone() {
        assertThat(timetable(Factor.SETUP_FACTOR, 0.5)).isEqualTo("A on Saw New 0-4, B on Saw Old 4-12");
        assertThat(timetable(GroupSetting.SPEED.of("Saw"), 2)).isEqualTo("A on Saw New 0-2, B on Saw Old 2-9");
    }

    @Test
    void workOnAMachineThatIsTakenAwayKeepsItsProgressAndIsSetUpAgain() {
        assertThat(timetable(GroupSetting.MACHINES.of("Saw"), 1)).isEqualTo("A on Saw Old 0-6, B on Saw Old 6-16");
    }

    @Test
    void aConditionOnWhatTheShopLacksIsRefused() {
        assertThatThrownBy(() -> timetable(GroupSetting.CREW_SIZE.of("Saw"), 2))
                .hasMessage("condition crewSize: the crew \"Saw\" is unknown. Use Hands.");
        assertThatThrownBy(() -> timetable(GroupSetting.MACHINES.of("Plater"), 2))
                .hasMessageContaining("Plater is outside");
    }

    @Test
    void aDueFactorMultipliesTheLongestChainAndLeavesUndatedPartsUndated() {
        ShopModel model = new ShopModel(Factories.parse("""
                'groups': [{'name': 'Saw'}],
                'jobs': [{'name': 'Part', 'operations': [{'group': 'Saw', 'time': 7, 'setup': 50, 'wait': 50}]},
                         {'name': 'Dated', 'due': 99, 'operations': [{'group': 'Saw', 'time': 1}]},
                         {'name': 'Whole', 'release': 1, 'operations': [{'group': 'Saw', 'time': 3}, {'group': 'Saw', 'time': 2, 'needs': ['Part', 'Dated']}]}]"""), Conditions.DEFAULT.with(Factor.DUE_FACTOR, 2));

        assertThat(IntStream.range(0, 3).mapToDouble(model::due)).containsExactly(Double.POSITIVE_INFINITY, 2.0, 19.0);
    }

    private static ShopModel withOneOperation(String fields) {
        return new ShopModel(
                Factories.parse(
                        "'groups': [{'name': 'Saw'}, {'name': 'Mill'}], 'jobs': [{'name': 'A', 'due': 1, 'operations': [{'group': 'Saw', %s}]}]"
                                .formatted(fields)),
                Conditions.DEFAULT.with(Factor.CV, 0.5));
    }

    @Test
    void anOperationMeetsTheSameLuckOnEachOptionAndWithAnyProgress() {
        double whole = new DurationSampler(withOneOperation("'time': 10"), 1).durations(3)[0];
        ShopModel begun =
                withOneOperation("'time': 10, 'progress': 0.75, 'alternatives': [{'group': 'Mill', 'time': 30}]");

        assertThat(new DurationSampler(begun, 1).durations(3))
                .containsExactly(new double[] {whole / 4, 3 * whole / 4}, within(1e-9));
        assertThat(List.of(begun.mean(1), begun.sd(1))).containsExactly(7.5, 3.75);
    }

    @Test
    void aSetUpVariesByTheCvAtAScoreOfItsOwn() {
        ShopModel model = withOneOperation("'time': 10, 'setup': 4");
        DurationSampler sampler = new DurationSampler(model, 1);
        double[] runs = IntStream.rangeClosed(1, 20_000)
                .mapToDouble(number -> sampler.durations(number)[0])
                .toArray();
        double[] setups = IntStream.rangeClosed(1, 20_000)
                .mapToDouble(number ->
                        Policies.play("spt", model, sampler.durations(number)).setup(0))
                .toArray();

        assertThat(StatUtils.mean(setups)).isCloseTo(4, within(0.05));
        assertThat(Math.sqrt(StatUtils.variance(setups))).isCloseTo(2, within(0.08));
        assertThat(new PearsonsCorrelation().correlation(runs, setups)).isCloseTo(0, within(0.03));
    }

    @Test
    void aGivenTimeIsScaledToAnAlternativeUnlessTheMainTimeIsZero() {
        String alternative = ", 'setup': 1, 'alternatives': [{'group': 'Mill', 'time': 30}]";

        assertThat(withOneOperation("'time': 10, 'progress': 0.5" + alternative).durationsFrom(new double[] {12}))
                .containsExactly(6, 18, 1);
        assertThat(withOneOperation("'time': 0" + alternative).durationsFrom(new double[] {12}))
                .containsExactly(12, 30, 1);
    }
}
