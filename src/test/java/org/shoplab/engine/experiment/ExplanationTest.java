package org.shoplab.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.policy.Decision;
import org.shoplab.engine.policy.PolicyContext;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;

class ExplanationTest {
    private static final ShopModel MODEL = new ShopModel(Fixtures.shop(Fixtures.REPORT_PLANT), Conditions.DEFAULT);
    private static final double[] DURATIONS = new DurationSampler(MODEL, 1).durations(1);
    private static final PolicySpec WC = PolicySpec.parse("wc");
    private static final Schedule STORED = Policies.play(WC, MODEL, DURATIONS);
    private static final Explanation.Selection ALL = new Explanation.Selection(false, 0, 1000);

    @Test
    void aPageIsASliceOfTheChanges() {
        Explanation all = Explanation.of(WC, PolicyContext.of(MODEL), STORED, DURATIONS, ALL, StopSignal.NEVER);
        List<Decision> changes = all.decisions().stream()
                .filter(decision -> decision.chosen() > 0)
                .toList();

        Explanation page = Explanation.of(
                WC,
                PolicyContext.of(MODEL),
                STORED,
                DURATIONS,
                new Explanation.Selection(true, 1, 2),
                StopSignal.NEVER);

        assertThat(page)
                .isEqualTo(new Explanation(
                        Explanation.Outcome.COMPLETE,
                        changes.subList(1, 3),
                        all.decisions().size(),
                        changes.size()));
    }

    @Test
    void aPolicyThatWouldNowChooseOtherwiseGivesNoReasons() {
        Explanation explanation = Explanation.of(
                PolicySpec.parse("bc"), PolicyContext.of(MODEL), STORED, DURATIONS, ALL, StopSignal.NEVER);
        assertThat(explanation).isEqualTo(new Explanation(Explanation.Outcome.DISAGREES, List.of(), 0, 0));
    }

    @Test
    void aStoppedExplanationKeepsWhatItHas() {
        AtomicInteger asked = new AtomicInteger();
        Explanation partial = Explanation.of(
                WC, PolicyContext.of(MODEL), STORED, DURATIONS, ALL, () -> asked.incrementAndGet() > 500);
        assertThat(partial.outcome()).isEqualTo(Explanation.Outcome.PARTIAL);
        assertThat(partial.decisions()).isNotEmpty();
        assertThat(Explanation.of(WC, PolicyContext.of(MODEL), STORED, DURATIONS, ALL, StopSignal.NEVER)
                        .decisions())
                .hasSizeGreaterThan(partial.decisions().size())
                .containsSequence(partial.decisions());
    }
}
