package org.shoplab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionQueueTest {
    /** The times are a few units of the last place apart, where a key alone cannot tell them apart. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5, 64, 300})
    void machinesLeaveInTheExactOrderOfTheirTimes(int machines) {
        SplittableRandom random = new SplittableRandom(machines);
        double[] times = IntStream.range(0, machines)
                .mapToDouble(machine -> 1e9 + random.nextInt(4 * machines) * Math.ulp(1e9))
                .toArray();
        CompletionQueue queue = new CompletionQueue(machines);
        IntStream.range(0, machines).forEach(machine -> queue.add(machine, times[machine]));

        for (double time : Arrays.stream(times).sorted().toArray()) {
            assertThat(queue.nextTime()).isEqualTo(time);
            assertThat(times[queue.removeNext()]).isEqualTo(time);
        }
        assertThat(queue.nextTime()).isInfinite();
    }
}
