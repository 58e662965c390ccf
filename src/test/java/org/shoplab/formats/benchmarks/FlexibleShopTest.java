package org.shoplab.formats.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldWords;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Imports;

class FlexibleShopTest {
    private static Reading read(String lines) {
        return Imports.read(List.of(Imports.file("f", lines.replace('/', '\n'))));
    }

    /** Such as "M1 5 or M2 6, M1 4; M2 3". */
    private static String options(Shop shop) {
        return shop.jobs().stream()
                .map(job -> job.operations().stream()
                        .map(step -> step.options().stream().map(FieldWords::of).collect(joining(" or ")))
                        .collect(joining(", ")))
                .collect(joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2/1 2 1 6 2 5/2 1 1 4 1 2 3/|Flexible job shop|M2 5 or M1 6; M1 4, M2 3
            2 2 1.33/1 2 0 6 1 5/2 1 0 4 1 1 3/|Flexible job shop|M1 5 or M0 6; M0 4, M1 3
            1 3 3/1 3 3 7 2 5 1 5/|Flexible job shop|M2 5 or M3 7 or M1 5
            1 2 1/1 1 2 5/|Flexible job shop|M2 5
            1 2/2 1 1 4 1 2 3/|Flexible job shop|M1 4, M2 3
            2 3/1 2 1 3 2 4/1 1 2 5|Flexible job shop|M1 3 or M2 4; M2 5
            1 2/1 1 2 5/|OR-Library|M1 1, M2 5
            1 3/1 2 1 3 2 4/|OR-Library|M1 2, M1 3, M2 4
            1 2 1/1 2 1 1 2 5/|Singer and Pinedo|M2 5
            """)
    void theFormatIsToldAndTheFastestOptionIsTheMainOne(String lines, String format, String options) {
        assertThat(options(Imports.shop(read(lines)))).isEqualTo(options);
        assertThat(read(lines).format()).isEqualTo(format);
    }

    @Test
    void aFileThatIsValidInTwoFormatsHasANoteOnHowToChoose() {
        assertThat(read("1 3/1 2 1 3 2 4/").findings().notes())
                .singleElement()
                .asString()
                .contains("also a valid flexible");
        assertThat(read("1 3 1.5/1 2 1 3 2 4/").format()).isEqualTo("Flexible job shop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2/2 1 1 4 1 2 3/2 2 1 5|line 3, job J2, operation 1: the line ends before it has given 2 machines with a time. It may have been cut off.
            2 2/2 1 1 4 1 2 3/2 1 1 5/|line 3, job J2: the line announces 2 operations, but has 1. It may have been cut off.
            3 2/2 1 1 4 1 2 3/2 1|line 1: 3 jobs are announced, but the instance ends after 2.
            1 2 1.5/1 1 1 4 1/|line 2, job J1: the line announces 1 operation, but more follows.
            1 2 1.5/1 1 3 4/|line 2, job J1, operation 1: the machine is 3. Enter a number from 1 to 2.
            1 2 1.5/1 2 1 4 1 5/|line 2, job J1, operation 1: the machine "M1" appears twice
            1 2 1.5/1 0/|line 2, job J1, operation 1: the number of machines is 0.
            1 2 1.5/1 1 1 x/|line 2, job J1, operation 1: the time is "x".
            """)
    void aFaultInAFlexibleFileNamesItsLine(String lines, String message) {
        assertThatThrownBy(() -> Imports.shop(read(lines))).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "01, 10, 55",
        "02, 10, 58",
        "03, 15, 150",
        "04, 15, 90",
        "05, 15, 106",
        "06, 10, 150",
        "07, 20, 100",
        "08, 20, 225",
        "09, 20, 240",
        "10, 20, 240"
    })
    void brandimartesInstancesAreRead(String number, int jobs, int operations) {
        Shop shop = Fixtures.shop(Fixtures.instance("flexible/mk" + number + ".txt"));

        assertThat(shop.jobs()).hasSize(jobs);
        assertThat(shop.operationCount()).isEqualTo(operations);
    }

    @Test
    void machinesFromOneAndFromZeroGiveTheSameJobs() {
        String fromOne = options(Fixtures.shop(Fixtures.instance("Mk01.fjs")));

        assertThat(Pattern.compile("M(\\d+)")
                        .matcher(fromOne)
                        .replaceAll(machine -> "M" + (Integer.parseInt(machine.group(1)) - 1)))
                .isEqualTo(options(Fixtures.shop(Fixtures.instance("flexible/mk01.txt"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mk01.fjs", "flexible/mk01.txt"})
    void aFileCutOffAfterAnyNumberSaysSo(String name) {
        String text = TextFile.read(Fixtures.instance(name)).text().strip();

        for (int end = text.indexOf('\n'); end < text.length(); end++) {
            if (Character.isWhitespace(text.charAt(end))) {
                Reading reading = read(text.substring(0, end));
                assertThatThrownBy(() -> Imports.shop(reading)).hasMessageContainingAll("line ", "cut off");
            }
        }
    }
}
