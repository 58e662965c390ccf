package org.shoplab.lab.batches;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.engine.input.InputException;

class TimetableTest {
    /** Python's zoneinfo gives the same instants for these zones' changes in 2027. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 2 * * *|Europe/Berlin|2027-03-26T12:00|03-27T01:00 03-28T01:00 03-29T00:00
            30 2 * * *|Europe/Berlin|2027-03-26T12:00|03-27T01:30 03-28T01:00 03-29T00:30
            30 2 * * *|Europe/Berlin|2027-10-29T12:00|10-30T00:30 10-31T00:30 11-01T01:30
            30 2 * * *|Europe/Berlin|2027-10-31T01:10|11-01T01:30 11-02T01:30 11-03T01:30
            30 1 * * *|America/New_York|2027-11-05T12:00|11-06T05:30 11-07T05:30 11-08T06:30
            0 0 * * *|America/Santiago|2027-09-03T12:00|09-04T04:00 09-05T04:00 09-06T03:00
            */60 */24 * * *|UTC|2027-03-27T12:00|03-28T00:00 03-29T00:00 03-30T00:00
            0,30 2,3 * * *|Europe/Berlin|2027-03-27T12:00|03-28T01:00 03-28T01:30 03-29T00:00
            """)
    void eachNightFiresOnceWhenTheClocksChange(String cron, String zone, String after, String expected) {
        Timetable timetable = Timetable.of(cron, zone, false);
        assertThat(timetable.upcoming(timetable.next(Instant.parse(after + ":00Z")), 3))
                .map(firing -> firing.toString().substring(5, 16))
                .containsExactly(expected.split(" "));
    }

    static Stream<Arguments> expressions() {
        Predicate<LocalDate> weekend = day -> day.getDayOfWeek().getValue() >= 6;
        return Stream.<Map.Entry<String, Predicate<LocalDate>>>of(
                        Map.entry("* * *", day -> true),
                        Map.entry("* * 1-5", weekend.negate()),
                        Map.entry("* * MON-FRI", weekend.negate()),
                        Map.entry("* * 6,0", weekend),
                        Map.entry("* * 6-7", weekend),
                        Map.entry("* * 0-6", day -> true),
                        Map.entry("* * sun-sat", day -> true),
                        Map.entry("* * SAT-SUN", weekend),
                        Map.entry("* * SUN-THU", day -> day.getDayOfWeek().getValue() % 7 <= 4),
                        Map.entry("* * 0-4", day -> day.getDayOfWeek().getValue() % 7 <= 4),
                        Map.entry("* * 7", day -> day.getDayOfWeek() == DayOfWeek.SUNDAY),
                        Map.entry("* * */2", day -> day.getDayOfWeek().getValue() % 7 % 2 == 0),
                        Map.entry("31 * *", day -> day.getDayOfMonth() == 31),
                        Map.entry("29 2 *", day -> day.getDayOfMonth() == 29 && day.getMonthValue() == 2),
                        Map.entry("*/10 * *", day -> day.getDayOfMonth() % 10 == 1),
                        Map.entry("1 */3 *", day -> day.getDayOfMonth() == 1 && day.getMonthValue() % 3 == 1),
                        Map.entry("*/2 * 1", day -> isOdd(day) && day.getDayOfWeek() == DayOfWeek.MONDAY),
                        Map.entry(
                                "*/2 * SUN-TUE",
                                day -> isOdd(day) && day.getDayOfWeek().getValue() % 7 <= 2),
                        Map.entry(
                                "1-7 * */7", day -> day.getDayOfMonth() <= 7 && day.getDayOfWeek() == DayOfWeek.SUNDAY),
                        Map.entry("1-31/2 * 1", day -> isOdd(day) || day.getDayOfWeek() == DayOfWeek.MONDAY),
                        Map.entry("13 * 5", day -> day.getDayOfMonth() == 13 || day.getDayOfWeek() == DayOfWeek.FRIDAY))
                .map(entry -> arguments(entry.getKey(), entry.getValue()));
    }

    @ParameterizedTest
    @MethodSource("expressions")
    void theDaysAreThoseThatCronMeans(String days, Predicate<LocalDate> meant) {
        assertFiresOn(Timetable.of("30 5 " + days, "UTC", false), meant);
    }

    @Test
    void theEitherDayRuleHoldsForAStarredFieldTooAndSaysThatCronDiffers() {
        Timetable timetable = Timetable.of("30 5 */2 * 1", "UTC", true);
        assertFiresOn(timetable, day -> isOdd(day) || day.getDayOfWeek() == DayOfWeek.MONDAY);
        assertThat(timetable.dayRule()).contains("either", "Unix cron would require both");
    }

    private static boolean isOdd(LocalDate day) {
        return day.getDayOfMonth() % 2 == 1;
    }

    private static void assertFiresOn(Timetable timetable, Predicate<LocalDate> meant) {
        List<Instant> expected = LocalDate.of(2027, 1, 1)
                .datesUntil(LocalDate.of(2033, 1, 1))
                .filter(meant)
                .map(day -> day.atTime(5, 30).toInstant(ZoneOffset.UTC))
                .toList();
        assertThat(timetable.upcoming(timetable.next(Instant.parse("2027-01-01T00:00:00.5Z")), expected.size()))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 2 * * *|Every night at 02:00
            5 14 * * *|Every day at 14:05
            0 6 * * 1,2,3,4,5|Every weekday at 06:00
            0 6 * * 6,0|Every Saturday and Sunday at 06:00
            """)
    void aPlainScheduleIsPutInWordsAndBack(String cron, String words) {
        assertThat(Timetable.of(cron, "Asia/Tokyo", false).words()).isEqualTo(words + ", Asia/Tokyo time");
        assertThat(Weekly.in(cron).orElseThrow().cron()).isEqualTo(cron);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0 2 * * *|UTC|has 6 fields. Give five
            nightly|UTC|has 1 field. Give five
            0 24 * * *|UTC|the hour in the cron expression is "24"
            */0 2 * * *|UTC|the minute in the cron expression is "*/0"
            0 2 * * funday|UTC|the day of the week in the cron expression is "funday"
            0 2 30 2 *|UTC|names a day that never comes
            0 2 30 2 */2|UTC|names a day that never comes
            0 2 * * *|Europe/Berlim|Did you mean "Europe/Berlin"?
            0 2 * * *|+02:00|Enter one such as Europe/Berlin
            """)
    void aFaultIsNamed(String cron, String zone, String message) {
        assertThatThrownBy(() -> Timetable.of(cron, zone, false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
