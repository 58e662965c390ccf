package org.shoplab.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.Urgency;
import org.shoplab.testing.Timetables;

/** How rules choose in a factory, in cases worked out by hand. */
class FactoryRulesTest {
    /**
     * Choosy's own set-up and mean on the main group are 1 + 4. Each row adds something that lies ahead of it there, and
     * gives the longest time on the alternative that is still worth it.
     */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            the run in hand, whole      | 'machines': 1 | {'group': 'Main', 'time': 6, 'setup': 9}                     | 11
            what was left of it at 0    | 'machines': 1 | {'group': 'Main', 'time': 6, 'progress': 0.5, 'running': {}} | 8
            the time until it opens     | 'downtime': [{'from': '2027-03-01', 'to': '2027-03-01 10:00'}]                 | {'group': 'Spare', 'time': 0} | 7
            that, and the others' means | 'hours': 'Mon-Fri 11:00-16:00'                                                 | {'group': 'Main', 'time': 6}  | 14
            shared among those open     | 'machines': 3, 'hours': 'Mon-Fri 11:00-16:00', 'downtime': [{'from': '2027-03-01', 'to': '2027-03-09', 'machine': 2}] | {'group': 'Main', 'time': 6} | 11
            the time until a crew comes | 'crew': 'Late'                                                                 | {'group': 'Spare', 'time': 0} | 9
            """)
    void anAlternativeIsWorthItUpToWhatLiesAheadOnTheMainGroup(
            String ahead, String main, String other, double longest) {
        DoubleFunction<Boolean> isTakenAtOnce = time -> {
            Schedule schedule = Timetables.play("fcfs", Timetables.DAY_SHIFT + """
                    'crews': [{'name': 'Late', 'shifts': [{'hours': 'Mon-Fri 12:00-16:00'}]}],
                    'groups': [{'name': 'Main', %s}, {'name': 'Other'}, {'name': 'Spare'}],
                    'jobs': [{'name': 'First', 'operations': [%s]},
                             {'name': 'Choosy', 'operations': [{'group': 'Main', 'time': 4, 'setup': 1,
                               'alternatives': [{'group': 'Other', 'time': %s, 'setup': 2}]}]}]""".formatted(main, other, time - 2));
            return schedule.option(1) != 1 && schedule.start(1) == 0;
        };

        assertThat(isTakenAtOnce.apply(longest)).isTrue();
        assertThat(isTakenAtOnce.apply(longest + 0.01)).isFalse();
    }

    @Test
    void aTieGoesToTheMachineOnWhichTheWorkWouldEndFirst() {
        assertThat(Timetables.of("edd", Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Saw', 'machines': 3, 'families': [null, 'X', 'X'],
                            'downtime': [{'from': '2027-03-01 09:00', 'to': '2027-03-01 12:00', 'machine': 2}]}],
                'jobs': [{'name': 'A', 'family': 'X', 'operations': [{'group': 'Saw', 'time': 2, 'setup': 1}]}]""")).isEqualTo("A on Saw 3 0-2");
    }

    @Test
    void aLoadTakesItsFamilyInOrderAndSkipsWhatDoesNotFit() {
        assertThat(Timetables.of("edd", """
                'groups': [{'name': 'Oven', 'batch': {'capacity': 3}}],
                'jobs': [{'name': 'A', 'due': 1, 'size': 2, 'operations': [{'group': 'Oven', 'time': 1}]},
                         {'name': 'B', 'due': 2, 'size': 2, 'operations': [{'group': 'Oven', 'time': 1}]},
                         {'name': 'C', 'due': 3, 'family': 'X', 'operations': [{'group': 'Oven', 'time': 1}]},
                         {'name': 'D', 'due': 4, 'operations': [{'group': 'Oven', 'time': 5}]}]""")).isEqualTo("A on Oven 0-5, B on Oven 5-6, C on Oven 6-7, D on Oven 0-5");
    }

    private static final String FAMILIES = """
            'groups': [{'name': 'Saw', 'families': ['X'], 'changeovers': [{'time': 4}]}],
            'jobs': [{'name': 'Other', 'due': 0, 'family': 'Y', 'operations': [{'group': 'Saw', 'time': 1}]},
                     {'name': 'Same', 'due': 1, 'family': 'X', 'operations': [{'group': 'Saw', 'time': %s}]}]""";

    /** Other takes 1 after a set-up of 4. With k2 = 1 that set-up divides its priority by e, and with 0.25 by e^4. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            edd           |  2 | Other
            family        | 99 | Same
            spt           |  4 | Same
            spt           |  6 | Other
            atc           |  4 | Same
            atc           |  6 | Other
            atcs          |  2 | Same
            atcs          |  3 | Other
            atcs(k2=0.25) | 54 | Same
            atcs(k2=0.25) | 55 | Other
            """)
    void eachRuleWeighsASetUpInItsOwnWay(String rule, double timeOfSame, String first) {
        assertThat(Timetables.of(rule, FAMILIES.formatted(timeOfSame))).contains(first + " on Saw 0-");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "edd", "slack", "atc", "atcs", "cr", "odd", "mdd", "mod", "wmod", "covert", "sro", "family", "wspt"
            })
    void aPartInheritsTheUrgencyOfWhatItGoesInto(String rule) {
        assertThat(Timetables.of(rule, """
                'groups': [{'name': 'Saw'}, {'name': 'Bench'}],
                'jobs': [{'name': 'Relaxed', 'due': 50, 'weight': 2, 'operations': [{'group': 'Saw', 'time': 2}]},
                         {'name': 'Part', 'operations': [{'group': 'Saw', 'time': 2}]},
                         {'name': 'Unit', 'operations': [{'group': 'Bench', 'time': 1, 'needs': ['Part']}]},
                         {'name': 'Whole', 'due': 5, 'weight': 3, 'operations': [{'group': 'Bench', 'time': 1, 'needs': ['Unit']}]}]""")).contains("Part on Saw 0-2");
    }

    /** The shop works 40 hours a week, the mill 80 and the supplier 168. */
    @Test
    void theWorkLeftAllowsForSetUpsWaitsAndTheHoursOfLaterGroups() {
        Urgency urgency = Timetables.model(Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Saw'}, {'name': 'Mill', 'hours': 'Mon-Fri 06:00-22:00'}, {'name': 'Plater', 'outside': true, 'hours': 'always'}],
                'jobs': [{'name': 'Part', 'operations': [{'group': 'Saw', 'time': 9, 'wait': 3}, {'group': 'Plater', 'time': 168}]},
                         {'name': 'Whole', 'due': 99, 'operations': [{'group': 'Mill', 'time': 8, 'setup': 2, 'needs': ['Part']}]}]""").urgency();

        assertThat(urgency.workAfter(0)).isCloseTo(3 + 40 + 5, within(1e-9));
        assertThat(urgency.passiveAfter(0)).isCloseTo(3 + 40, within(1e-9));
        assertThat(urgency.stepsLeft(0)).isEqualTo(3);
    }
}
