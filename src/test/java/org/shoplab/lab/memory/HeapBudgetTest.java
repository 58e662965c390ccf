package org.shoplab.lab.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeapBudgetTest {
    private static final long MEGABYTE = 1 << 20;

    /** It has 700 MB for large work, and 450 MB of that for tasks. */
    private final HeapBudget budget = new HeapBudget(1000 * MEGABYTE + 1000);

    private static boolean grows(HeapShare share, int megabytes) {
        return share.growTo(megabytes * MEGABYTE, Duration.ZERO);
    }

    @Test
    void aRequestGetsItsShareOnlyOnceAnotherHasMadeRoom() {
        HeapShare first = budget.forRequest();
        assertThat(grows(first, 400)).isTrue();
        assertThat(grows(budget.forRequest(), 400)).isFalse();

        first.close();

        assertThat(grows(budget.forRequest(), 400)).isTrue();
    }

    @Test
    void tasksLeaveRoomForRequests() {
        assertThat(grows(budget.forTask(), 450)).isTrue();

        assertThat(grows(budget.forTask(), 20)).isFalse();
        assertThat(grows(budget.forRequest(), 250)).isTrue();
    }

    @Test
    void smallWorkGoesOnWhileTheLargestHasAllTheHeap() {
        assertThat(grows(budget.forRequest(), 5000)).isTrue();

        assertThat(grows(budget.forRequest(), 10)).isTrue();
        assertThat(grows(budget.forTask(), 10)).isTrue();
    }

    @Test
    void aShareThatCannotGrowIsGivenUpSoThatAnotherCan() {
        HeapShare first = budget.forRequest();
        HeapShare second = budget.forRequest();
        assertThat(grows(first, 300) && grows(second, 300)).isTrue();

        assertThat(grows(first, 600)).isFalse();
        assertThat(grows(second, 600)).isTrue();
    }
}
