package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

class PolicySpecTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "atc|atc",
                "ATC( k = 2.0 , b=.5 )|atc(k=2,b=0.5)",
                "wc(review=Idle,c=10)|wc(review=idle,c=10)",
                "plan()|plan",
                "atc( tuned )|atc(tuned)",
                "atc(tuned=ON,samples=50)|atc(tuned,samples=50)",
                "plan(start=Search,iterations=AUTO)|plan(start=search,iterations=auto)",
                "bc(start=OWN: Week 12 )|bc(start=own:Week 12)"
            })
    void theLabelKeepsWhatWasGivenInOneSpelling(String typed, String label) {
        assertThat(PolicySpec.parse(typed).label()).isEqualTo(label);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            act|the policy "act" is unknown. Did you mean "atc"?
            quickest|the policy "quickest" is unknown. Use atc, bc, wc, plan, spt, edd, slack, lookahead,
            wc(reveiw=idle)|policy "wc(reveiw=idle)": the parameter "reveiw" is unknown. Did you mean "review"?
            wc(review=all)|the review value "all" is unknown. Use freed or idle.
            wc(c=-1)|c is -1. Enter 0 or more.
            wc(c=NaN)|c is "NaN". Enter a number
            atc(k=0)|k is 0. Enter a number above 0.
            atc(k=1,k=2)|the parameter "k" appears twice
            atc(3)|"3" has no value
            atc(k=3|the policy "atc(k=3" cannot be read
            spt(k=1)|spt takes no parameters
            atc(tuned,k=2)|"k" applies only without tuned.
            atc(samples=9)|"samples" applies only with tuned.
            lookahead(threshold=9)|"threshold" applies only with objective=exceed.
            lookahead(futures=2.5)|futures is "2.5". Enter a whole number
            lookahead(futures=5000)|futures is 5000. Enter a number from 1 to 1024.
            plan(start=serch)|the start value "serch" is unknown. Did you mean "search"?
            plan(start=own)|Use atc, search, exact or own:NAME.
            plan(start=search,iterations=many)|Or enter auto.
            plan(start=own:)|the plan's name is empty
            """)
    void aFaultIsNamed(String typed, String message) {
        assertThatThrownBy(() -> PolicySpec.parse(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPolicyInFullNamesOnlyWhatApplies() {
        assertThat(PolicySpec.parse("atc(tuned)").inFull()).hasToString("atc(tuned,samples=400)");
        assertThat(PolicySpec.parse("atc").inFull()).hasToString("atc(tuned=off,k=3,b=2)");
    }

    @Test
    void theSpecKnowsWhichPoliciesExplainThemselves() {
        assertThat(Policies.ALL)
                .allSatisfy(spec -> assertThat(
                                spec.create(PolicyContext.of(Shops.randomModel(1)), StopSignal.NEVER)
                                        instanceof ExplainingPolicy)
                        .isEqualTo(spec.explainsDecisions()));
    }

    @Test
    void wcRefusesAShopThatWouldExhaustMemory() {
        Shop shop = Shops.of(IntStream.range(0, 2001)
                .mapToObj(index -> Shops.job("J" + index, 1, new Operation("Saw", 1)))
                .toArray(Job[]::new));
        assertThatThrownBy(() -> new Experiment(shop, Scenario.DEFAULT))
                .hasMessageStartingWith("policy wc(c=2): 2,001 jobs times 2,001 operations");
    }
}
