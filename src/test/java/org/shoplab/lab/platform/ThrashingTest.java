package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThrashingTest {
    @ParameterizedTest
    @CsvSource({"30, 0.99, 0.98, true", "20, 0.99, 0.98, false", "600, 0.8, 0.98, false", "600, 0.99, 0.6, false"})
    void onlyHalfAMinuteOfCollectingAFullHeapCountsAsOutOfMemory(
            long seconds, double shareOfTime, double shareOfHeap, boolean counts) {
        Thrashing thrashing = new Thrashing();

        assertThat(LongStream.iterate(0, now -> now <= seconds * 1000, now -> now + 10_000)
                        .anyMatch(now -> thrashing.goesOn(now, (long) ((double) now * shareOfTime), shareOfHeap)))
                .isEqualTo(counts);
    }
}
