package org.shoplab.formats.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

/** Numbers, lengths of time and dates, as people write them. */
class ValuesTest {
    private static final String[] DATED = {"timeUnit=hours", "start=2027-01-04"};

    /** A job for each value. */
    private static String table(String separator, String heading, String values) {
        String[] each = values.split(" & ", -1);
        boolean isTime = !heading.startsWith("due");
        return (isTime ? "job;machine;" : "job;machine;time;").replace(";", separator)
                + heading
                + IntStream.range(0, each.length)
                        .mapToObj(index -> ("\nJ" + index + ";Saw;" + (isTime ? "" : "1;")).replace(";", separator)
                                + '"'
                                + each[index]
                                + '"')
                        .collect(joining());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ;|time|1.250 & 12,5||1250
            ;|time|1.250 & 12.5||1.25
            ;|time|1,250 & 1.000.000||1.25
            ;|time|1.250|decimal=comma|1250
            ;|time|0,125||0.125
            ;|time|1'250.5||1250.5
            ;|time|1,23,456.5||123456.5
            ;|time|1,5E+2||150
            ,|time|1.250||1.25
            ,|time|1.250 & 2,5||1250
            ,|Run (h)|0.1|timeUnit=minutes|6
            ,|time_min|1.5 h||90
            ,|time|90 min & 2 h||90
            ,|time|1:30||90
            ,|time|1h 30m||90
            ,|time [mm:ss]|1:30||1.5
            ,|Duration in hours|1:30:00||1.5
            """)
    void aTimeIsRead(String separator, String heading, String values, String correction, double time) {
        Shop shop = Imports.shop(Imports.read(table(separator, heading, values), String.valueOf(correction)));
        assertThat(shop.jobs().get(0).work()).isEqualTo(time);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            ;|time|1.250|"1.250", which could be 1.25 or 1250. Choose the decimal mark. [decimal]
            ,|time|1,250|which could be 1250 or 1.25.
            ;|time|1.250 & 2,5 & 2.5|Choose the decimal mark.
            ;|time|12,34,5|Enter a number.
            ;|time|1e999|Enter a finite number.
            ,|time|5 & 2 h|row 3: the time of job J1, step 1 is in hours, but the file does not say
            ,|time (min)|12:30|could be hours and minutes, or minutes and seconds
            ,|due|2027-01-15|the shop needs a start to count from. Enter the start. [start]
            ,|due|2027-01-15|Choose the time unit. [timeUnit]
            ,|due|46402|could be a time from the start or the date Fri 15 Jan 2027.
            ,|due|15/01/27|an ambiguous date
            ,|due|13/01/2027 & 14/01/2027 & 01/15/2027|row 4: the due date of job J2 is "01/15/2027", and there is no such date with the day first.
            ,|due|2027-02-30|there is no such date.
            ,|due|31.12.9999|Enter a date from 1970 to 2199.
            ,|due|ASAP|Enter a number, or a date
            """)
    void aDoubtfulValueIsRefused(String separator, String heading, String values, String message) {
        assertThatThrownBy(() -> Imports.shop(Imports.read(table(separator, heading, values))))
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2027-02-05T14:30:00.000Z||2027-02-05 14:30
            2027/2/5||2027-02-05
            05/02/2027 & 13/02/2027||2027-02-05
            05/02/2027 & 02/13/2027||2027-05-02
            2/5/2027 2:30 PM|dateOrder=mdy|2027-02-05 14:30
            2/5/27 12:10 am|dateOrder=dmy|2027-05-02 00:10
            27-02-05|dateOrder=ymd|2027-02-05
            5.2.2027||2027-02-05
            Fri, 5th February 2027||2027-02-05
            Feb 5, 2027||2027-02-05
            15. Mai 27||2027-05-15
            05-FEB-27||2027-02-05
            46423.5||2027-02-05 12:00
            56423|serials=yes|2054-06-23
            20270205||2027-02-05
            270205||2027-02-05
            46423|serials=no|46423
            46423 & 120||46423
            -30 min||-0.5
            """)
    void aDueDateIsRead(String values, String correction, String due) {
        Shop shop =
                Imports.shop(Imports.read(table(",", "due", values), DATED[0], DATED[1], String.valueOf(correction)));
        assertThat(shop.jobs().get(0).dueAsGiven().orElseThrow().plain()).isEqualTo(due);
    }

    @Test
    void unitsMayStandInARowOrAColumnOfTheirOwn() {
        assertThat(Imports.shop(Imports.read("job,machine,time,due / ,,(min),[h] / A,Saw,5,2"))
                        .jobs()
                        .get(0)
                        .due())
                .isEqualTo(120);
        assertThat(Imports.routes(Imports.shop(Imports.read("job,machine,time,unit / A,Saw,5,MIN / A,Saw,2,H"))))
                .isEqualTo("A: Saw 5, Saw 120");
    }

    @Test
    void aNumberWithNoUnitIsInThatOfTheTimesOrIsAskedAbout() {
        assertThat(Imports.shop(Imports.read("job,machine,time (h),sd,due / A,Saw,2,0.5,8", "timeUnit=minutes"))
                        .jobs())
                .containsExactly(Shops.job("A", 480, new Operation("Saw", 120, 30.0)));
        assertThat(Imports.shop(Imports.read(
                                "job,machine,time (min) / A,Saw,2 / / machine,mtbf,mttr,unit / Saw,100,2,h"))
                        .groups())
                .containsExactly(new Group("Saw", 1, new Breakdowns(6000, 120)));
        for (String mixed : List.of(
                "job,machine,time,unit,due / A,Saw,2,h,480 / A,Mill,30,min,", "job,machine,time,due / A,Saw,1:30,8")) {
            assertThatThrownBy(() -> Imports.shop(Imports.read(mixed)))
                    .hasMessageContaining("row 2: the due date of job A")
                    .hasMessageEndingWith("[timeUnit]");
        }
    }

    @Test
    void aNumberThatMayBeMeantOtherwiseIsNoted() {
        assertThat(String.join(
                        "\n",
                        Imports.read("job;step;machine;time;due / A;1.10;Saw;2;15.01")
                                .findings()
                                .notes()))
                .contains("\"15.01\", which is read as a number", "\"1.10\" is read as a decimal number");
    }

    @Test
    void aPlaceholderDoesNotTurnSerialsIntoTimes() {
        assertThat(Imports.shop(Imports.read("job,machine,time,release / A,Saw,2,0 / B,Saw,2,46392", DATED))
                        .jobs())
                .map(Job::release)
                .containsExactly(0.0, 24.0);
        assertThatThrownBy(() -> Imports.shop(Imports.read(table(",", "due", "46402 & 2958465"), DATED)))
                .hasMessageContaining("row 3: the due date of job J1 is 2958465, among serial dates");
    }

    @Test
    void theEarliestReleaseIsTheStartAndOnlyWorkingTimeCounts() {
        Shop shop = Imports.shop(Imports.read(
                "job,machine,time (h),release,due / A,Saw,5,2027-01-08 10:00,2027-01-12 / B,Saw,5,2027-01-07,2027-01-09",
                "hours=Mon-Fri 6-14",
                "holidays=2027-01-11"));
        assertThat(shop.jobs()).flatMap(Job::release, Job::due).containsExactly(12.0, 24.0, 0.0, 16.0);
    }
}
