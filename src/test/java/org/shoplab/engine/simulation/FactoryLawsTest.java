package org.shoplab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.input.InputException;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Timetables;

/** Cases worked out by hand, for the laws that the golden factories do not reach. */
class FactoryLawsTest {
    @Test
    void withinAFamilyOnlyAShareOfTheOperationsOwnSetUpRemains() {
        assertThat(Timetables.of("fcfs", """
                'groups': [{'name': 'Saw', 'sameFamily': 0.25, 'families': ['X'], 'changeovers': [{'to': 'X', 'time': 3}]}],
                'jobs': [{'name': 'A', 'family': 'X', 'operations': [{'group': 'Saw', 'time': 1, 'setup': 8}]},
                         {'name': 'B', 'operations': [{'group': 'Saw', 'time': 1, 'setup': 8}]},
                         {'name': 'C', 'operations': [{'group': 'Saw', 'time': 1, 'setup': 8}]},
                         {'name': 'D', 'family': 'X', 'operations': [{'group': 'Saw', 'time': 1, 'setup': 8}]}]""")).isEqualTo("A on Saw 0-3, B on Saw 3-12, C on Saw 12-21, D on Saw 21-25");
    }

    @Test
    void aStepOfNoTimeNeedsAPersonAndEndsInTheNextRound() {
        assertThat(Timetables.of("fcfs", """
                'crews': [{'name': 'One'}],
                'groups': [{'name': 'Saw', 'crew': 'One'}, {'name': 'Stamp', 'crew': 'One', 'attend': 'setup'}, {'name': 'Mill'}],
                'jobs': [{'name': 'A', 'operations': [{'group': 'Saw', 'time': 4}]},
                         {'name': 'B', 'operations': [{'group': 'Stamp', 'time': 0}, {'group': 'Mill', 'time': 1}]},
                         {'name': 'C', 'release': 4, 'operations': [{'group': 'Mill', 'time': 2}]}]""")).isEqualTo("A on Saw 0-4, B on Stamp 4-4, B on Mill 6-7, C on Mill 4-6");
    }

    @Test
    void aSuppliersStepOfNoTimeEndsInTheRoundAfterTheSupplierOpens() {
        assertThat(Timetables.of("edd", Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Plater', 'outside': true, 'hours': 'Mon-Fri 10:00-16:00'}, {'name': 'Mill'}],
                'jobs': [{'name': 'Urgent', 'due': 1, 'operations': [{'group': 'Plater', 'time': 0}, {'group': 'Mill', 'time': 1}]},
                         {'name': 'Other', 'release': 2, 'due': 9, 'operations': [{'group': 'Mill', 'time': 2}]}]"""))
                .isEqualTo("Urgent on Plater 2-2, Urgent on Mill 4-5, Other on Mill 2-4");
    }

    /** The set-up has one hour on Monday and one on Tuesday. The run then goes on through Tuesday night. */
    @Test
    void aFurnacesCrewAttendsOnlyItsSetUpAndItsRunNeverPauses() {
        assertThat(Timetables.of("fcfs", Timetables.DAY_SHIFT + """
                'crews': [{'name': 'One'}],
                'groups': [{'name': 'Oven', 'crew': 'One', 'batch': {'capacity': 2}}, {'name': 'Saw', 'crew': 'One'}],
                'jobs': [{'name': 'A', 'release': 7, 'operations': [{'group': 'Oven', 'time': 12, 'setup': 2}]},
                         {'name': 'B', 'release': 7, 'operations': [{'group': 'Saw', 'time': 1}]}]""")).isEqualTo("A on Oven 7-37, B on Saw 25-26");
    }

    @Test
    void whenACrewShrinksTheWorkThatStartedLastPauses() {
        Schedule schedule = Timetables.play("fcfs", Timetables.DAY_SHIFT + """
                'crews': [{'name': 'Two', 'shifts': [{'size': 2, 'absences': [{'from': '2027-03-01 10:00', 'to': '2027-03-01 11:00'}]}]}],
                'groups': [{'name': 'Saw', 'crew': 'Two'}, {'name': 'Mill', 'crew': 'Two'}],
                'jobs': [{'name': 'A', 'release': 1, 'operations': [{'group': 'Saw', 'time': 3}]},
                         {'name': 'B', 'operations': [{'group': 'Mill', 'time': 4}]}]""");

        assertThat(Timetables.of(schedule)).isEqualTo("A on Saw 1-5, B on Mill 0-4");
        assertThat(schedule.pauses()).containsExactly(new Schedule.Pause(0, 2, 3));
    }

    @Test
    void workThatEndsInTheEveningIsLateByTheWallClockAndByNoShopTime() {
        Schedule schedule = Timetables.play("edd", Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Saw', 'hours': 'always'}],
                'jobs': [{'name': 'A', 'due': '2027-03-01 17:00', 'operations': [{'group': 'Saw', 'time': 10}]}]""");

        assertThat(List.of(schedule.completion(0), schedule.tardiness())).containsExactly(8.0, 0.0);
        assertThat(schedule.tardyJobs()).isEqualTo(1);
        assertThat(schedule.model().clock().endAt(schedule.clockCompletion(0)))
                .contains(LocalDateTime.of(2027, 3, 1, 18, 0));
    }

    @Test
    void anUndatedPartAndAJobThatIsDoneCountOnlyInTheMakespan() {
        Schedule schedule = Timetables.play("edd", """
                'groups': [{'name': 'Saw'}],
                'jobs': [{'name': 'Part', 'operations': [{'group': 'Saw', 'time': 4, 'wait': 1}]},
                         {'name': 'Done', 'due': -5, 'operations': [{'group': 'Saw', 'time': 9, 'wait': 9, 'progress': 1}]},
                         {'name': 'Whole', 'due': 3, 'operations': [{'group': 'Saw', 'time': 2, 'needs': ['Part', 'Done']}]}]""");

        assertThat(Policies.completions(schedule)).containsExactly(5, 0, 7);
        assertThat(Stream.of(Measure.values()).map(measure -> measure.of(schedule)))
                .containsExactly(4.0, 4.0, 1.0, 7.0, 7.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"atc", "atc(tuned)", "plan", "bc", "wc"})
    void aShopWithNothingLeftToDoHasMeasuresOfZero(String policy) {
        Schedule schedule = Timetables.play(policy, """
                'groups': [{'name': 'Saw'}], 'jobs': [{'name': 'Done', 'operations': [{'group': 'Saw', 'time': 9, 'progress': 1}]}]""");

        assertThat(Stream.of(Measure.values()).map(measure -> measure.of(schedule)))
                .containsOnly(0.0);
    }

    @Test
    void hoursGoOnRepeatingLongAfterTheLastException() {
        assertThat(Timetables.of("edd", Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Saw', 'hours': 'Mon 08:00-09:00'}],
                'jobs': [{'name': 'A', 'operations': [{'group': 'Saw', 'time': 500.5, 'wait': 100}]}]""")).isEqualTo("A on Saw 0-84000.5");
    }

    @Test
    void hoursTooManyToListAreRefusedButOnlyInAFactory() {
        String shop = """
                'timeUnit': 'hours', 'start': '2027-03-01', 'groups': [{'name': 'Saw'}],
                'calendar': {'hours': 'Mon-Sun 0-1, 2-3, 4-5, 6-7, 8-9, 10-11, 12-13, 14-15, 16-17', 'holidays': ['2199-01-01']},
                'jobs': [{'name': 'A', 'operations': [{'group': 'Saw', 'time': 2, 'setup': %s}]}]""";

        assertThat(Timetables.of("edd", shop.formatted(0))).isEqualTo("A on Saw 0-2");
        assertThatThrownBy(() -> Timetables.of("edd", shop.formatted(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("more than 500,000 shifts before their last holiday");
    }

    @Test
    void workThatWouldOutlastTheCalendarIsRefused() {
        assertThatThrownBy(() -> Timetables.play("edd", Timetables.DAY_SHIFT + """
                'groups': [{'name': 'Saw'}], 'jobs': [{'name': 'A', 'operations': [{'group': 'Saw', 'time': 1e11, 'setup': 1}]}]"""))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("would not end before the year 2200");
    }
}
