package org.shoplab.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0|0", "100|100", "75.14|75.1", "1234.5|1,235", "3.456|3.46", "0.01234|0.0123", "-0.0|0", "-20|-20"
            })
    void aNumberKeepsItsLeadingDigits(double value, String text) {
        assertThat(Figures.single(value)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"0, 0%", "0.001, <1%", "0.504, 50%", "0.999, >99%", "1, 100%"})
    void aPercentageNeverRoundsToCertainty(double share, String text) {
        assertThat(Figures.percent(share)).isEqualTo(text);
    }

    @Test
    void timeLeftFollowsThePace() {
        assertThat(ElapsedTime.left(Duration.ofSeconds(60), 1, 4).map(ElapsedTime::spoken))
                .contains("3 minutes");
        assertThat(ElapsedTime.left(Duration.ofSeconds(60), 0, 4)).isEmpty();
    }
}
