package org.shoplab.engine.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Moments;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.results.CellNames;
import org.shoplab.formats.results.WhatIf;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Simulations;

class WhatIfTest {
    private static final Shop CELL = Fixtures.shop(Fixtures.CELL);

    private static ShopModel model(String conditions) {
        return new Experiment(CELL, Simulations.scenario("'conditions': {" + conditions + "}")).model(0);
    }

    @Test
    void anotherMachineGivesTheResultsOfAShopThatHasIt() {
        List<Group> groups = new ArrayList<>(CELL.groups());
        groups.set(1, new Group("G2", 2, groups.get(1).breakdowns()));
        Results edited = Simulations.run(new Shop("Edited", null, groups, CELL.jobs()), "'replications': 20");

        Results swept = Simulations.run(CELL, "'replications': 20, 'conditions': {'machines': {'G2': [1, 2]}}");

        assertThat(swept.summary(1)).isEqualTo(edited.summary(0)).isNotEqualTo(swept.summary(0));
        assertThat(swept.breakdown(1, 0)).isEqualTo(edited.breakdown(0, 0));
    }

    /** J1 begins with 44 ± 6.6 on G4, which fails every 600 for 20, and goes on with 8 ± 1.2 on G1. */
    @Test
    void speedShortensOneGroupsWorkAndSoItsFailures() {
        ShopModel model = model("'speed': {'G4': 2}, 'mtbfFactor': 4");
        assertThat(model.moments(0)).isEqualTo(new Moments(22, 3.3, 22.0 / 600 / 4, 20));
        assertThat(model.moments(1)).isEqualTo(new Moments(8, 1.2, 8.0 / 1200 / 4, 40));
    }

    @ParameterizedTest
    @ValueSource(strings = {"'speed': {'G1': 3}", "'machines': {'G1': 3}", "'mtbfFactor': 0.1"})
    void noneMovesADueDate(String change) {
        for (String dates : List.of("'cv': 0", "'dueFactor': 1.5")) {
            assertThat(IntStream.range(0, CELL.jobs().size())
                            .mapToDouble(model(dates + ", " + change)::due)
                            .toArray())
                    .containsExactly(IntStream.range(0, CELL.jobs().size())
                            .mapToDouble(model(dates)::due)
                            .toArray());
        }
    }

    @Test
    void theGroupsVaryFastestAndAnAxisFindsItsNeighbours() {
        Experiment experiment = new Experiment(
                CELL,
                Simulations.scenario(
                        "'conditions': {'speed': {'G1': [1, 2]}, 'machines': {'G2': [1, 2, 3]}, 'distribution': ['fixed', 'bimodal']}"));
        List<Axis> axes = experiment.scenario().conditions().axes();

        assertThat(axes).map(Axis::key).containsExactly("distribution", "machines.G2", "speed.G1");
        assertThat(axes.get(1).through(9))
                .map(cell -> CellNames.of(experiment, cell))
                .containsExactly(
                        "bimodal, 1 G2 machine, G1 speed 2",
                        "bimodal, 2 G2 machines, G1 speed 2",
                        "bimodal, 3 G2 machines, G1 speed 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'machines': {'g2': 2}|condition machines: the group "g2" is unknown. Did you mean "G2"?
            'speed': {'Saw': 2}|condition speed: the group "Saw" is unknown. Use G1, G2, G3 or G4.
            'speed': {'G4': [1, 0.001]}, 'mtbfFactor': [0.001, 1]|job J1, operation 1: these conditions give it over 1,000 failures
            """)
    void conditionsThatDoNotSuitTheShopAreRefusedBeforeAnythingRuns(String conditions, String message) {
        assertThatThrownBy(() -> model(conditions))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theSentenceSaysWhatAMachineGainsAndUnderWhichPolicy() {
        Results results = Simulations.run(
                Simulations.saws(1), "'policies': ['spt', 'slack'], 'conditions': {'machines': {'Saw': [1, 2]}}");
        assertThat(WhatIf.along(WhatIf.axesOf(results.experiment()).get(0), results, 0, Measure.TARDINESS)
                        .sentences())
                .containsExactly(
                        "With 2 Saw machines, the mean tardiness is 9 minutes lower than with 1 Saw machine: 0 against 9, both under spt."
                                + " There, spt ties with slack.");
    }
}
