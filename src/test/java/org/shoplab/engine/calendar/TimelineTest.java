package org.shoplab.engine.calendar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    /** From Monday 4 January 2027, with Wednesday off. */
    private static final Timeline WEEK =
            timeline("2027-01-04 08:00", "Mon-Fri 06:00-12:00, 12:30-14:30", "2027-01-06", Unit.HOURS);

    private static Timeline timeline(String start, String hours, String holidays, Unit unit) {
        return new Timeline(
                date(start),
                new WorkingCalendar(WeeklyHours.parse(hours), WorkingCalendar.parseHolidays(holidays)),
                unit);
    }

    private static LocalDateTime date(String text) {
        return IsoDates.parse("the date", text);
    }

    @ParameterizedTest
    @CsvSource({
        "2027-01-04 12:15, 4, 4",
        "2027-01-04, 0, 6",
        "2027-01-05 07:30, 7.5, 7.5",
        "2027-01-06, 14, 14",
        "2027-01-09, 30, 30",
        "2027-01-11, 30, 38",
        "2026-12-31, 0, -10"
    })
    void datesBecomeWorkingTime(String date, double release, double due) {
        assertThat(WEEK.releaseTime(date(date))).isEqualTo(release);
        assertThat(WEEK.dueTime(date(date))).isEqualTo(due);
    }

    @Test
    void workEndsBeforeAPauseAndBeginsAfterIt() {
        assertThat(WEEK.endAt(30)).contains(date("2027-01-08 14:30"));
        assertThat(WEEK.beginningAt(30)).contains(date("2027-01-11 06:00"));
        assertThat(WEEK.beginningAt(14)).contains(date("2027-01-07 06:00"));
        assertThat(WEEK.endAt(1e12)).isEmpty();
        assertThat(timeline("2027-01-03", "Mon 6-14", "", Unit.HOURS).endAt(0)).contains(date("2027-01-04 06:00"));
    }

    @Test
    void aDayIsAWorkingDay() {
        assertThat(timeline("2027-01-04", "Mon-Fri 6-14", "", Unit.DAYS).dueTime(date("2027-01-11 10:00")))
                .isEqualTo(5.5);
        assertThatThrownBy(() -> timeline("2027-01-04", "Mon 6-14; Tue 6-10", "", Unit.DAYS))
                .hasMessageContaining("differ in length");
    }

    /** Counts minute by minute, with night shifts that run into and out of holidays. */
    @Test
    void itAgreesWithAStopwatch() {
        Timeline nights = timeline(
                "2027-03-20 23:00",
                "Fri-Mon 22:00-06:00; Tue 06:00-07:10",
                "2027-03-26..2027-03-27, 2027-03-30",
                Unit.MINUTES);
        int worked = 0;
        for (LocalDateTime now = nights.start(); now.getMonth() != Month.MAY; now = now.plusMinutes(1)) {
            LocalDate shiftDay = now.minusHours(6).toLocalDate();
            boolean isNight = (now.getHour() >= 22 || now.getHour() < 6)
                    && (shiftDay.getDayOfWeek().getValue() + 2) % 7 < 4;
            boolean isTuesday = now.getDayOfWeek() == DayOfWeek.TUESDAY
                    && now.getHour() >= 6
                    && now.toLocalTime().isBefore(LocalTime.of(7, 10));
            assertThat(nights.releaseTime(now)).isEqualTo(worked);
            if ((isNight || isTuesday) && !nights.calendar().holidays().contains(shiftDay)) {
                assertThat(nights.beginningAt(worked++)).contains(now);
                assertThat(nights.endAt(worked)).contains(now.plusMinutes(1));
            }
        }
        assertThat(worked).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            monday - friday 6 - 14.30|Mon-Fri 06:00-14:30
            Mo, We 14:00-22:00 06:00-14:00, Sa 0-24|Mon 06:00-14:00, 14:00-22:00; Wed 06:00-14:00, 14:00-22:00; Sat 00:00-24:00
            Sun-Tue 22:00-06:00|Mon-Tue 22:00-06:00; Sun 22:00-06:00
            """)
    void hoursAreReadLooselyAndWrittenOneWay(String typed, String written) {
        assertThat(WeeklyHours.parse(typed).text()).isEqualTo(written);
        assertThat(WeeklyHours.parse(written)).isEqualTo(WeeklyHours.parse(typed));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6-14|Enter days and their shifts
            Mon 6-14; Tue|Enter days and their shifts
            Mon 9-5|ends before it begins
            Mon 6-25|is not a shift
            Sun 22:00-07:00; Mon 6-14|06:00-14:00 on Monday overlaps
            """)
    void badHoursAreRefused(String typed, String message) {
        assertThatThrownBy(() -> WeeklyHours.parse(typed)).hasMessageContaining(message);
    }
}
