package org.shoplab.lab.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.uncertainty.Conditions;

class RecentBoundsTest {
    private final RecentBounds recent = new RecentBounds();
    private int timesWorkedOut;

    private void ask(int version) {
        recent.get(new RecentBounds.Key(1, version, Conditions.DEFAULT), () -> {
            timesWorkedOut++;
            return new Bounds(0, 1, List.of());
        });
    }

    @Test
    void whatIsAskedForOftenStaysAndTheRestMakesRoom() {
        for (int version = 1; version <= RecentBounds.MOST_KEPT + 1; version++) {
            ask(version);
            ask(1);
        }
        assertThat(timesWorkedOut).isEqualTo(RecentBounds.MOST_KEPT + 1);

        ask(2);
        assertThat(timesWorkedOut).isEqualTo(RecentBounds.MOST_KEPT + 2);
    }
}
