package org.shoplab.engine.lists;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockListTest {
    @Test
    void aListOfSeveralBlocksGivesEveryItemInAnyOrderOfAsking() {
        List<Integer> numbers =
                new BlockList<>(sink -> IntStream.range(0, 120_000).forEach(sink::accept));

        assertThat(numbers.subList(51_999, 52_001)).containsExactly(51_999, 52_000);
        assertThat(List.copyOf(numbers))
                .isEqualTo(IntStream.range(0, 120_000).boxed().toList());
    }
}
