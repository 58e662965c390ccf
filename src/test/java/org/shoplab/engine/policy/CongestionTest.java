package org.shoplab.engine.policy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.generator.RandomShop;
import org.shoplab.engine.shop.Shop;

class CongestionTest {
    private static Shop arrivals(double jobs, double interval) {
        return RandomShop.of(
                Map.of(Knob.JOBS, jobs, Knob.GROUPS, 10.0, Knob.OPERATIONS, 10.0, Knob.INTERVAL, interval), 1);
    }

    @Test
    void jobsThatAreAllReleasedTogetherAreAllThereAtOnce() {
        assertThat(Congestion.jobsAtOnce(arrivals(300, 0))).isEqualTo(300);
    }

    /** An estimate that grew faster would cut a large shop's run into chunks that cost more to set up than to play. */
    @Test
    void tenTimesTheOrdersAtTheSameLoadAreExpectedToTakeAboutTenTimesAsLong() {
        assertThat(Effort.DISPATCHING.seconds(arrivals(7000, 25)) / Effort.DISPATCHING.seconds(arrivals(700, 25)))
                .isBetween(9.0, 15.0);
    }
}
