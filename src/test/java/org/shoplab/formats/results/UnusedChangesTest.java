package org.shoplab.formats.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.comparison.Lineup;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.ShiftShops;
import org.shoplab.testing.Simulations;

class UnusedChangesTest {
    private static final String OWN_PLAN = """
        'policies': ['plan(start=own:Mine)', 'edd'], 'plans': [{'name': 'Mine', 'machines': [{'group': 'Saw', 'machine': 1,
         'sequence': [{'job': 'Short', 'operation': 1}, {'job': 'Long', 'operation': 1}]}]}]""";

    private static String sentence(Shop baseline, Shop variant, String fields) {
        String scenario = "'replications': 1, " + fields;
        Lineup lineup = new Lineup(List.of(Simulations.run(baseline, scenario), Simulations.run(variant, scenario)));
        Matchup matchup = lineup.matchup(lineup.cells().get(0), Measure.TARDINESS);
        return new MatchupVerdict(matchup, matchup.lines().get(0), List.of("before", "after")).sentence(1);
    }

    @Test
    void aConditionThatOverridesAnAddedMachineIsNamed() {
        assertThat(sentence(
                        Simulations.saws(1),
                        Simulations.saws(2),
                        "'policies': 'edd', 'conditions': {'machines': {'Saw': 1}}"))
                .contains("is the same as before")
                .endsWith(
                        "The change of Saw from 1 to 2 machines has no effect here, since a scenario's condition gives it 1 machine.");
    }

    @Test
    void aChangeThatTakesEffectGetsNoWarning() {
        assertThat(sentence(Simulations.saws(1), Simulations.saws(2), "'policies': 'edd'"))
                .doesNotContain("no effect");
        assertThat(sentence(Simulations.saws(2), Simulations.saws(2), OWN_PLAN)).doesNotContain("no effect");
    }

    @Test
    void anOwnPlanThatLeavesAnAddedMachineIdleIsNamed() {
        assertThat(sentence(Simulations.saws(1), Simulations.saws(2), OWN_PLAN))
                .contains("is the same as before", "The plan \"Mine\" gives no work to the added Saw machine");
    }

    @Test
    void aSweepOfMachinesNamesTheOwnPlanThatIgnoresThem() {
        Results results =
                Simulations.run(Simulations.saws(1), OWN_PLAN + ", 'conditions': {'machines': {'Saw': [1, 2]}}");

        assertThat(WhatIf.along(WhatIf.axesOf(results.experiment()).get(0), results, 0, Measure.TARDINESS)
                        .sentences())
                .singleElement()
                .asString()
                .contains("gives no work to the added Saw machine");
    }

    @Test
    void aDueFactorThatOverridesOtherDueDatesIsNamed() {
        assertThat(sentence(
                        ShiftShops.oneShift(),
                        ShiftShops.with("2027-02-19", "2027-03-19"),
                        "'policies': 'edd', 'conditions': {'dueFactor': 1}"))
                .endsWith("The change of due dates has no effect here, since the scenario's due factor sets them all.");
    }

    @Test
    void aConditionThatOverridesALargerCrewIsNamed() {
        assertThat(sentence(
                        FactoryFiles.everyField(),
                        FactoryFiles.everyFieldWith("\"size\": 3", "\"size\": 4"),
                        "'policies': 'edd', 'conditions': {'crewSize': {'Setters': 3}}"))
                .contains("The change in the size of the crew Setters has no effect here");
    }
}
