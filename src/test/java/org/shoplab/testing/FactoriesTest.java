package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FactoriesTest {
    @Test
    void everySeedGivesAValidShop() {
        assertThat(LongStream.range(0, 20_000)
                        .filter(seed -> !Factories.random(seed).hasDueDates()))
                .isEmpty();
    }

    @Test
    void aSeedAlwaysGivesTheSameShop() {
        for (long seed = 0; seed < 50; seed++) {
            assertThat(Factories.random(seed)).isEqualTo(Factories.random(seed));
        }
    }
}
